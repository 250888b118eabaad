using System.Globalization;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Tests.Robustness;

/// <summary>Random choices that a seed repeats.</summary>
internal sealed class Dice(int seed)
{
    private static readonly int Effort =
        int.Parse(Environment.GetEnvironmentVariable("ANCHORRULES_TEST_EFFORT") ?? "1", CultureInfo.InvariantCulture);

    private readonly Random random = new(seed);

    /// <summary>Runs a trial for each seed, and reports one seed for each different way in which it fails.</summary>
    public static void ForEachSeed(int seeds, Action<Dice> trial)
    {
        var failures = new Dictionary<string, string>();
        for (var seed = 1; seed <= seeds * Effort; seed++)
        {
            try
            {
                trial(new Dice(seed));
            }
            catch (Exception error)
            {
                var hasOwnMessage = error is Xunit.Sdk.XunitException or InputException;
                var kind = hasOwnMessage ? error.Message.Split('\n')[0] : error.StackTrace!;
                failures.TryAdd(kind, $"Seed {seed}: {error}");
            }
        }

        Assert.True(failures.Count == 0, string.Join("\n\n", failures.Values.Take(20)));
    }

    public bool Chance(double probability) => random.NextDouble() < probability;

    public int Below(int count) => random.Next(count);

    public int Whole(double low, double high) =>
        random.Next((int)Math.Ceiling(low), (int)Math.Max(Math.Ceiling(low), high) + 1);

    public double Real(double low, double high) => Math.Round(low + (random.NextDouble() * (high - low)), 3);

    public T Pick<T>(params IReadOnlyList<T> choices) => choices[Below(choices.Count)];

    public List<T> Shuffled<T>(IEnumerable<T> items) => [.. items.OrderBy(_ => random.Next())];

    /// <summary>Gives the target each member of an anonymous object, with a probability.</summary>
    public JObject Add(JObject target, double probability, object members)
    {
        foreach (var member in JObject.FromObject(members).Properties())
        {
            if (Chance(probability)) target[member.Name] = member.Value;
        }

        return target;
    }
}
