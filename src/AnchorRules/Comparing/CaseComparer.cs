using AnchorRules.Engine.Problems;
using AnchorRules.Threading;

namespace AnchorRules.Comparing;

/// <summary>Lines up the checks, requirements and results of one case under two rule sets, by their ids.</summary>
internal sealed class CaseComparer(CaseResult a, CaseResult b, CancellationToken cancel)
{
    private readonly Dictionary<int, CauseFinder> finders = [];

    /// <summary>A rule that gives the same two values at several edges or under several loads is one cause.</summary>
    private readonly Dictionary<(string Quantity, string? A, string? B), RootCause> causes = [];

    /// <exception cref="InputException">
    /// A rule set cannot be used. One that refuses the case is an outcome, not a fault.
    /// </exception>
    public static Comparison Compare(
        CaseFile anchorage, RuleSetReference first, RuleSetReference second, CancellationToken cancel)
    {
        return Interruptible.Run(CheckBoth, cancel);

        Comparison CheckBoth()
        {
            var a = Check(anchorage, first, cancel);
            var b = Check(anchorage, second, cancel);
            if (a.Result is null || b.Result is null) return new Comparison(anchorage, a, b);
            return new CaseComparer(a.Result.Traced(cancel), b.Result.Traced(cancel), cancel).Compare(a, b);
        }
    }

    private static ComparedSide Check(CaseFile anchorage, RuleSetReference rules, CancellationToken cancel)
    {
        var info = rules.Info;
        var problems = new ProblemList();
        var result = problems.Catch(() => rules.Library.Check(anchorage, rules.AskedAs, cancel));
        return new ComparedSide(info, result, problems.Sorted());
    }

    private Comparison Compare(ComparedSide sideA, ComparedSide sideB)
    {
        var requirements = Rows(Broken, (x, y) => x?.Kind == y?.Kind);
        var checks = Rows(Checks, SameCheck);
        var results = Rows(Results, (x, y) => x is not null && y is not null && CauseFinder.SameValue(x, y));

        string?[] governing = [a.Governing?.Check.Id, b.Governing?.Check.Id];
        var decisive = requirements.SelectMany(row => row.Causes)
            .Concat(checks.Where(row => governing.Contains(row.Id)).SelectMany(row => row.Causes))
            .Concat(results.Where(_ => a.Loads.Count == 0).SelectMany(row => row.Causes))
            .ToList();
        foreach (var cause in decisive) cause.IsDecisive = true;
        return new(a.Case, sideA, sideB)
        {
            Checks = checks,
            Requirements = requirements,
            Results = results,
            Causes = [.. decisive.Union(causes.Values)],
        };
    }

    /// <summary>A check that is absent and one that is not required come to the same.</summary>
    private static bool SameCheck(GoverningCheck? x, GoverningCheck? y) =>
        (x?.Check.Status ?? CheckStatus.NotRequired) == (y?.Check.Status ?? CheckStatus.NotRequired)
        && CauseFinder.SameNumber(x?.Check.Severity ?? 0, y?.Check.Severity ?? 0);

    private static IEnumerable<Outcome<GoverningCheck>> Checks(CaseResult result) =>
        result.WorstChecks.Select(worst => new Outcome<GoverningCheck>(
            worst.Check.Id,
            worst.Check.Title,
            worst,
            worst.Load,
            worst.Check.Status == CheckStatus.NotRequired ? null : StepOf(result, worst.Load, worst.Check.Step)));

    private static IEnumerable<Outcome<Message>> Broken(CaseResult result) =>
        from message in result.Messages
        where message is { Kind: MessageKind.Fail or MessageKind.OutOfScope, Step: not null }
        let load = result.Decisive.FirstOrDefault(load => load.Messages.Contains(message))
        let step = StepOf(result, load, message.Step)
        select new Outcome<Message>(step.Quantity, step.Title, message, load, step);

    private static IEnumerable<Outcome<TraceStep>> Results(CaseResult result) =>
        from named in result.Results
        select new Outcome<TraceStep>(named.Key, named.Value.Title, named.Value, null, named.Value);

    private static TraceStep StepOf(CaseResult result, LoadResult? load, string? id) =>
        (load?.Trace ?? result.Trace).First(step => step.Id == id);

    private List<Compared<T>> Rows<T>(Func<CaseResult, IEnumerable<Outcome<T>>> outcomesOf, Func<T?, T?, bool> same)
        where T : class
    {
        var ofA = outcomesOf(a).ToList();
        var ofB = outcomesOf(b).ToList();
        return [.. ofA.Concat(ofB).DistinctBy(outcome => outcome.Id).Select(Row)];

        Compared<T> Row(Outcome<T> either)
        {
            var x = ofA.Find(outcome => outcome.Id == either.Id);
            var y = ofB.Find(outcome => outcome.Id == either.Id);
            var differs = !same(x?.Value, y?.Value);
            List<RootCause> behind = differs ? [.. CausesOf(a, x).Union(CausesOf(b, y))] : [];

            // Equal values, yet another outcome: the rule means something else by them.
            var hasStep = (x?.Step ?? y?.Step) is not null;
            if (differs && behind.Count == 0 && hasStep) behind.Add(Intern(new RootCause(x?.Step, y?.Step, null)));
            return new(either.Id, either.Title, x?.Value, y?.Value, differs, behind);
        }
    }

    /// <summary>The two sides may be worst under different loads, so each is followed under its own.</summary>
    private List<RootCause> CausesOf<T>(CaseResult side, Outcome<T>? outcome)
    {
        cancel.ThrowIfCancellationRequested();
        if (outcome?.Step is not { } step) return [];
        var position = outcome.Load is null ? 0 : side.Loads.TakeWhile(load => load != outcome.Load).Count();
        return [.. FinderFor(position).Behind(step.Instance, ofFirst: side == a).Select(Intern)];
    }

    private CauseFinder FinderFor(int position)
    {
        if (finders.TryGetValue(position, out var known)) return known;
        var finder = new CauseFinder(new EvaluatedSide(a, position), new EvaluatedSide(b, position));
        finders[position] = finder;
        return finder;
    }

    private RootCause Intern(RootCause cause)
    {
        var key = (cause.Step.Instance.Quantity.Id, cause.A?.Display, cause.B?.Display);
        causes.TryAdd(key, cause);
        return causes[key];
    }

    /// <summary>What one side says under an id, with the load and the step that it comes from.</summary>
    private sealed record Outcome<T>(string Id, string Title, T Value, LoadResult? Load, TraceStep? Step);
}
