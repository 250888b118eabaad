using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Results;
using AnchorRules.RuleSets;
using AnchorRules.Solvers;

namespace AnchorRules.Authoring.Examples;

/// <summary>
/// Runs the examples of a rule set on all cores, and measures how much of the rules they pin down. An overlay answers
/// for its own files only.
/// </summary>
internal sealed class RuleSetTest
{
    private readonly RuleLibrary library;
    private readonly RuleSet rules;
    private readonly HashSet<string> files;
    private readonly CancellationToken cancel;

    private RuleSetTest(RuleSetReference reference, IReadOnlyList<string> only, CancellationToken cancel)
    {
        var entry = reference.Entry;
        library = reference.Library;
        rules = RuleSet.Load(entry.Source, Ports.Solvers, keepConditionsApart: true);
        files = only.Count == 0
            ? RulePlace.OwnFiles(entry.Source)
            : [.. only.SelectMany(start => Chosen(entry, start))];
        this.cancel = cancel;
    }

    public static TestReport Run(RuleSetReference reference, TestOptions options, CancellationToken cancel)
    {
        var test = new RuleSetTest(reference, options.Files, cancel);
        var coverages = test.OnAllCores(WorkedExample.Of(reference.Entry, cancel), test.CoverageOf);
        var failed = coverages.Select(coverage => coverage.Run).Where(run => run.Faults.Count > 0).ToList();
        var reached = coverages.SelectMany(coverage => coverage.Parts).ToHashSet();
        var parts = test.Measured(RulePart.Of(test.rules), part => part.Place);
        return new TestReport
        {
            RuleSet = test.rules.Info,
            ExampleCount = coverages.Length,
            Failed = failed.ConvertAll(ToReport),
            BranchCount = parts.Count,
            Unreached = [.. parts.Where(part => !reached.Contains(part.Key)).Select(ToReport)],

            // Only an example that holds can notice a change.
            Mutation = options.Mutate && failed.Count == 0 ? test.Mutate(coverages, options.MinimumPercent) : null,
        };
    }

    /// <summary>The files whose names start so, each with the modules that it imports.</summary>
    private static List<string> Chosen(RuleSetEntry entry, string start)
    {
        var imported = entry.Source.Files.Where(file => Matches(file.Key))
            .SelectMany(file => RulePlace.FilesBehind(file.Value));
        List<string> chosen = [.. imported, .. RulePlace.OwnFiles(entry.Source).Where(Matches)];
        if (chosen.Count > 0) return chosen;
        throw new Place("").Refusal(
            Codes.UnknownName,
            $"{entry.Name} has no file {PlainText.Quote(start)}",
            Spelling.Mend(start, entry.Source.Files.Keys, "write the name of a rule file, or its start"));

        bool Matches(string file) =>
            Path.GetFileName(file).StartsWith(Path.GetFileName(start), StringComparison.Ordinal);
    }

    private static FailedExample ToReport(ExampleRun run) => new()
    {
        File = run.Example.Place.File,
        Line = run.Example.Place.Line,
        Title = run.Example.Title,
        Faults = run.Faults,
    };

    private static UnreachedBranch ToReport(RulePart part) => new()
    {
        File = part.Place.File,
        Line = part.Place.Line,
        Rule = part.Place.Field,
        Kind = part.Key.Kind.Word(),
        Needs = part.What,
    };

    private static UnnoticedChange ToReport(Mutant mutant) => new()
    {
        File = mutant.Place.File,
        Line = mutant.Place.Line,
        Rule = mutant.Place.Field,
        Before = mutant.Before,
        After = mutant.After,
    };

    private ExampleCoverage CoverageOf(WorkedExample example) => new(new ExampleRun(example, library, rules.Compiled));

    private List<T> Measured<T>(IEnumerable<T> items, Func<T, Place> placeOf) =>
        items.Where(item => files.Contains(placeOf(item).File)).InFileOrder(placeOf);

    private MutationScore Mutate(ExampleCoverage[] coverages, double minimumPercent)
    {
        var mutants = Measured(Mutant.Of(rules), mutant => mutant.Place);
        var noticed = OnAllCores(mutants, mutant => IsNoticed(mutant, coverages));
        return new MutationScore
        {
            Count = mutants.Count,
            Unnoticed = [.. mutants.Where((_, position) => !noticed[position]).Select(ToReport)],
            MinimumPercent = minimumPercent,
        };
    }

    private bool IsNoticed(Mutant mutant, ExampleCoverage[] coverages)
    {
        var mutated = rules.Compiled.With(mutant.Mutation, mutant.Changed);
        foreach (var coverage in coverages)
        {
            cancel.ThrowIfCancellationRequested();
            if (!coverage.IsMovedBy(mutant, mutated)) continue;
            if (new ExampleRun(coverage.Run.Example, library, mutated).Faults.Count > 0) return true;
        }

        return false;
    }

    private TResult[] OnAllCores<T, TResult>(List<T> items, Func<T, TResult> work)
    {
        var results = new TResult[items.Count];
        var options = new ParallelOptions
        {
            MaxDegreeOfParallelism = Environment.ProcessorCount,
            CancellationToken = cancel,
        };
        Parallel.For(0, items.Count, options, position =>
        {
            results[position] = work(items[position]);
        });
        return results;
    }
}
