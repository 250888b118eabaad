using AnchorRules.Tables.Readers;

namespace AnchorRules.Tables.Files;

/// <summary>
/// One way to cut a file into rows: with a separator, or by a sheet. It can be opened any number of times.
/// </summary>
internal sealed record TableView(Func<TableRows> Open, char Separator = '\0', Workbook.Sheet? Sheet = null)
{
    public TablePreview Preview()
    {
        var first = new List<TableRow>();
        using var rows = Open();
        try
        {
            while (first.Count < TableLimits.HeadRows && rows.Next()) first.Add(rows.Copy());
            return new(this, first, Fault: null);
        }
        catch (InputException fault)
        {
            return new(this, first, fault);
        }
    }
}

/// <summary>The first filled rows of a view, and the fault that cut them short, if one did.</summary>
internal sealed record TablePreview(TableView View, List<TableRow> Rows, InputException? Fault)
{
    public void ThrowIfFaulty()
    {
        if (Fault is not null) throw Fault;
    }
}
