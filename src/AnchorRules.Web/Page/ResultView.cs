using System.Globalization;
using AnchorRules.Inspection;
using AnchorRules.Reports;

namespace AnchorRules.Web.Page;

/// <summary>A result in the words, numbers and figures of the report, so that the page has nothing to calculate or round.</summary>
internal sealed class ResultView
{
    private readonly CaseResult result;
    private readonly ResultDetails details;
    private readonly LoadResult? onlyLoad;
    private readonly List<GoverningCheck> checks;
    private readonly GoverningCheck? chosen;
    private readonly (Calculation Under, TraceStep Step)? chosenStep;

    /// <param name="result">The result.</param>
    /// <param name="load">The position of the one load whose checks are listed; otherwise each check is listed at its worst.</param>
    /// <param name="check">The key of the check that is drawn and traced; otherwise the one that governs.</param>
    /// <param name="step">A step to trace in its place.</param>
    /// <param name="under">The position of the load of that step.</param>
    public ResultView(CaseResult result, string? load, string? check, string? step, string? under)
    {
        (this.result, onlyLoad) = (result, LoadAt(result, load));
        details = result.Inspect();
        checks = onlyLoad is null
            ? [.. result.WorstChecks]
            : [.. onlyLoad.Checks.Select(own => new GoverningCheck(onlyLoad, own)), .. result.Checks.Select(own => new GoverningCheck(null, own))];
        chosen = checks.Find(row => KeyOf(row) == check) ?? checks.Where(row => row.Check.IsMade).MaxBy(row => row.Check.Severity);
        chosenStep = Find(LoadAt(result, under), step);
        if (chosenStep is null && checks.TrueForAll(row => KeyOf(row) != check) && result.Broken is { } broken)
            chosenStep = Find(LoadOf(broken), broken.Step);
    }

    public static object Row(CheckResult check)
    {
        var made = check.IsMade;
        return new
        {
            Title = check.FullTitle,
            check.Clause,
            check.Status,
            check.Reason,
            Action = made ? ReportText.Action(check) : null,
            Resistance = made ? ReportText.Resistance(check) : null,
            Percent = made ? ReportText.Utilisation(check.Utilisation) : null,
            Share = Math.Clamp(check.Severity, 0, 1),
        };
    }

    public static object Heading(CaseResult result) => new
    {
        result.Verdict,
        Percent = result.Governing is null ? null : ReportText.Utilisation(result.Utilisation),
        Governing = result.Governing is { } worst ? new { Title = worst.Check.FullTitle, worst.Check.Clause, Load = worst.Load?.Name } : null,
        Derived = result.Derived?.Text,
        Broken = result.Broken is { } first ? new { first.Text, first.Clause } : null,
    };

    public object Write(bool traced)
    {
        var drawn = details.Under(chosen?.Load ?? onlyLoad ?? (result.Decisive is [var first, ..] ? first : null));
        var root = chosenStep ?? Find(chosen?.Load, chosen?.Check.Step) ?? Find(null, result.Results.Values.FirstOrDefault()?.Id);
        return new
        {
            Heading = Heading(result),
            Loads = result.Loads.Select(load => new { load.Name, load.Verdict, Percent = ReportText.Utilisation(load.Utilisation) }),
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
            Figures = Figures(drawn)
                .Where(figure => figure.Drawing is not null)
                .Select(figure => new { figure.Name, figure.Drawing!.Svg, figure.Drawing.Caption }),
            Forces = Forces(drawn),
            Trace = traced && root is var (under, step) ? TraceView.Of(under, step, PositionOf(under.Load)) : null,
        };
    }

    private static LoadResult? LoadAt(CaseResult result, string? position) =>
        int.TryParse(position, NumberStyles.None, CultureInfo.InvariantCulture, out var index) ? result.Loads.ElementAtOrDefault(index) : null;

    private object? Forces(Calculation under)
    {
        var anchors = under.AnchorForces.GroupBy(step => step.Members[0]).OrderBy(anchor => anchor.Key).ToList();
        return anchors.Count == 0 ? null : new
        {
            Load = under.Load!.Name,
            Under = PositionOf(under.Load),
            Columns = anchors[0].Select(step => new { Name = step.Variable.ResultName, Unit = Display.UnitName(step.Variable.Unit) }),
            Rows = anchors.Select(anchor =>
                anchor.Select(step => new { Step = step.Id, Value = step.Value is double force ? ReportText.Number(Math.Round(force, 3)) : "–" })),
        };
    }

    private IEnumerable<(string Name, Drawing? Drawing)> Figures(Calculation under)
    {
        var check = chosen is not null && chosen.Load == under.Load && chosen.Check.IsMade ? chosen.Check : null;
        yield return ("Plan", Drawing.Plan(under, check));
        var onFace = check is null ? null : under.AreasUsedBy(check).FirstOrDefault(area => area.Face is not null);
        if (onFace is not null) yield return ("Side face", Drawing.Area(details.Geometry!, onFace));
        if (checks.Where(row => row.Check.Combines.Count > 0).MaxBy(row => (row == chosen, row.Check.Severity)) is { } combined)
            yield return ("Interaction", Drawing.Interaction(combined.Check));
        var plots = details.Series.Select(Drawing.Series).ToList();
        foreach (var (index, plot) in plots.Index()) yield return (plots.Count == 1 ? "Readings" : $"Readings {ReportText.Number(index + 1)}", plot);
    }

    /// <summary>At its worst a check is the same row, whichever edge or anchor that is at.</summary>
    private string KeyOf(GoverningCheck row) =>
        onlyLoad is null || checks.Count(other => other.Check.Id == row.Check.Id) == 1 ? row.Check.Id : $"{row.Check.Id}[{row.Check.Scope}]";

    private (Calculation Under, TraceStep Step)? Find(LoadResult? load, string? id) =>
        (load?.Trace ?? result.Trace).FirstOrDefault(step => step.Id == id) is { } found ? (details.Under(load), found) : null;

    /// <summary>Names of loads need not be unique.</summary>
    private LoadResult? LoadOf(Message message) => message.Load is null ? null : result.Decisive.FirstOrDefault(load => load.Messages.Contains(message));

    private int? PositionOf(LoadResult? load) => load is null ? null : result.Loads.TakeWhile(other => other != load).Count();
}
