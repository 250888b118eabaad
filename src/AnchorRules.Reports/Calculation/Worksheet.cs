using AnchorRules.Engine;

namespace AnchorRules.Reports;

/// <summary>
/// Prints steps as numbered lines, each once in a report. The steps of one quantity for several anchors or edges share a line.
/// One thread at a time.
/// </summary>
internal sealed class Worksheet(ReadingIndex readings)
{
    private readonly Dictionary<(string Step, LoadResult? Load), int> lines = [];
    private readonly Dictionary<(object Rule, string Content), int> printed = [];
    private int count;

    public int? LineOf(LoadView under, TraceStep step) => lines.TryGetValue(KeyOf(under, step), out var line) ? line : null;

    /// <summary>Whether a printed calculation leaves a step out. What lies behind it is still printed.</summary>
    public static bool IsFolded(LoadView under, TraceStep step) =>
        step.Role is not StepRole.Value || step.State == StepState.NotApplicable || LoadView.IsAnchorForce(step)
        || (step.Overlay is null && (under.Rules.Presentation.Bookkeeping.Contains(step.Instance.Quantity) || IsPlumbing(step)));

    /// <summary>
    /// The rows for some steps and all that leads to them, up to anchor forces, other checks and lines already printed. Those
    /// lines are named first if it <c>carries</c> them.
    /// </summary>
    public Markup Rows(LoadView under, IReadOnlyList<TraceStep> roots, Func<TraceStep, bool>? wanted = null, bool carries = true)
    {
        var all = under.Behind(
            roots,
            step => LoadView.IsAnchorForce(step) || step.Role == StepRole.Check || LineOf(under, step) is not null,
            conditions: true,
            except: step => IsFolded(under, step));
        var earlier = all.FindAll(step => LineOf(under, step) is not null && step.Value is double && step.Role == StepRole.Value);
        var fresh = all.FindAll(step => !IsFolded(under, step) && LineOf(under, step) is null && wanted?.Invoke(step) != false);

        // A value that only names the result of a solver stands for it.
        var renamed = fresh.Select(step => SolverBehind(under, step)).OfType<TraceStep>().Select(step => step.Id).ToHashSet();
        var groups = fresh.Where(step => !renamed.Contains(step.Id)).ToLookup(step => step.Instance.Quantity);
        var (rows, read) = (new List<Markup>(), roots.SelectMany(step => step.Uses).ToHashSet());
        foreach (var steps in InOrder(under, all)
            .Where(groups.Contains)
            .Select(quantity => groups[quantity].OrderBy(step => step.Instance.Address(under.Frame.Layout)).ToList()))
        {
            // Another use of the same block often repeats a line to the letter.
            var (title, work) = Content(under, steps);
            if (printed.TryGetValue((steps[0].Instance.Quantity.Source, $"{title}{work}"), out var same))
            {
                foreach (var step in steps) lines[KeyOf(under, step)] = same;
                earlier.AddRange(steps.Where(step => step.Value is double));
                continue;
            }

            rows.Add(Row(under, steps, title, work));
            printed[(steps[0].Instance.Quantity.Source, $"{title}{work}")] = count;
            read.UnionWith(steps.SelectMany(step => step.Uses));
        }

        return $"{Carried(under, earlier.FindAll(step => carries && read.Contains(step.Id)))}{Markup.Join(rows)}";
    }

    /// <summary>A numbered row with the clause and title of some steps.</summary>
    public Markup Row(LoadView under, IReadOnlyList<TraceStep> steps, string title, Markup work, string style = "")
    {
        count++;
        foreach (var step in steps) lines[KeyOf(under, step)] = count;
        var marks = Markup.Join(steps.Select(step => Markup.Join([StepMath.Marks(step), readings.Mark(step)], " ")).DistinctBy(mark => mark.ToString()), " ");
        var equations = steps.Select(step => step.Equation).OfType<string>().Distinct().Select(Citation.Label);
        var cited = Markup.Each(equations, equation => $"<br>{equation}");
        return $"""
            <tr class="{style}" id="line-{count}"><td class="line">{count}</td><td class="cite">{steps[0].Clause}{cited}</td>
            <td><div class="work"><div class="what">{title} {marks}</div>{work}</div></td></tr>

            """;
    }

    public static Markup Table(Markup rows) => Markup.If(!rows.IsEmpty, $"<table class=\"steps\"><colgroup><col><col><col></colgroup>{rows}</table>\n");

    /// <summary>Flags for each member, and constants or flags handed to a block.</summary>
    private static bool IsPlumbing(TraceStep step) => step.Instance.Quantity switch
    {
        { Role: Role.Argument } => step.Value is bool || step.Symbolic is NumberTerm || step.Instance.Quantity.Scope.Count > 0,
        { Role: Role.Output } => step.Value is bool,
        var quantity => step.Value is bool && quantity.Scope.Count > 0
            && (quantity.Scope.Any(index => index.Collection.Names is null) || !StepMath.HasNumber(step.Numeric)),
    };

    private static (string, LoadResult?) KeyOf(LoadView under, TraceStep step) => (step.Id, step.Instance.Quantity.PerLoad ? under.Load : null);

    private static TraceStep? SolverBehind(LoadView under, TraceStep step) =>
        step is { Symbolic: SymbolTerm, Uses: [var only] } && under[only].Instance.Quantity.Role == Role.Output ? under[only] : null;

    /// <summary>Each quantity after all that any of its steps uses.</summary>
    private static List<Quantity> InOrder(LoadView under, List<TraceStep> steps)
    {
        var (byQuantity, seen, order) = (steps.ToLookup(step => step.Instance.Quantity), new HashSet<Quantity>(), new List<Quantity>());
        foreach (var group in byQuantity) Visit(group.Key);
        return order;

        void Visit(Quantity quantity)
        {
            if (!seen.Add(quantity)) return;
            foreach (var id in byQuantity[quantity].SelectMany(step => step.Conditions.Concat(step.Uses))) Visit(under[id].Instance.Quantity);
            order.Add(quantity);
        }
    }

    private Markup Carried(LoadView under, List<TraceStep> earlier)
    {
        var items = earlier.GroupBy(step => LineOf(under, step)!.Value).OrderBy(line => line.Key).Select(Markup (line) =>
            $"<span class=\"nowrap\">{MathMl.Symbol(line.First().Symbol)}"
            + $"{(line.Count() == 1 ? $" = {Wording.ValueOf(line.First())}" : "")} (<a href=\"#line-{line.Key}\">line {line.Key}</a>)</span>");
        return Markup.If(earlier.Count > 0, $"<tr class=\"carried\"><td></td><td class=\"cite\">From above</td><td>{Markup.Join(items, ", ")}</td></tr>\n");
    }

    private static (string Title, Markup Work) Content(LoadView under, List<TraceStep> steps)
    {
        var first = steps[0];
        if (steps.Count == 1) return (first.FullTitle, Work(first));

        // Members may fall under different cases, each with its own formula.
        var cases = steps.GroupBy(step => (step.Formula, step.Origin)).Select(same => same.ToList());
        var shared = steps.Select(step => step.Scope?.Split(", ") ?? []).Aggregate((a, b) => [.. a.Intersect(b)]);
        return (shared.Length == 0 ? first.Title : $"{first.Title} ({string.Join(", ", shared)})", Markup.Each(cases, Members));

        Markup Work(TraceStep step)
        {
            var plain = SolverBehind(under, step) is null ? step : step with { Symbolic = null };
            return $"{Remark(RemarksOn(step))}<div class=\"formula\">{StepMath.Of(plain)}</div>";
        }

        Markup Members(List<TraceStep> same)
        {
            var alike = same.DistinctBy(RemarksOn).Count() == 1;
            var values = same.GroupBy(step => (step.Substituted, step.Display, RemarksOn(step))).Select(Markup (equal) =>
            {
                var step = equal.First();
                var member = Wording.Listed([.. equal.Select(each => string.Join(", ", (each.Scope?.Split(", ") ?? ["all"]).Except(shared)))]);
                var numbers = step.Numeric is OperationTerm operation ? $"{MathMl.Of(operation)} = " : Markup.None;
                return $"<span class=\"member\"><span class=\"scope\">{member}:</span> {numbers}"
                    + $"<b>{Wording.ValueOf(step)}</b> {Remark(alike ? "" : RemarksOn(step))}</span>";
            });
            var definition = StepMath.Definition(SolverBehind(under, same[0]) is null ? same[0] : same[0] with { Symbolic = null });
            return $"{Remark(alike ? RemarksOn(same[0]) : "")}<div class=\"formula\"><span class=\"member\">{definition}</span> "
                + $"{Markup.Join(values, " ")}</div>";
        }

        string RemarksOn(TraceStep step)
        {
            var remarks = StepMath.Remarks(SolverBehind(under, step) ?? step);
            return string.Join(
                ". ", step.Equation is { } equation && steps.Exists(other => other.Equation != equation) ? remarks.Prepend(Citation.Label(equation)) : remarks);
        }

        static Markup Remark(string words) => Markup.If(words.Length > 0, $"<span class=\"remark\">{words}.</span>");
    }
}
