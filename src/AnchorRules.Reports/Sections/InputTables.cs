using AnchorRules.Engine;

namespace AnchorRules.Reports;

/// <summary>The inputs with their origin, in the groups of the rule set.</summary>
internal static class InputTables
{
    /// <summary>The items that the rule set puts at the head. One that the case lacks is left to be filled in by hand.</summary>
    public static Markup Head(CaseResult result)
    {
        var given = result.Inputs.ToLookup(step => step.Instance.Quantity);
        var rows = Markup.Each(result.Prepared.Plan.Rules.Presentation.Head, input =>
            $"<tr><td>{input.Title}</td><td>{(given[input].FirstOrDefault() is { } step ? Cell(step) : Cover.Absent)}</td></tr>\n");
        return Markup.If(!rows.IsEmpty, $"<table class=\"particulars\">{rows}</table>\n");
    }

    public static Markup Of(CaseResult result, IEnumerable<TraceStep> traced)
    {
        // A default that no rule read is no assumption of this design.
        var read = traced.Select(step => step.Instance.Quantity).ToHashSet();
        var head = result.Prepared.Plan.Rules.Presentation.Head;
        var inputs = result.Inputs.Where(step =>
            !head.Contains(step.Instance.Quantity) && (step.Origin != Origins.Default || read.Contains(step.Instance.Quantity))).ToList();
        var listed = inputs.ToLookup(step => step.Instance.Quantity.Scope is [{ Collection.Path: not null }]);
        var groups = Markup.Each(listed[false].GroupBy(step => GroupOf(step.Instance.Quantity)), group =>
            $"<tbody><tr class=\"group\"><th colspan=\"4\">{group.Key}</th></tr>\n{Markup.Each(group, Row)}</tbody>");
        var sources = inputs.Select(step => step.Source).OfType<string>().Distinct();
        var lead = Markup.If(
            inputs.Exists(step => step.Origin == Origins.Default),
            $"<p class=\"lead\"><span class=\"default\">default</span> marks a value that the case does not give. Confirm each.</p>");
        var lists = Markup.Each(listed[true].GroupBy(step => step.Instance.Quantity.Scope[0]), Items);
        return Markup.If(inputs.Count > 0, $"""
            {lead}
            <table class="inputs"><colgroup><col><col><col><col></colgroup><thead><tr><th>Input</th><th>Symbol</th><th>Value</th><th>Origin</th></tr></thead>
            {groups}</table>
            {lists}{Markup.Each(sources, source => $"<p class=\"small\">Source: {source}</p>")}
            """);
    }

    public static string GroupOf(Quantity input) => input.Entry.Json.Text("group") ?? input.Entry.File.Text("group") ?? input.Entry.File.Text("title")!;

    private static Markup Origin(TraceStep step) => step.Origin == Origins.Default ? $"<span class=\"default\">default</span>" : (Markup)$"{step.Origin}";

    private static Markup Row(TraceStep step)
    {
        var isText = step.Instance.Quantity.Type.Kind == DataKind.Text;
        var spans = isText || step.Value is double[];
        var value = spans
            ? (Markup)$"<td colspan=\"2\">{Markup.If(!isText, $"{MathMl.Symbol(step.Symbol)}: ")}{Wording.ValueOf(step)}</td>"
            : $"<td>{MathMl.Symbol(step.Symbol)}</td><td>{Wording.ValueOf(step)}</td>";
        return $"<tr class=\"{(step.Origin == Origins.Default ? "assumed" : "")}\">"
            + $"<td>{step.FullTitle} {StepMath.Marks(step with { Origin = null })}</td>{value}<td>{Origin(step)}</td></tr>\n";
    }

    /// <summary>The inputs of the items of a list, an item a row.</summary>
    private static Markup Items(IGrouping<Engine.Index, TraceStep> steps)
    {
        var columns = steps.Select(step => step.Instance.Quantity).Distinct().ToList();
        var rows = Markup.Each(steps.GroupBy(step => step.Instance.Members[0]).OrderBy(item => item.Key), item =>
            $"<tr><td>{item.Key + 1}</td>"
            + $"{Markup.Each(columns, column => $"<td class=\"n\">{Markup.Each(item.Where(step => step.Instance.Quantity == column), Cell)}</td>")}</tr>\n");
        return $"<table class=\"keep\"><thead><tr>"
            + $"<th>{Wording.Capital(steps.Key.Name)}</th>{Markup.Each(columns, column => $"<th class=\"n wraps\">{column.Title}</th>")}</tr></thead>"
            + $"{rows}</table>\n";
    }

    private static Markup Cell(TraceStep step) => $"{Wording.ValueOf(step)}{Markup.If(step.Origin == Origins.Default, $" {Origin(step)}")}";
}
