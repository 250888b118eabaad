using AnchorRules.Engine;

namespace AnchorRules;

/// <summary>How many changes to the rules were tried, and those that no example noticed.</summary>
internal sealed record MutationScore(int Count, IReadOnlyList<Mutant> Unnoticed)
{
    /// <summary>The share in per cent that a rule set should reach.</summary>
    public const double Goal = 95;

    public int Noticed => Count - Unnoticed.Count;

    public double Percent => Count == 0 ? 100 : 100.0 * Noticed / Count;
}

/// <summary>
/// Runs the examples of a rule set on all cores, and measures how much of the rules they pin down. An overlay answers for its own files only.
/// </summary>
internal sealed class RuleSetTest
{
    private readonly RuleLibrary library;
    private readonly RuleSet rules;
    private readonly HashSet<string> files;
    private readonly List<Reach> reaches;

    /// <param name="entry">The rule set.</param>
    /// <param name="library">The library that holds it.</param>
    /// <param name="only">If any, just the rule files whose names start with one of these are measured. All examples still run.</param>
    public RuleSetTest(RuleSetEntry entry, RuleLibrary library, params IReadOnlyList<string> only)
    {
        this.library = library;
        rules = RuleSet.Load(entry.Source, Ports.Solvers, keepConditionsApart: true);
        files = only.Count == 0 ? RulePlace.OwnFiles(entry.Source) : [.. only.SelectMany(start => Chosen(entry, start))];

        reaches = [.. WorkedExample.Of(entry).AsParallel().AsOrdered().Select(example => new Reach(new ExampleRun(example, library, rules.Program)))];
        Failed = [.. reaches.Select(reach => reach.Run).Where(run => run.Faults.Count > 0)];
        var reached = reaches.SelectMany(reach => reach.Parts).ToHashSet();
        var parts = RulePart.Of(rules).Where(part => files.Contains(part.Place.File)).InFileOrder(part => part.Place);
        PartCount = parts.Count;
        Unreached = parts.FindAll(part => !reached.Contains(part.Key));
    }

    public RuleSetInfo Info => rules.Info;

    public int ExampleCount => reaches.Count;

    public IReadOnlyList<ExampleRun> Failed { get; }

    public int PartCount { get; }

    public IReadOnlyList<RulePart> Unreached { get; }

    /// <summary>The files whose names start so, each with the modules that it imports.</summary>
    private static List<string> Chosen(RuleSetEntry entry, string start)
    {
        var imported = entry.Source.Files.Where(file => Matches(file.Key)).SelectMany(file => RulePlace.FilesBehind(file.Value));
        List<string> chosen = [.. imported, .. RulePlace.OwnFiles(entry.Source).Where(Matches)];
        return chosen.Count > 0 ? chosen : throw new Place("").Refusal(
            Codes.UnknownName,
            $"{entry.Name} has no file {PlainText.Quote(start)}",
            Spelling.Mend(start, entry.Source.Files.Keys, "write the name of a rule file, or its start"));

        bool Matches(string file) => Path.GetFileName(file).StartsWith(Path.GetFileName(start), StringComparison.Ordinal);
    }

    /// <summary>Tries every mutant. Only an example that holds can notice one.</summary>
    public MutationScore Mutate()
    {
        var mutants = Mutant.Of(rules).Where(mutant => files.Contains(mutant.Place.File)).InFileOrder(mutant => mutant.Place);
        var holding = reaches.FindAll(reach => reach.Run.Faults.Count == 0);
        var noticed = new bool[mutants.Count];
        Parallel.For(0, mutants.Count, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, i =>
        {
            var mutated = rules.Program.With(mutants[i].Mutation, mutants[i].Changed);
            noticed[i] = holding.Exists(reach => reach.IsMovedBy(mutants[i], mutated) && new ExampleRun(reach.Run.Example, library, mutated).Faults.Count > 0);
        });
        return new(mutants.Count, [.. mutants.Where((_, i) => !noticed[i])]);
    }
}
