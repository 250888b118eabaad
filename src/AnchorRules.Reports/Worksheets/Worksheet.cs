using AnchorRules.Inspection;
using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports.Worksheets;

/// <summary>
/// Turns steps into numbered lines, each once in a report. The steps of one variable for several anchors or edges share
/// a line. One thread at a time.
/// </summary>
internal sealed class Worksheet(ReadingIndex readings)
{
    private static readonly Comparer<TraceStep> ByMembers = Comparer<TraceStep>.Create(
        (a, b) => a.Members.ToArray().AsSpan().SequenceCompareTo([.. b.Members]));

    private readonly Dictionary<(string Step, LoadResult? Load), int> lineOfStep = [];
    private readonly List<(string Text, Variable Variable, int Line)> printed = [];
    private int count;

    public bool HasPrinted(Calculation calculation, TraceStep step) => lineOfStep.ContainsKey(KeyOf(calculation, step));

    /// <summary>
    /// The lines for some steps and all that leads to them, up to anchor forces, other checks and lines already
    /// printed, which it carries.
    /// </summary>
    public Passage Work(Calculation calculation, IReadOnlyList<TraceStep> roots, Func<TraceStep, bool>? wanted = null)
    {
        var all = calculation.StepsBehind(
            roots,
            stopsAt: step => step.IsAnchorForce || step.Role == StepRole.Check || HasPrinted(calculation, step),
            takesCondition: step => GetsLine(calculation, step));
        var earlier = all.Where(step => step.Role == StepRole.Value && HasPrinted(calculation, step)).ToList();
        var fresh = all
            .Where(step => GetsLine(calculation, step) && !HasPrinted(calculation, step))
            .Where(step => wanted?.Invoke(step) != false)
            .ToList();

        var lines = new List<WorksheetLine>();
        var read = roots.SelectMany(step => step.Uses).ToHashSet();
        foreach (var steps in ByVariable(calculation, all, fresh))
        {
            var content = new LineWriter(calculation, steps).Write();
            var text = $"{content.Title}{content.Work}";
            if (RepeatedLine(text, steps[0].Variable) is { } repeated)
            {
                Assign(calculation, steps, repeated);
                earlier.AddRange(steps);
                continue;
            }

            var line = AddLine(calculation, steps, content);
            lines.Add(line);
            printed.Add((text, steps[0].Variable, line.Number));
            read.UnionWith(steps.SelectMany(step => step.Uses));
        }

        var carried = earlier.Where(step => step.Value is double && read.Contains(step.Id));
        return new Passage(Carry(calculation, carried), lines);
    }

    /// <summary>As <see cref="Work"/>, without naming the earlier lines that it uses.</summary>
    public Passage WorkWithoutCarrying(Calculation calculation, IReadOnlyList<TraceStep> roots) =>
        Work(calculation, roots) with { Carried = [] };

    /// <summary>The line that ends a check or a requirement.</summary>
    public WorksheetLine Conclude(Calculation calculation, TraceStep step, LineContent content, string style) =>
        AddLine(calculation, [step], content) with { Style = style };

    /// <summary>What lies behind a step that gets no line is still printed.</summary>
    private static bool GetsLine(Calculation calculation, TraceStep step) =>
        step is { Role: StepRole.Value, State: not StepState.NotApplicable, IsAnchorForce: false }
        && !calculation.Details.IsBookkeeping(step);

    private static (string, LoadResult?) KeyOf(Calculation calculation, TraceStep step) =>
        (step.Id, step.Variable.DependsOnLoad ? calculation.Load : null);

    /// <summary>The fresh steps, a line at a time. A value that only renames a solver's result stands for it.</summary>
    private static IEnumerable<List<TraceStep>> ByVariable(
        Calculation calculation,
        IReadOnlyList<TraceStep> all,
        List<TraceStep> fresh)
    {
        var renamed = fresh.Select(step => LineWriter.SolverResultBehind(calculation, step)?.Id).ToHashSet();
        var groups = fresh.Where(step => !renamed.Contains(step.Id)).ToLookup(step => step.Variable);
        return InOrderOfUse(calculation, all)
            .Where(groups.Contains)
            .Select(variable => groups[variable].Order(ByMembers).ToList());
    }

    /// <summary>Each variable after all that any of its steps uses.</summary>
    private static List<Variable> InOrderOfUse(Calculation calculation, IReadOnlyList<TraceStep> steps)
    {
        var byVariable = steps.ToLookup(step => step.Variable);
        var seen = new HashSet<Variable>();
        var order = new List<Variable>();
        foreach (var group in byVariable)
        {
            Visit(group.Key);
        }

        return order;

        void Visit(Variable variable)
        {
            if (!seen.Add(variable)) return;

            foreach (var id in byVariable[variable].SelectMany(step => step.Conditions.Concat(step.Uses)))
            {
                Visit(calculation[id].Variable);
            }

            order.Add(variable);
        }
    }

    /// <summary>Another use of the same block often repeats a line to the letter.</summary>
    private int? RepeatedLine(string text, Variable variable)
    {
        var position = printed.FindIndex(line => line.Variable.HasSameRuleAs(variable) && line.Text == text);
        return position < 0 ? null : printed[position].Line;
    }

    private WorksheetLine AddLine(Calculation calculation, IReadOnlyList<TraceStep> steps, LineContent content)
    {
        count++;
        Assign(calculation, steps, count);
        var marks = steps
            .Select(step => Markup.Join([StepMath.Marks(step), readings.Mark(step)], " "))
            .DistinctBy(mark => mark.ToString());
        var equations = steps.Select(step => step.Equation).OfType<string>().Distinct().Select(Display.Equation);
        return new WorksheetLine(count, steps[0].Clause, [.. equations], Markup.Join(marks, " "), content);
    }

    private void Assign(Calculation calculation, IEnumerable<TraceStep> steps, int line)
    {
        foreach (var step in steps)
        {
            lineOfStep[KeyOf(calculation, step)] = line;
        }
    }

    private List<CarriedValue> Carry(Calculation calculation, IEnumerable<TraceStep> steps) =>
    [
        .. from step in steps
           group step by lineOfStep[KeyOf(calculation, step)] into line
           orderby line.Key
           let value = line.Count() == 1 ? $" = {ReportText.Value(line.First())}" : ""
           select new CarriedValue(line.Key, $"{MathMl.Symbol(line.First().Symbol)}{value}"),
    ];
}
