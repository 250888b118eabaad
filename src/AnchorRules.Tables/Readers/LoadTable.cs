using AnchorRules.Engine.Documents;
using AnchorRules.Tables.Cells;
using AnchorRules.Tables.Files;
using AnchorRules.Tables.Headers;
using static System.FormattableString;

namespace AnchorRules.Tables.Readers;

/// <summary>
/// A table of load cases in a text file or workbook. The constructor reads the header and <see cref="Read"/> streams
/// the rows. Both throw <see cref="InputException"/>. Not thread-safe.
/// </summary>
internal sealed class LoadTable
{
    private readonly TableFile file;
    private readonly IReadOnlyList<LoadColumn> loads;
    private readonly IReadOnlyList<TableView> views;
    private readonly TableLayout layout;
    private readonly DecimalMark mark;
    private readonly WordReader words;
    private LoadRowReader? pass;

    /// <param name="file">
    /// The table. It stays the caller's, who must not dispose of it before the rows are read.
    /// </param>
    /// <param name="loads">The loads that it may hold; at least one.</param>
    /// <param name="options">What the user says about it.</param>
    /// <param name="cancel">Stops this constructor and every <see cref="Read"/>.</param>
    public LoadTable(
        TableFile file,
        IReadOnlyList<LoadColumn> loads,
        TableOptions? options = null,
        CancellationToken cancel = default)
    {
        options ??= new();
        this.file = file;
        this.loads = loads;
        mark = options.Decimal;
        var map = new ColumnMap(loads, options.Map, options.Columns);
        views = file.Views(options.Sheet, cancel);
        layout = new(file.Name, TableHead.Find(file.Name, views, map), map);
        words = new(layout, loads, new UnreadWords(layout, loads, options.ForeignColumns));
    }

    /// <summary>The numbers for which the table has no column. They are 0 in every row.</summary>
    public IReadOnlyList<string> AbsentColumns =>
        [.. loads.Where((load, slot) => load.Words is null && layout.IndexOf(slot) < 0).Select(load => load.Name)];

    /// <summary>The columns that were not read. Complete once <see cref="Read"/> has ended.</summary>
    public IReadOnlyList<string> IgnoredColumns =>
    [
        .. Enumerable.Range(0, layout.Head.Roles.Length)
            .Where(index => index != layout.NameIndex)
            .Where(index => layout.Head.Roles[index].Kind is not (ColumnKind.Load or ColumnKind.Word))
            .Where(HoldsAnything)
            .Select(layout.Reference),
    ];

    /// <summary>
    /// Sentences on all that was assumed or left out, for the result to state. Complete once <see cref="Read"/> has
    /// ended.
    /// </summary>
    public IReadOnlyList<string> Notes => [.. Describe().Select(PlainText.OneLine)];

    /// <summary>
    /// Streams the rows in order, from the start on each call. A fault in a late row throws after earlier batches were
    /// given, so nothing may be published before the end.
    /// </summary>
    /// <param name="progress">
    /// Gets the bytes read and the bytes in all, after each batch and on the reading thread.
    /// </param>
    public IEnumerable<LoadBatch> Read(Action<long, long>? progress = null)
    {
        var length = file.Length();
        using var rows = layout.Head.View.Open();
        var reader = new LoadRowReader(rows, layout, loads.Count, words, mark);
        pass = reader;
        while (reader.Next() is { } batch)
        {
            progress?.Invoke(rows.BytesRead, length);
            yield return batch;
        }

        progress?.Invoke(length, length);
    }

    private bool HoldsAnything(int index) =>
        layout.Head.Header[index].Length > 0 || !layout.IsUnknown(index) || pass?.TextColumns.Contains(index) == true;

    private IEnumerable<string> Describe() =>
        [.. DescribeFile(), .. DescribeNumbers(), .. DescribeWords(), .. DescribeRest()];

    private IEnumerable<string> DescribeFile()
    {
        if (layout.Head.View.Sheet is { } sheet && views.Count > 1)
        {
            var others = views.Select(view => view.Sheet!.Name).Where(name => name != sheet.Name);
            yield return $"The sheet {PlainText.Quote(sheet.Name)} was read, and not {List(others)}.";
        }

        if (file.EncodingAssumed)
            yield return "The file was read as Windows-1252. If names look wrong, save it as UTF-8.";
        if (layout.Head.Titles.Count > 0)
            yield return Invariant($"The text above the header on line {layout.Head.Header.Line} was not read.");
    }

    private IEnumerable<string> DescribeNumbers()
    {
        foreach (var column in layout.Numbers)
        {
            var name = loads[column.Slot].Name;
            var isRenamed = HeaderText.Key(HeaderText.Parse(column.Title).Name) != HeaderText.Key(name);
            var readAs = $"The column {PlainText.Quote(layout.Reference(column.Index))} was read as {name}";
            if (column.Sign < 0) yield return $"{readAs}, with its sign flipped.";
            else if (isRenamed) yield return $"{readAs}.";
        }

        var byAssumedUnit = layout.Numbers.Where(column => !column.UnitStated)
            .GroupBy(column => column.Unit.Name, column => loads[column.Slot].Name);
        foreach (var group in byAssumedUnit)
        {
            var names = string.Join(", ", group);
            yield return $"The header gives no unit for {names}; bare numbers were read in {group.Key}.";
        }

        if (AbsentColumns.Count > 0)
            yield return $"The table has no column for {string.Join(", ", AbsentColumns)}; 0 was used.";
    }

    private IEnumerable<string> DescribeWords()
    {
        foreach (var (slot, load) in loads.Index().Where(load => load.Item.Words is not null))
        {
            var index = layout.IndexOf(slot);
            if (index < 0)
                yield return $"The table has no column for {load.Name}; {load.Words!.DefaultText} was used.";
            else if (HeaderText.Key(layout.Head.Header[index]) != HeaderText.Key(load.Name))
                yield return $"The column {PlainText.Quote(layout.Reference(index))} was read as {load.Name}.";
        }
    }

    private IEnumerable<string> DescribeRest()
    {
        if (IgnoredColumns.Count > 0) yield return $"Columns that were not read: {List(IgnoredColumns)}.";
        if (pass?.HiddenLoads > 0)
            yield return Invariant($"Hidden or filtered rows were checked like the others: {pass.HiddenLoads}.");
        if (pass?.Summary is var (name, line))
        {
            yield return Invariant(
                $"The row {PlainText.Quote(name)} on line {line} looks like a summary, but was checked as a load.");
        }
    }

    private static string List(IEnumerable<string> names) => string.Join(", ", names.Select(PlainText.Quote));
}
