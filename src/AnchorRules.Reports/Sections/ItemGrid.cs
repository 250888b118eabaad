using AnchorRules.Inspection;

namespace AnchorRules.Reports.Sections;

/// <summary>Steps for the items of a list, such as the anchors: a row for an item, a column for a variable.</summary>
internal sealed class ItemGrid
{
    public ItemGrid(IReadOnlyList<TraceStep> steps)
    {
        Columns = [.. steps.Select(step => step.Variable).Distinct()];
        Rows =
        [
            .. from step in steps
               group step by step.Members[0] into item
               orderby item.Key
               select new Row(item.Key + 1, Columns.ConvertAll(column => StepOf(item, column))),
        ];
    }

    public List<Variable> Columns { get; }

    public List<Row> Rows { get; }

    private static TraceStep? StepOf(IEnumerable<TraceStep> item, Variable column) =>
        item.FirstOrDefault(step => step.Variable.Equals(column));

    /// <summary>An item by its number from 1, with its step in each column, or null where it has none.</summary>
    public sealed record Row(int Number, List<TraceStep?> Steps);
}
