using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Tables.Cells;
using AnchorRules.Tables.Files;

namespace AnchorRules.Tables.Headers;

/// <summary>The top of a load table: the titles, the header with its units, and the first row of loads.</summary>
internal sealed record TableHead(TableView View, IReadOnlyList<TableRow> Titles, TableRow Header, ColumnRole[] Roles, TableRow? Units, TableRow? First)
{
    /// <summary>The line from which on every row must be a load.</summary>
    public int FirstLine => Math.Max(Header.Line, Units?.Line ?? 0) + 1;

    public IEnumerable<int> LoadIndices => Enumerable.Range(0, Roles.Length).Where(index => Roles[index].Kind == ColumnKind.Load);

    private bool HasNumbers => First is { } first && HasNumbersIn(first);

    private int Score => Roles.Count(role => role.Kind != ColumnKind.Unknown);

    /// <summary>Finds the separator or sheet under which the file has a header.</summary>
    public static TableHead Find(string file, IReadOnlyList<TableView> views, ColumnMap map)
    {
        var heads = views.Select(view => (View: view, Head: view.Head())).ToList();
        var found = heads.Select(each => In(each.View, each.Head.Rows, map)).OfType<TableHead>().ToList();
        var isWorkbook = views[0].Sheet is not null;

        // A sheet that cannot be read may be the one with the loads.
        if ((isWorkbook || found.Count == 0) && heads.Select(each => each.Head.Fault).FirstOrDefault(fault => fault is not null) is { } fault) throw fault;
        if (found.Count == 0) throw NoHeader(file, heads.Select(each => each.Head.Rows), map);
        if (!isWorkbook) return found.MaxBy(head => head.Score)!;

        var sheets = found.Exists(head => head.HasNumbers) ? found.FindAll(head => head.HasNumbers || head.Score > 1) : found;
        if (sheets is [var only] && (views.Count == 1 || !only.View.Sheet!.Hidden)) return only;
        var names = string.Join(", ", sheets.Select(head => PlainText.Quote(head.View.Sheet!.Name) + (head.View.Sheet.Hidden ? " (hidden)" : "")));
        throw new Place(file).Refusal(Codes.Ambiguous, $"loads stand on the sheets {names}", "choose one with --sheet");
    }

    private static TableHead? In(TableView view, List<TableRow> rows, ColumnMap map)
    {
        TableHead? best = null;
        for (var at = 0; at < rows.Count; at++)
        {
            var roles = rows[at].Cells.Select(map.RoleOf).ToArray();
            var head = new TableHead(view, rows[..at], rows[at], roles, null, rows.ElementAtOrDefault(at + 1));
            if (!head.LoadIndices.Any()) continue;

            // Columns that are mapped by their letter match in any row, but a row of numbers is no header.
            if (head.HasNumbersIn(rows[at]) || head.LoadIndices.All(index => rows[at][index].Length == 0)) continue;
            if (head.First is { } below && head.HoldsUnits(below)) head = head with { Units = below, First = rows.ElementAtOrDefault(at + 2) };
            else if (at > 0 && head.HoldsUnits(rows[at - 1])) head = head with { Units = rows[at - 1], Titles = rows[..(at - 1)] };

            // The first header with numbers under it counts. Taking a better one further down would drop those numbers.
            if (head.HasNumbers) return best is { Score: > 1 } && head.Titles.Any(row => row.Line > best.Header.Line && best.HasNumbersIn(row)) ? best : head;
            if (best is null || head.Score > best.Score) best = head;
        }

        return best;
    }

    private static InputException NoHeader(string file, IEnumerable<List<TableRow>> heads, ColumnMap map)
    {
        var widest = heads.SelectMany(rows => rows).MaxBy(row => row.Cells.Count(cell => cell.Length > 0 && !CellNumber.CouldBeLoad(cell)));
        if (widest is null) return new Place(file).Refusal(Codes.Missing, "the table is empty", "write a header and a row for each load");
        var loads = string.Join(", ", map.Loads.Where(load => load.Words is null).Select(load => load.Name));
        return new Place(file, widest.Line).Refusal(
            Codes.Missing,
            $"no row names a load ({loads}); this one reads {PlainText.Quote(string.Join(" | ", widest.Cells))}",
            $"put a header above the numbers, with commas, semicolons or tabs between its names, or assign its columns with --map {map.Loads[0].Name}=COLUMN");
    }

    private bool HasNumbersIn(TableRow row) => LoadIndices.Any(index => CellNumber.CouldBeLoad(row[index]));

    private bool HoldsUnits(TableRow row)
    {
        // The N of a repeated header is not a unit.
        if (row.Cells.SequenceEqual(Header.Cells, StringComparer.OrdinalIgnoreCase)) return false;
        var cells = LoadIndices.Select(index => row[index]).Where(cell => HeaderText.BareUnit(cell).Length > 0).ToList();
        bool IsUnit(string cell) => HeaderText.IsLoadUnit(HeaderText.BareUnit(cell));
        return !cells.Exists(cell => CellNumber.CouldBeLoad(HeaderText.BareUnit(cell)))
            && cells.Count > 0 && cells.TrueForAll(cell => IsUnit(cell) || (cell is ['[', .., ']'] && row.Line > Header.Line));
    }
}
