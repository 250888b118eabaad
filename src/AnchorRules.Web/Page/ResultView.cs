using System.Globalization;
using AnchorRules.Inspection;
using AnchorRules.Reports;

namespace AnchorRules.Web.Page;

/// <summary>
/// A result in the words, numbers and figures of the report, so that the page has nothing to calculate or round.
/// </summary>
internal sealed class ResultView
{
    private readonly CaseResult result;
    private readonly ResultDetails details;
    private readonly LoadResult? onlyLoad;
    private readonly List<GoverningCheck> checks;
    private readonly GoverningCheck? chosen;
    private readonly TracedStep? chosenStep;

    /// <param name="result">The result.</param>
    /// <param name="load">The position of the load whose checks are listed; otherwise each is at its worst.</param>
    /// <param name="check">The key of the check that is drawn and traced; otherwise the one that governs.</param>
    /// <param name="step">A step to trace in its place.</param>
    /// <param name="under">The position of the load of that step.</param>
    public ResultView(CaseResult result, string? load, string? check, string? step, string? under)
    {
        this.result = result;
        details = result.Inspect();
        onlyLoad = LoadAt(load);
        checks = onlyLoad is null ? [.. result.WorstChecks] : ChecksUnder(onlyLoad);

        var named = checks.Find(row => KeyOf(row) == check);
        chosen = named ?? checks.Where(row => row.Check.IsMade).MaxBy(row => row.Check.Severity);
        chosenStep = Find(LoadAt(under), step);
        if (named is null && result.Broken is { } broken) chosenStep ??= Find(LoadOf(broken), broken.Step);
    }

    public static object Heading(CaseResult result) => new
    {
        result.Verdict,
        Percent = result.Governing is null ? null : ReportText.Utilisation(result.Utilisation),
        Governing = result.Governing is { } worst
            ? new { Title = worst.Check.FullTitle, worst.Check.Clause, Load = worst.Load?.Name }
            : null,
        Derived = result.Derived?.Text,
        Broken = result.Broken is { } first ? new { first.Text, first.Clause } : null,
    };

    public object Write(bool traced, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        var firstDecisive = details.DecisiveLoads is [var first, ..] ? first : null;
        var drawn = details.Under(chosen?.Load ?? onlyLoad ?? firstDecisive);

        cancel.ThrowIfCancellationRequested();
        var root = chosenStep
            ?? Find(chosen?.Load, chosen?.Check.Step)
            ?? Find(null, result.Results.Values.FirstOrDefault()?.Id);
        return new
        {
            Heading = Heading(result),
            Loads = result.Loads.Select(load => new
            {
                load.Name,
                load.Verdict,
                Percent = ReportText.Utilisation(load.Utilisation),
            }),
            Load = PositionOf(onlyLoad),
            Checks = checks.Select(row => new
            {
                Key = KeyOf(row),
                Load = row.Load?.Name,
                Traceable = row.Check.Step is not null,
                Chosen = row == chosen && chosenStep is null,
                Check = Row(row.Check),
            }),
            Results = result.Results.Values.Select(step => new
            {
                Step = step.Id,
                step.Title,
                step.Clause,
                Symbol = Typesetter.Symbol(step.Symbol),
                Value = ReportText.Value(step),
                Chosen = step.Id == root?.Step.Id,
            }),
            Messages = result.Messages.Select(message => new
            {
                message.Kind,
                message.Title,
                message.Clause,
                message.Text,
                message.Step,
                Under = PositionOf(LoadOf(message)),
            }),
            Figures = FigureView.Of(drawn, checks, chosen),
            Forces = Forces(drawn),
            Trace = traced && root is not null
                ? TraceView.Of(root.Under, root.Step, PositionOf(root.Under.Load), cancel)
                : null,
        };
    }

    private static object Row(CheckResult check) => new
    {
        Title = check.FullTitle,
        check.Clause,
        check.Status,
        check.Reason,
        Action = check.IsMade ? ReportText.Action(check) : null,
        Resistance = check.IsMade ? ReportText.Resistance(check) : null,
        Percent = check.IsMade ? ReportText.Utilisation(check.Utilisation) : null,
        Share = Math.Clamp(check.Severity, 0, 1),
    };

    private static object ForceCell(TraceStep step) => new
    {
        Step = step.Id,
        Value = step.Value is double force ? ReportText.Number(Math.Round(force, 3)) : "–",
    };

    private List<GoverningCheck> ChecksUnder(LoadResult load) =>
    [
        .. load.Checks.Select(check => new GoverningCheck(load, check)),
        .. result.Checks.Select(check => new GoverningCheck(null, check)),
    ];

    private LoadResult? LoadAt(string? position)
    {
        if (!int.TryParse(position, NumberStyles.None, CultureInfo.InvariantCulture, out var index)) return null;
        return result.Loads.ElementAtOrDefault(index);
    }

    private object? Forces(Calculation under)
    {
        var anchors = under.AnchorForces.GroupBy(step => step.Members[0]).OrderBy(anchor => anchor.Key).ToList();
        if (anchors.Count == 0) return null;
        return new
        {
            Load = under.Load!.Name,
            Under = PositionOf(under.Load),
            Columns = anchors[0].Select(step => new
            {
                Name = step.Variable.ResultName,
                Unit = Display.UnitName(step.Variable.Unit),
            }),
            Rows = anchors.Select(anchor => anchor.Select(ForceCell)),
        };
    }

    /// <summary>At its worst a check is the same row, whichever edge or anchor that is at.</summary>
    private string KeyOf(GoverningCheck row)
    {
        var id = row.Check.Id;
        var isUnique = onlyLoad is null || checks.Count(other => other.Check.Id == id) == 1;
        return isUnique ? id : $"{id}[{row.Check.Scope}]";
    }

    private TracedStep? Find(LoadResult? load, string? id)
    {
        var trace = load?.Trace ?? result.Trace;
        var found = trace.FirstOrDefault(step => step.Id == id);
        return found is null ? null : new TracedStep(details.Under(load), found);
    }

    /// <summary>Names of loads need not be unique.</summary>
    private LoadResult? LoadOf(Message message) =>
        message.Load is null ? null : details.DecisiveLoads.FirstOrDefault(load => load.Messages.Contains(message));

    private int? PositionOf(LoadResult? load) =>
        load is null ? null : result.Loads.TakeWhile(other => other != load).Count();

    private sealed record TracedStep(Calculation Under, TraceStep Step);
}
