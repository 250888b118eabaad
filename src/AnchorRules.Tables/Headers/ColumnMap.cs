using System.Text.RegularExpressions;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Tables.Files;
using AnchorRules.Tables.Readers;

namespace AnchorRules.Tables.Headers;

/// <summary>
/// Tells the role of each column: by the user's entries (<c>N=-Fz</c>, <c>Vx=@C [N]</c>, <c>name=Combo</c>,
/// <c>ignore=Node</c>), else by the usual names.
/// </summary>
internal sealed partial class ColumnMap
{
    private const string Syntax = "write entries such as N=Fz, N=-Fz, name=Combination or ignore=Node";

    private readonly ColumnNames names;

    public ColumnMap(IReadOnlyList<LoadColumn> loads, IEnumerable<string> texts, IEnumerable<ColumnMapping> mappings)
    {
        Loads = loads;
        names = new(loads);
        var problems = new ProblemList();
        var parsed = texts.SelectMany(text => NextEntry().Split(text))
            .Where(text => !string.IsNullOrWhiteSpace(text))
            .Select(text => problems.Catch(() => Parse(text.Trim())));
        var typed = mappings.Select(mapping => problems.Catch(() => EntryOf(mapping)));
        Entries = [.. parsed.Concat(typed).OfType<Entry>()];

        var repeats = Entries.Where(entry => entry.Kind != ColumnKind.Ignored)
            .GroupBy(entry => (entry.Kind, entry.Slot))
            .SelectMany(same => same.Skip(1));
        foreach (var repeat in repeats)
        {
            problems.Add(
                Codes.RepeatedKey, repeat.Place, "an earlier entry has the same left side", "keep one of them");
        }

        problems.ThrowIfAny();
    }

    public IReadOnlyList<LoadColumn> Loads { get; }

    public IReadOnlyList<Entry> Entries { get; }

    public ColumnRole RoleOf(string cell, int index)
    {
        var entry = Entries.FirstOrDefault(entry => entry.Matches(cell, index));
        if (entry is not null) return new(entry.Kind, entry.Slot, entry);
        if (cell.Length == 0) return default;
        var header = HeaderText.Parse(cell);
        if (names.SlotOf(header.Name) is { } slot) return new(KindOf(slot), slot);

        // "Load [kN]" holds loads, whatever "Load" alone would mean.
        if (HeaderText.IsLoadUnit(header.UnitText)) return default;
        if (ColumnNames.NamesLoadCases(header.Name)) return new(ColumnKind.Name);
        if (ColumnNames.CountsRows(header.Name)) return new(ColumnKind.Counter);
        return default;
    }

    private ColumnKind KindOf(int slot) => Loads[slot].Words is null ? ColumnKind.Load : ColumnKind.Word;

    private Entry Parse(string text)
    {
        var place = new Place("--map", 0, text);
        var sides = text.Split('=', 2, StringSplitOptions.TrimEntries);
        if (sides is not [{ Length: > 0 } target, { Length: > 0 } source])
            throw place.Refusal(Codes.Syntax, "this is not of the form LOAD=COLUMN", Syntax);
        if (target.Equals("name", StringComparison.OrdinalIgnoreCase)) return new(place, ColumnKind.Name, source);
        if (target.Equals("ignore", StringComparison.OrdinalIgnoreCase)) return new(place, ColumnKind.Ignored, source);

        if (source is not ['-' or '−' or '+', _, ..]) return ComponentEntry(place, target, source, sign: null);
        return ComponentEntry(place, target, source[1..].Trim(), source[0] == '+' ? 1 : -1);
    }

    private Entry EntryOf(ColumnMapping mapping)
    {
        var place = new Place(nameof(LoadSource.Columns), 0, mapping.ToString());
        if (mapping.Kind != ColumnKind.Load) return new(place, mapping.Kind, mapping.Column);

        var entry = ComponentEntry(place, mapping.ComponentName, mapping.Column, mapping.FlipsSign ? -1 : null);
        if (mapping.Unit is null) return entry;
        if (entry.Kind == ColumnKind.Load) return entry with { Column = entry.Column with { UnitText = mapping.Unit } };
        throw place.Refusal(
            Codes.WrongType, $"{mapping.ComponentName} is not a number, so it has no unit", "remove the unit");
    }

    private Entry ComponentEntry(Place place, string target, string source, int? sign)
    {
        // Aliases are not taken on the left, so that Fz=N is refused instead of being read backwards.
        var slot = Loads.Select(load => HeaderText.Key(load.Name)).ToList().IndexOf(HeaderText.Key(target));
        if (slot < 0)
        {
            var known = string.Join(", ", Loads.Select(load => load.Name));
            throw place.Refusal(
                Codes.UnknownName,
                $"{PlainText.Quote(target)} is not a load",
                $"put {known}, name or ignore on the left, and the table's column on the right");
        }

        if (sign is null || KindOf(slot) == ColumnKind.Load) return new(place, KindOf(slot), source, slot, sign ?? 1);
        throw place.Refusal(Codes.WrongType, $"{target} is not a number, so it has no sign", "remove the sign");
    }

    // Only a comma that a new "target=" follows parts entries, since headers such as N,Ed hold commas too.
    [GeneratedRegex(@"[,;\n](?=\s*\w+\s*=)")]
    private static partial Regex NextEntry();

    internal sealed record Entry(Place Place, ColumnKind Kind, string Source, int Slot = 0, int Sign = 1)
    {
        public HeaderText Column { get; init; } = ColumnOf(Source);

        public bool Matches(string cell, int index)
        {
            if (Column.Name is ['@', .. var letters])
                return letters.Equals(TableRows.Letters(index), StringComparison.OrdinalIgnoreCase);
            if (cell.Length == 0) return false;

            var key = HeaderText.Key(Column.Name);
            return key == HeaderText.Key(cell) || key == HeaderText.Key(HeaderText.Parse(cell).Name);
        }

        private static HeaderText ColumnOf(string source)
        {
            var parsed = HeaderText.Parse(source);
            return HeaderText.IsLoadUnit(parsed.UnitText) ? parsed : new(source, "");
        }
    }
}
