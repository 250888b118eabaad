using AnchorRules.Inspection;
using AnchorRules.Reports.Templates;
using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports.Sections;

/// <summary>The inputs with their origin, in the groups of the rule set.</summary>
internal static class InputTables
{
    private static Markup DefaultMark => $"<span class=\"default\">default</span>";

    /// <summary>The items that the rule set puts at the head. One that the case lacks is marked.</summary>
    public static Markup Particulars(ResultDetails details)
    {
        var rows = details.Particulars
            .Select(item => new { item.Variable.Title, Value = item.Step is null ? Cover.NotStated : Cell(item.Step) })
            .ToList();
        return rows.Count == 0 ? Markup.None : HtmlTemplate.Render("particulars", new { Rows = rows });
    }

    public static Markup Of(ResultDetails details, IEnumerable<TraceStep> traced)
    {
        // A default that no rule read is no assumption of this design.
        var read = traced.Select(step => step.Variable).ToHashSet();
        var particulars = details.Particulars.Select(item => item.Variable).ToHashSet();
        var inputs = details.Result.Inputs
            .Where(step => !particulars.Contains(step.Variable))
            .Where(step => !step.IsDefault || read.Contains(step.Variable))
            .ToList();
        if (inputs.Count == 0) return Markup.None;

        var groups = inputs.Where(step => step.Variable.ItemName is null).GroupBy(step => step.Variable.Group);
        var lists = inputs.Where(step => step.Variable.ItemName is not null).GroupBy(step => step.Variable.ItemName!);
        return HtmlTemplate.Render("inputs", new
        {
            HasDefaults = inputs.Exists(step => step.IsDefault),
            Groups = groups.Select(group => new { Title = group.Key, Rows = group.Select(Row).ToList() }).ToList(),
            Lists = lists.Select(List).ToList(),
            Sources = inputs.Select(step => step.Source).OfType<string>().Distinct().ToList(),
        });
    }

    private static object Row(TraceStep step) => new
    {
        step.IsDefault,
        Title = step.FullTitle,
        Mark = StepMath.OverlayMark(step),
        IsText = step.Variable.Kind == VariableKind.Text,
        IsList = step.Value is double[],
        Symbol = MathMl.Symbol(step.Symbol),
        Value = ReportText.Value(step),
        Origin = step.IsDefault ? DefaultMark : $"{step.Origin}",
    };

    /// <summary>The inputs of the items of a list, an item a row.</summary>
    private static object List(IGrouping<string, TraceStep> steps)
    {
        var grid = new ItemGrid([.. steps]);
        return new
        {
            Item = Wording.Capital(steps.Key),
            Columns = grid.Columns.ConvertAll(column => column.Title),
            Rows = grid.Rows.ConvertAll(row => new { row.Number, Cells = row.Steps.ConvertAll(Cell) }),
        };
    }

    private static Markup Cell(TraceStep? step)
    {
        if (step is null) return Markup.None;
        return $"{ReportText.Value(step)}{Markup.If(step.IsDefault, $" {DefaultMark}")}";
    }
}
