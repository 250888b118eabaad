using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Units;
using AnchorRules.Tables.Cells;
using AnchorRules.Tables.Files;

namespace AnchorRules.Tables.Headers;

/// <summary>Which column of a load table holds what, and in which unit. Refuses a header that leaves any doubt.</summary>
internal sealed class TableLayout
{
    private readonly string file;
    private readonly ColumnMap map;
    private readonly ProblemList problems = new();
    private readonly List<NumberColumn> numbers = [];

    public TableLayout(string file, TableHead head, ColumnMap map)
    {
        (this.file, Head, this.map) = (file, head, map);
        CheckEntries();
        foreach (var index in head.LoadIndices) AddLoad(index);
        foreach (var index in Indices(ColumnKind.Word)) RefuseRepeat(index);
        NameIndex = FindNames();
        foreach (var index in Indices(ColumnKind.Unknown)) CheckUnknown(index);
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

    /// <summary>Whether nothing is known of a column, so that a number in it could be a load that would be lost.</summary>
    public bool IsUnknown(int index) => index != NameIndex && (index >= Head.Roles.Length || Head.Roles[index].Kind == ColumnKind.Unknown);

    /// <summary>A column as the user would write it in a map.</summary>
    public string Reference(int index) => Head.Header[index] is { Length: > 0 and <= 40 } title && !title.Any(c => char.IsControl(c) || "\"$`\\!".Contains(c))
        ? title : "@" + TableRows.Letters(index);

    // No load is suggested: a guess at the axis would be copied without thought.
    public string MendUnknown(int index) =>
        $"leave it out with --map \"ignore={Reference(index)}\", or assign it with --map \"LOAD={Reference(index)}\", "
        + $"where LOAD is one of {string.Join(", ", map.Loads.Select(load => load.Name))}";

    private IEnumerable<int> Indices(ColumnKind kind) => Enumerable.Range(0, Head.Roles.Length).Where(index => Head.Roles[index].Kind == kind);

    private Place PlaceOf(TableRow row, int index) => TableRows.PlaceOf(file, row.Line, index, Head.Header[index]);

    private void CheckEntries()
    {
        foreach (var entry in map.Entries)
        {
            var place = new Place(file, Head.Header.Line, $"{entry.Place.File} {entry.Place.Field}");
            var matches = Enumerable.Range(0, Head.Roles.Length).Where(index => entry.Matches(Head.Header[index], index)).ToList();
            if (matches.Count == 0)
                problems.Add(
                    Codes.UnknownName,
                    place,
                    $"the header has no column {PlainText.Quote(entry.Column.Name)}",
                    Spelling.Mend(entry.Column.Name, Head.Header.Cells.Where(cell => cell.Length > 0)));
            else if (matches.Exists(index => Head.Roles[index].Entry != entry))
                problems.Add(Codes.Ambiguous, place, "an earlier entry takes the same column", "keep one of them");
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
        var (role, title, place) = (Head.Roles[index], Head.Header[index], PlaceOf(Head.Header, index));
        var load = map.Loads[role.Slot];
        if (RefuseRepeat(index)) return;

        // Brackets that hold no unit, as in "Force (max)", are part of the name once the map gives the unit.
        var (inHeader, inMap) = (HeaderText.Parse(title).UnitText, role.Entry?.Column.UnitText ?? "");
        if (inMap.Length > 0 && Unit.ParseTyped(inHeader) is null) inHeader = "";
        (string Text, TableRow Row)[] statements =
        [
            (inHeader, Head.Header),
            (inMap, Head.Header),
            (HeaderText.BareUnit(Head.Units?[index] ?? ""), Head.Units ?? Head.Header),
        ];
        var units = statements.Where(each => each.Text.Length > 0)
            .Select(each => HeaderText.Suitable(each.Text, load.Unit, PlaceOf(each.Row, index), problems))
            .OfType<Unit>()
            .DistinctBy(unit => unit.Scale)
            .ToList();
        if (units.Count > 1) problems.Add(Codes.Ambiguous, place, $"the column is said to be in {units[0].Name} and in {units[1].Name}", "keep one unit");
        numbers.Add(new(index, title, units.FirstOrDefault(load.Unit), units.Count > 0, role.Slot, role.Entry?.Sign ?? 1));
    }

    private int FindNames() => Indices(ColumnKind.Name).OrderBy(index => Head.Roles[index].Entry is null)
        .Concat(Indices(ColumnKind.Counter))
        .Concat(Indices(ColumnKind.Unknown).Where(index => index == 0 && !HasLoadUnit(index) && Head.First?[index] is [var first, ..] && char.IsLetter(first)))
        .FirstOrDefault(-1);

    private bool HasLoadUnit(int index) =>
        HeaderText.IsLoadUnit(HeaderText.Parse(Head.Header[index]).UnitText) || HeaderText.IsLoadUnit(HeaderText.BareUnit(Head.Units?[index] ?? ""));

    private void CheckUnknown(int index)
    {
        if (HasLoadUnit(index))
            problems.Add(Codes.UnknownName, PlaceOf(Head.Header, index), "the column has the unit of a load, but is not a known one", MendUnknown(index));
        else if (index != NameIndex && Head.First is { } first && HeaderText.IsLoadUnit(HeaderText.BareUnit(first[index])))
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
            problems.Add(
                Codes.Ambiguous, new(file, title.Line), "this row looks like a load, but stands above the header", "move it below the header, or delete it");

        var named = HeaderText.UnitsNamedIn(title).ToList();
        foreach (var column in numbers.Where(column => !column.UnitStated))
        {
            if (named.Find(unit => unit.Dimension == column.Unit.Dimension && unit.Scale != column.Unit.Scale) is not { } unit) continue;
            problems.Add(
                Codes.Ambiguous,
                PlaceOf(Head.Header, column.Index),
                FormattableString.Invariant($"the column has no unit and would be read in {column.Unit.Name}, but line {title.Line} speaks of {unit.Name}"),
                $"write its unit in the header, as in \"{column.Title} [{unit.Name}]\"");
        }
    }

    /// <summary>Under a header that is not understood, the N of a row of units would be taken for the name of a load.</summary>
    private void CheckThatHeaderIsNotUnits()
    {
        if (Head.Titles is not [.., var above] || Head.Units is not null || above.Cells.Count(cell => cell.Length > 0) < 2 || Indices(ColumnKind.Name).Any())
            return;
        if (numbers.TrueForAll(column => HeaderText.IsLoadUnit(column.Title) && above[column.Index].Length > 0))
            problems.Add(
                Codes.Ambiguous, PlaceOf(Head.Header, numbers[0].Index), "this may name a load or the unit of the column above", MendUnknownAbove(above));
    }

    private string MendUnknownAbove(TableRow above) =>
        $"name the load in the header, or assign the column with --map LOAD={PlainText.Quote(above[numbers[0].Index])}";
}
