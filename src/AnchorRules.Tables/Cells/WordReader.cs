using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Tables.Files;
using AnchorRules.Tables.Headers;
using AnchorRules.Tables.Readers;

namespace AnchorRules.Tables.Cells;

/// <summary>Reads the choices and booleans of a row. An absent column or a blank cell gives the default.</summary>
internal sealed class WordReader(TableLayout layout, IReadOnlyList<LoadColumn> loads, UnreadWords unread)
{
    private readonly Column[] columns =
    [
        .. loads.Index()
            .Where(load => load.Item.Words is not null)
            .Select(load => new Column(layout.IndexOf(load.Index), load.Index, load.Item.Words!)),
    ];

    public bool CouldTakeANumber(int slot) => loads[slot].Words!.HasDigits;

    public void Read(TableRows rows, Span<double> values, Span<bool> defaulted, ProblemList problems)
    {
        foreach (var column in columns)
        {
            var cell = column.Index < 0 ? [] : rows.Text(column.Index);
            defaulted[column.Slot] = cell.IsEmpty;
            if (cell.IsEmpty) values[column.Slot] = column.Words.Default;
            else if (column.Words.Read(cell) is { } value) values[column.Slot] = value;
            else problems.Add(Unknown(column, rows));
        }

        unread.Check(rows, problems);
    }

    private Problem Unknown(Column column, TableRows rows)
    {
        var use = layout.OtherUse(column.Index);
        var other = use == "name" ? "the names of the loads" : "remarks";
        return TableRows.PlaceOf(rows.File, rows.Line, column.Index, layout.Head.Header[column.Index]).Problem(
            Codes.BadValue,
            $"{PlainText.Quote(rows.Text(column.Index).ToString())} is not a word for {loads[column.Slot].Name}",
            $"write one of {column.Words.Listed}; or if the column holds {other} and every load is "
            + $"{column.Words.DefaultText}, add --map \"{use}={layout.Reference(column.Index)}\"");
    }

    /// <summary>The index is −1 if the table has no such column.</summary>
    private sealed record Column(int Index, int Slot, LoadWords Words);
}
