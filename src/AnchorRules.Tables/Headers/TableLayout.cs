using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Units;
using AnchorRules.Tables.Cells;
using AnchorRules.Tables.Files;

namespace AnchorRules.Tables.Headers;

/// <summary>
/// Which column of a load table holds what, and in which unit. Refuses a header that leaves any doubt.
/// </summary>
internal sealed class TableLayout
{
    private readonly string file;
    private readonly ColumnMap map;
    private readonly ProblemList problems = new();
    private readonly List<NumberColumn> numbers = [];

    public TableLayout(string file, TableHead head, ColumnMap map)
    {
        this.file = file;
        this.map = map;
        Head = head;
        CheckEntries();
        foreach (var index in head.LoadIndices) AddLoad(index);
        foreach (var index in head.IndicesOf(ColumnKind.Word)) RefuseRepeat(index);
        NameIndex = FindNames();
        foreach (var index in head.IndicesOf(ColumnKind.Unknown)) CheckUnknown(index);
        foreach (var title in head.Titles) CheckTitle(title);
        CheckThatHeaderIsNotUnits();
        problems.ThrowIfAny();
        Numbers = [.. numbers];
    }

    public TableHead Head { get; }

    public NumberColumn[] Numbers { get; }

    /// <summary>The column that names the rows, or −1.</summary>
    public int NameIndex { get; }

    /// <summary>The first column that gives a component of the load, or −1.</summary>
    public int IndexOf(int slot) =>
        Array.FindIndex(Head.Roles, role => role.Kind is ColumnKind.Load or ColumnKind.Word && role.Slot == slot);

    /// <summary>What to map a column of free text to: it names the rows unless another does.</summary>
    public string OtherUse(int index)
    {
        var hasNames = NameIndex >= 0 && NameIndex != index && Head.Roles[NameIndex].Kind != ColumnKind.Counter;
        return hasNames ? "ignore" : "name";
    }

    /// <summary>
    /// Whether nothing is known of a column, so that a number in it could be a load that would be lost.
    /// </summary>
    public bool IsUnknown(int index) =>
        index != NameIndex && (index >= Head.Roles.Length || Head.Roles[index].Kind == ColumnKind.Unknown);

    /// <summary>A column as the user would write it in a map.</summary>
    public string Reference(int index)
    {
        var title = Head.Header[index];
        var canBeTyped = title.Length is > 0 and <= 40 && !title.Any(IsSpecialInShell);
        return canBeTyped ? title : "@" + TableRows.Letters(index);
    }

    // No load is suggested: a guess at the axis would be copied without thought.
    public string FixForUnknown(int index) =>
        $"leave it out with --map \"ignore={Reference(index)}\", or assign it with --map \"LOAD={Reference(index)}\", "
        + $"where LOAD is one of {string.Join(", ", map.Loads.Select(load => load.Name))}";

    private static bool IsSpecialInShell(char character) => char.IsControl(character) || "\"$`\\!".Contains(character);

    private Place PlaceOf(TableRow row, int index) => TableRows.PlaceOf(file, row.Line, index, Head.Header[index]);

    private void CheckEntries()
    {
        foreach (var entry in map.Entries)
        {
            var place = new Place(file, Head.Header.Line, $"{entry.Place.File} {entry.Place.Field}");
            var matches = Enumerable.Range(0, Head.Roles.Length)
                .Where(index => entry.Matches(Head.Header[index], index))
                .ToList();
            if (matches.Count == 0)
            {
                problems.Add(
                    Codes.UnknownName,
                    place,
                    $"the header has no column {PlainText.Quote(entry.Column.Name)}",
                    Spelling.Mend(entry.Column.Name, Head.Header.Cells.Where(cell => cell.Length > 0)));
            }
            else if (matches.Exists(index => Head.Roles[index].Entry != entry))
            {
                problems.Add(Codes.Ambiguous, place, "an earlier entry takes the same column", "keep one of them");
            }
        }
    }

    /// <summary>Whether an earlier column gives the same component, which is a fault.</summary>
    private bool RefuseRepeat(int index)
    {
        var slot = Head.Roles[index].Slot;
        var first = IndexOf(slot);
        if (first == index) return false;
        problems.Add(
            Codes.Ambiguous,
            PlaceOf(Head.Header, index),
            $"this column and column {TableRows.Letters(first)} ({Head.Header[first]}) "
            + $"both give {map.Loads[slot].Name}",
            $"delete one, assign it to another load, or leave it out with --map ignore=@{TableRows.Letters(index)}");
        return true;
    }

    private void AddLoad(int index)
    {
        if (RefuseRepeat(index)) return;

        var role = Head.Roles[index];
        var load = map.Loads[role.Slot];
        var units = StatedUnits(index, load.Unit);
        if (units.Count > 1)
        {
            problems.Add(
                Codes.Ambiguous,
                PlaceOf(Head.Header, index),
                $"the column is said to be in {units[0].Name} and in {units[1].Name}",
                "keep one unit");
        }

        var unit = units.FirstOrDefault(load.Unit);
        var sign = role.Entry?.Sign ?? 1;
        numbers.Add(new(index, Head.Header[index], unit, UnitStated: units.Count > 0, role.Slot, sign));
    }

    /// <summary>The different units that the header, the map and the row of units give a column.</summary>
    private List<Unit> StatedUnits(int index, Unit expected)
    {
        var inHeader = UnitInHeader(index);
        var inMap = Head.Roles[index].Entry?.Column.UnitText ?? "";

        // Brackets that hold no unit, as in "Force (max)", are part of the name once the map gives the unit.
        if (inMap.Length > 0 && Unit.ParseTyped(inHeader) is null) inHeader = "";
        (string Text, TableRow Row)[] statements =
        [
            (inHeader, Head.Header),
            (inMap, Head.Header),
            (UnitInOwnRow(index), Head.Units ?? Head.Header),
        ];
        return statements.Where(each => each.Text.Length > 0)
            .Select(each => HeaderText.Suitable(each.Text, expected, PlaceOf(each.Row, index), problems))
            .OfType<Unit>()
            .DistinctBy(unit => unit.Scale)
            .ToList();
    }

    private string UnitInHeader(int index) => HeaderText.Parse(Head.Header[index]).UnitText;

    private string UnitInOwnRow(int index) => HeaderText.BareUnit(Head.Units?[index] ?? "");

    private bool HasLoadUnit(int index) =>
        HeaderText.IsLoadUnit(UnitInHeader(index)) || HeaderText.IsLoadUnit(UnitInOwnRow(index));

    /// <summary>A column that the map gives for names comes before one that its header does.</summary>
    private int FindNames() => Head.IndicesOf(ColumnKind.Name)
        .OrderBy(index => Head.Roles[index].Entry is null)
        .Concat(Head.IndicesOf(ColumnKind.Counter))
        .Concat(Head.IndicesOf(ColumnKind.Unknown).Where(LooksLikeNames))
        .FirstOrDefault(-1);

    private bool LooksLikeNames(int index)
    {
        if (index != 0 || HasLoadUnit(index)) return false;
        return Head.First?[index] is [var initial, ..] && char.IsLetter(initial);
    }

    private void CheckUnknown(int index)
    {
        if (HasLoadUnit(index))
        {
            problems.Add(
                Codes.UnknownName,
                PlaceOf(Head.Header, index),
                "the column has the unit of a load, but is not a known one",
                FixForUnknown(index));
            return;
        }

        if (index == NameIndex || Head.First is not { } first) return;
        if (!HeaderText.IsLoadUnit(HeaderText.BareUnit(first[index]))) return;
        problems.Add(
            Codes.Ambiguous,
            PlaceOf(first, index),
            "the column seems to hold units, which are not read from a column of their own",
            $"write them in the header, then leave it out with --map \"ignore={Reference(index)}\"");
    }

    private void CheckTitle(TableRow title)
    {
        var filled = numbers.Count(column => CellNumber.CouldBeLoad(title[column.Index]));
        if (2 * filled > numbers.Count)
        {
            problems.Add(
                Codes.Ambiguous,
                new(file, title.Line),
                "this row looks like a load, but stands above the header",
                "move it below the header, or delete it");
        }

        var named = HeaderText.UnitsNamedIn(title).ToList();
        foreach (var column in numbers.Where(column => !column.UnitStated))
        {
            if (HeaderText.OtherScale(named, column.Unit) is not { } unit) continue;
            problems.Add(
                Codes.Ambiguous,
                PlaceOf(Head.Header, column.Index),
                $"the column has no unit and would be read in {column.Unit.Name}, "
                + FormattableString.Invariant($"but line {title.Line} speaks of {unit.Name}"),
                $"write its unit in the header, as in \"{column.Title} [{unit.Name}]\"");
        }
    }

    /// <summary>
    /// Under a header that is not understood, the N of a row of units would be taken for the name of a load.
    /// </summary>
    private void CheckThatHeaderIsNotUnits()
    {
        if (Head.Units is not null || Head.IndicesOf(ColumnKind.Name).Any()) return;
        if (Head.Titles is not [.., var above]) return;
        if (above.Cells.Count(cell => cell.Length > 0) < 2) return;
        if (!numbers.TrueForAll(column => HeaderText.IsLoadUnit(column.Title) && above[column.Index].Length > 0))
            return;

        var index = numbers[0].Index;
        problems.Add(
            Codes.Ambiguous,
            PlaceOf(Head.Header, index),
            "this may name a load or the unit of the column above",
            $"name the load in the header, or assign the column with --map LOAD={PlainText.Quote(above[index])}");
    }
}
