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
        files = RulePlace.OwnFiles(entry.Source);
        if (only.FirstOrDefault(start => !files.Any(file => Matches(file, start))) is { } stray)
            throw new Place("").Refusal(
                Codes.UnknownName,
                $"{entry.Name} has no file {PlainText.Quote(stray)}",
                Spelling.Mend(stray, entry.Source.Files.Keys, "write the name of a rule file, or its start"));
        if (only.Count > 0) files.RemoveWhere(file => !only.Any(start => Matches(file, start)));

        reaches = [.. WorkedExample.Of(entry).AsParallel().AsOrdered().Select(example => new Reach(new ExampleRun(example, library, rules.Program)))];
        Failed = [.. reaches.Select(reach => reach.Run).Where(run => run.Faults.Count > 0)];
        var reached = reaches.SelectMany(reach => reach.Parts).ToHashSet();
        var parts = RulePart.Of(rules).Where(part => files.Contains(part.Place.File)).InFileOrder(part => part.Place);
        PartCount = parts.Count;
        Unreached = parts.FindAll(part => !reached.Contains(part.Key));

        static bool Matches(string file, string start) => Path.GetFileName(file).StartsWith(Path.GetFileName(start), StringComparison.Ordinal);
    }

    public RuleSetInfo Info => rules.Info;

    public int ExampleCount => reaches.Count;

    public IReadOnlyList<ExampleRun> Failed { get; }

    public int PartCount { get; }

    public IReadOnlyList<RulePart> Unreached { get; }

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
