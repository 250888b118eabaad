using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Rules;
using AnchorRules.Solvers;

namespace AnchorRules.RuleSets;

/// <summary>A rule set that a library knows of. It is read and loaded once, when first needed. Thread-safe.</summary>
internal sealed class RuleSetEntry
{
    private readonly Lazy<RuleSetSource> source;
    private readonly Lazy<RuleSet> rules;

    /// <param name="label">What its manifest calls it.</param>
    /// <param name="folder">Where its files are; null for the embedded copy.</param>
    /// <param name="baseOf">Finds the rule set that it extends, if any.</param>
    /// <param name="released">The released revision to take, in place of today's embedded one.</param>
    public RuleSetEntry(
        RuleSetLabel label,
        string? folder,
        Func<RuleSetLabel, RuleSetSource?> baseOf,
        ReleasedRevision? released = null)
    {
        Label = label;
        Folder = folder;
        Released = released;
        source = new(() => Read(baseOf));
        rules = new(() => RuleSet.Load(Source, Ports.Solvers));
    }

    public RuleSetLabel Label { get; }

    public string Id => Label.Id;

    public string Edition => Label.Edition;

    public string? Folder { get; }

    public ReleasedRevision? Released { get; }

    public string Name => Label.Name;

    public RuleSetSource Source => source.Value;

    public RuleSet Rules => rules.Value;

    /// <summary>The text of each of its own files as it is written, by its path.</summary>
    public Dictionary<string, string> Texts()
    {
        if (Folder is not null) return RuleResolver.ReadFolder(Folder);
        return Released?.Texts() ?? ShippedRules.Files(Id, Edition);
    }

    private RuleSetSource Read(Func<RuleSetLabel, RuleSetSource?> baseOf)
    {
        if (Label.Fault is { } fault) throw fault;
        var basis = baseOf(Label);
        var resolver = new RuleResolver(Folder is null ? null : RootOf(Folder));
        var files = resolver.Resolve(Texts(), Id, Edition);
        var shipped = Folder is null || resolver.IsUntouched || ShippedRules.Holds(Id, Edition, files);
        return new RuleSetSource(files, basis, shipped);
    }

    /// <summary>
    /// The rules folder two levels up, relative if the folder is, so that messages name files as the user does.
    /// </summary>
    private static string RootOf(string folder)
    {
        var root = Path.GetFullPath(Path.Combine(folder, "..", ".."));
        return Path.IsPathRooted(folder) ? root : Path.GetRelativePath(".", root);
    }
}
