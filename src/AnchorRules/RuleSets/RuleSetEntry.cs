using AnchorRules.Engine;

namespace AnchorRules;

/// <summary>A rule set that a library knows of. It is read and loaded once, when first needed. Thread-safe.</summary>
internal sealed class RuleSetEntry
{
    private readonly Lazy<RuleSetSource> source;
    private readonly Lazy<RuleSet> rules;

    /// <param name="id">The id in its manifest.</param>
    /// <param name="edition">The edition in its manifest.</param>
    /// <param name="folder">Where its files are; null for the embedded copy.</param>
    public RuleSetEntry(string id, string edition, string? folder)
    {
        (Id, Edition, Folder) = (id, edition, folder);
        source = new(Read);
        rules = new(() => RuleSet.Load(Source, Ports.Solvers));
    }

    public string Id { get; }

    public string Edition { get; }

    public string? Folder { get; }

    public string Name => $"{Id}@{Edition}";

    public RuleSetSource Source => source.Value;

    public RuleSet Rules => rules.Value;

    private RuleSetSource Read()
    {
        var shipped = ShippedRules.Files(Id, Edition);
        var texts = Folder is null
            ? shipped
            : Directory.EnumerateFiles(Folder, "*.json").Where(path => !Path.GetFileName(path).StartsWith('.')).ToDictionary(path => path, TextFile.Read);
        var files = RuleSetSource.ParseFiles(texts);
        var untouched = ByName(texts).SequenceEqual(ByName(shipped)) || RuleSetSource.Hash(files) == ShippedRules.Hash(Id, Edition);
        return new RuleSetSource(files, shipped: untouched);

        static IEnumerable<(string, string)> ByName(Dictionary<string, string> files) =>
            files.Select(file => (Name: Path.GetFileName(file.Key), file.Value)).OrderBy(file => file.Name, StringComparer.Ordinal);
    }
}
