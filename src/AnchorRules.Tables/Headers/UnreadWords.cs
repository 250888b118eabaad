using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Tables.Files;
using AnchorRules.Tables.Readers;

namespace AnchorRules.Tables.Headers;

/// <summary>
/// Watches the columns that could hold a choice or a boolean of the loads without being read as one. A row that says
/// there that it departs from the default must not be checked as if it did not.
/// </summary>
internal sealed class UnreadWords
{
    private readonly TableLayout layout;
    private readonly List<Watch> watches = [];

    /// <param name="layout">The columns of the table.</param>
    /// <param name="loads">The components of a load in this rule set.</param>
    /// <param name="foreign">The choices and booleans that only other rule sets have. Asking is slow.</param>
    public UnreadWords(TableLayout layout, IReadOnlyList<LoadColumn> loads, Func<IReadOnlyList<LoadColumn>>? foreign)
    {
        this.layout = layout;
        var unread = loads.Where((load, slot) => load.Words is not null && layout.IndexOf(slot) < 0).ToList();
        var others = new Lazy<IReadOnlyList<LoadColumn>>(() => foreign?.Invoke() ?? []);
        foreach (var (index, role) in layout.Head.Roles.Index())
        {
            var header = HeaderText.Parse(layout.Head.Header[index]).Name;
            var isUnknown = role.Kind == ColumnKind.Unknown;
            var isSetAside = role is { Kind: ColumnKind.Name or ColumnKind.Ignored, Entry: not null };
            if (isUnknown) Add(index, Doubt.OtherHeader, unread.Where(load => load.Words!.IsChoice));
            if (isSetAside) Add(index, Doubt.SetAside, Headed(unread, header));
            if (isUnknown && header.Length > 0) Add(index, Doubt.OtherRuleSet, Headed(others.Value, header).Take(1));
        }
    }

    private enum Doubt
    {
        /// <summary>The header is not known.</summary>
        OtherHeader,

        /// <summary>The header is the component's own, but the map ignores the column or takes it for names.</summary>
        SetAside,

        /// <summary>The header is that of a component which this rule set lacks.</summary>
        OtherRuleSet,
    }

    public void Check(TableRows rows, ProblemList problems)
    {
        foreach (var watch in watches)
        {
            var cell = rows.Text(watch.Index);
            var words = watch.Load.Words!;
            var departs = watch.IsNamed ? words.HintsAtDeparture(cell) : words.Departs(cell);
            if (departs) problems.Add(Refusal(watch, rows));
        }
    }

    private static IEnumerable<LoadColumn> Headed(IReadOnlyList<LoadColumn> loads, string header) =>
        new ColumnNames(loads).SlotOf(header) is { } slot ? [loads[slot]] : [];

    private void Add(int index, Doubt doubt, IEnumerable<LoadColumn> loads)
    {
        var header = layout.Head.Header[index];
        foreach (var load in loads)
        {
            var isNamed = doubt != Doubt.OtherHeader || header.Contains(load.Name, StringComparison.OrdinalIgnoreCase);
            watches.Add(new(index, load, doubt, isNamed));
        }
    }

    private Problem Refusal(Watch watch, TableRows rows)
    {
        var place = TableRows.PlaceOf(rows.File, rows.Line, watch.Index, layout.Head.Header[watch.Index]);
        var cell = PlainText.Quote(rows.Text(watch.Index).ToString());
        var name = watch.Load.Name;
        var column = layout.Reference(watch.Index);
        var unread = $"{cell} seems to give {name}, but the row would be checked as {watch.Load.Words!.DefaultText}";
        return watch.Doubt switch
        {
            Doubt.OtherHeader => place.Problem(
                Codes.Ambiguous,
                unread,
                $"read the column with --map \"{name}={column}\", or if it means something else, "
                + $"say so with --map \"{layout.OtherUse(watch.Index)}={column}\""),
            Doubt.SetAside => place.Problem(
                Codes.Ambiguous,
                unread,
                $"give {name} a column of its own, with one of {watch.Load.Words.Listed}, and rename this one"),
            _ => place.Problem(
                Codes.UnknownName,
                $"this rule set has no {name} for a load, so it cannot allow for {cell}",
                "use a rule set that has it, or take the row out and verify it in another way"),
        };
    }

    /// <summary>Under a header that names the component, a word within free text counts too.</summary>
    private sealed record Watch(int Index, LoadColumn Load, Doubt Doubt, bool IsNamed);
}
