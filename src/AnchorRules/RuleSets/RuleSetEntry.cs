using AnchorRules.Engine;

namespace AnchorRules;

/// <summary>A rule set that a library knows of. It is read and loaded once, when first needed. Thread-safe.</summary>
internal sealed class RuleSetEntry
{
    private readonly Lazy<RuleSetSource> source;
    private readonly Lazy<RuleSet> rules;

    /// <param name="label">What its manifest calls it.</param>
    /// <param name="folder">Where its files are; null for the embedded copy.</param>
    /// <param name="baseOf">Finds the rule set that it extends, if any.</param>
    public RuleSetEntry(RuleSetLabel label, string? folder, Func<RuleSetLabel, RuleSetSource?> baseOf)
    {
        (Label, Folder) = (label, folder);
        source = new(() => label.Fault is { } fault ? throw fault : Read(baseOf(label)));
        rules = new(() => RuleSet.Load(Source, Ports.Solvers));
    }

    public RuleSetLabel Label { get; }

    public string Id => Label.Id;

    public string Edition => Label.Edition;

    public string? Folder { get; }

    public string Name => Label.Name;

    public RuleSetSource Source => source.Value;

    public RuleSet Rules => rules.Value;

    private static Dictionary<string, string> ReadFolder(string folder)
    {
        var (texts, length) = (new Dictionary<string, string>(), 0);
        var manifest = new Place(Path.Combine(folder, RuleSetSource.ManifestName));
        foreach (var path in Directory.EnumerateFiles(folder, "*.json").Where(path => !Path.GetFileName(path).StartsWith('.')))
        {
            if (texts.Count == Limits.RuleFiles) throw RuleSetSource.TooManyFiles(manifest);
            if ((length += (texts[path] = TextFile.Read(path)).Length) > Limits.FileBytes)
                throw manifest.Refusal(
                    Codes.Limit, $"the files of the rule set are larger than {Limits.FileBytes >> 20} MiB together", "keep other JSON files out of its folder");
        }

        return texts;
    }

    private RuleSetSource Read(RuleSetSource? basis)
    {
        var shipped = ShippedRules.Files(Id, Edition);
        var texts = Folder is null ? shipped : ReadFolder(Folder);
        var files = RuleSetSource.ParseFiles(texts);
        var untouched = ByName(texts).SequenceEqual(ByName(shipped)) || RuleSetSource.Hash(files) == ShippedRules.Hash(Id, Edition);
        return new RuleSetSource(files, basis, shipped: untouched);

        static IEnumerable<(string, string)> ByName(Dictionary<string, string> files) =>
            files.Select(file => (Name: Path.GetFileName(file.Key), file.Value)).OrderBy(file => file.Name, StringComparer.Ordinal);
    }
}
