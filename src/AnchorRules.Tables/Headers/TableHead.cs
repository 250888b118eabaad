using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Tables.Cells;
using AnchorRules.Tables.Files;

namespace AnchorRules.Tables.Headers;

/// <summary>The top of a load table: the titles, the header with its units, and the first row of loads.</summary>
internal sealed record TableHead(
    TableView View,
    IReadOnlyList<TableRow> Titles,
    TableRow Header,
    ColumnRole[] Roles,
    TableRow? Units,
    TableRow? First)
{
    /// <summary>The line from which on every row must be a load.</summary>
    public int FirstLine => Math.Max(Header.Line, Units?.Line ?? 0) + 1;

    public IEnumerable<int> LoadIndices => IndicesOf(ColumnKind.Load);

    private bool HasNumbers => First is { } first && HasNumbersIn(first);

    private int Score => Roles.Count(role => role.Kind != ColumnKind.Unknown);

    /// <summary>Finds the separator or sheet under which the file has a header.</summary>
    public static TableHead Find(string file, IReadOnlyList<TableView> views, ColumnMap map)
    {
        var previews = views.Select(view => view.Preview()).ToList();
        var found = previews.Select(preview => In(preview, map)).OfType<TableHead>().ToList();
        var isWorkbook = views[0].Sheet is not null;

        // A sheet that cannot be read may be the one with the loads.
        if (isWorkbook || found.Count == 0)
        {
            foreach (var preview in previews) preview.ThrowIfFaulty();
        }

        if (found.Count == 0) throw NoHeader(file, previews, map);
        return isWorkbook ? OnlySheet(file, found, views.Count) : found.MaxBy(head => head.Score)!;
    }

    public IEnumerable<int> IndicesOf(ColumnKind kind) =>
        Enumerable.Range(0, Roles.Length).Where(index => Roles[index].Kind == kind);

    private static TableHead OnlySheet(string file, List<TableHead> found, int sheetCount)
    {
        var anyHasNumbers = found.Exists(head => head.HasNumbers);
        var candidates = anyHasNumbers ? found.FindAll(head => head.HasNumbers || head.Score > 1) : found;
        if (candidates is [var only] && (sheetCount == 1 || !only.View.Sheet!.Hidden)) return only;

        var names = string.Join(", ", candidates.Select(head => Label(head.View.Sheet!)));
        throw new Place(file).Refusal(Codes.Ambiguous, $"loads stand on the sheets {names}", "choose one with --sheet");

        static string Label(Workbook.Sheet sheet) => PlainText.Quote(sheet.Name) + (sheet.Hidden ? " (hidden)" : "");
    }

    private static TableHead? In(TablePreview preview, ColumnMap map)
    {
        TableHead? best = null;
        for (var at = 0; at < preview.Rows.Count; at++)
        {
            if (WithHeaderAt(at, preview, map) is not { } head) continue;

            // The first header with numbers under it counts. A better one further down would drop those numbers.
            if (head.HasNumbers) return best is { Score: > 1 } && best.HasNumbersAbove(head) ? best : head;
            if (best is null || head.Score > best.Score) best = head;
        }

        return best;
    }

    /// <summary>Null if that row is no header.</summary>
    private static TableHead? WithHeaderAt(int at, TablePreview preview, ColumnMap map)
    {
        var rows = preview.Rows;
        var header = rows[at];
        var roles = header.Cells.Select(map.RoleOf).ToArray();
        var below = rows.ElementAtOrDefault(at + 1);
        var head = new TableHead(preview.View, rows[..at], header, roles, Units: null, First: below);
        if (!head.LoadIndices.Any()) return null;

        // Columns that are mapped by their letter match in any row, but a row of numbers is no header.
        if (head.HasNumbersIn(header)) return null;
        if (head.LoadIndices.All(index => header[index].Length == 0)) return null;

        if (below is not null && head.HoldsUnits(below))
            return head with { Units = below, First = rows.ElementAtOrDefault(at + 2) };
        if (at > 0 && head.HoldsUnits(rows[at - 1]))
            return head with { Units = rows[at - 1], Titles = rows[..(at - 1)] };
        return head;
    }

    private static InputException NoHeader(string file, List<TablePreview> previews, ColumnMap map)
    {
        var widest = previews.SelectMany(preview => preview.Rows)
            .MaxBy(row => row.Cells.Count(cell => cell.Length > 0 && !CellNumber.CouldBeLoad(cell)));
        if (widest is null)
        {
            return new Place(file).Refusal(
                Codes.Missing,
                "the table is empty",
                "write a header and a row for each load");
        }

        var loads = string.Join(", ", map.Loads.Where(load => load.Words is null).Select(load => load.Name));
        return new Place(file, widest.Line).Refusal(
            Codes.Missing,
            $"no row names a load ({loads}); this one reads {PlainText.Quote(string.Join(" | ", widest.Cells))}",
            "put a header above the numbers, with commas, semicolons or tabs between its names, "
            + $"or assign its columns with --map {map.Loads[0].Name}=COLUMN");
    }

    private bool HasNumbersIn(TableRow row) => LoadIndices.Any(index => CellNumber.CouldBeLoad(row[index]));

    /// <summary>Whether loads stand between this header and a later one, which would take them for titles.</summary>
    private bool HasNumbersAbove(TableHead later) =>
        later.Titles.Any(row => row.Line > Header.Line && HasNumbersIn(row));

    private bool HoldsUnits(TableRow row)
    {
        // The N of a repeated header is not a unit.
        if (row.Cells.SequenceEqual(Header.Cells, StringComparer.OrdinalIgnoreCase)) return false;

        var cells = LoadIndices.Select(index => row[index])
            .Where(cell => HeaderText.BareUnit(cell).Length > 0)
            .ToList();
        if (cells.Count == 0) return false;
        if (cells.Exists(cell => CellNumber.CouldBeLoad(HeaderText.BareUnit(cell)))) return false;

        var isBelowHeader = row.Line > Header.Line;
        return cells.TrueForAll(cell => IsUnit(cell) || (isBelowHeader && cell is ['[', .., ']']));

        static bool IsUnit(string cell) => HeaderText.IsLoadUnit(HeaderText.BareUnit(cell));
    }
}
