using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Overlays;
using AnchorRules.Engine.Problems;

namespace AnchorRules.RuleSets;

/// <summary>
/// Finds rule sets by name: the embedded ones, then those in folders, each taking the place of an earlier one of its
/// name.
/// </summary>
internal sealed class RuleCatalog
{
    public const int FolderDepth = 3;

    private static readonly EnumerationOptions FewLevels = new()
    {
        RecurseSubdirectories = true,
        MaxRecursionDepth = FolderDepth,
    };

    private readonly Dictionary<string, RuleSetEntry> entries = [];

    /// <summary>The released revisions, by id@edition:revision. They are found by name, and not listed.</summary>
    private readonly Dictionary<string, RuleSetEntry> released = ReleasedRevision.All.ToDictionary(
        revision => revision.Name,
        revision => new RuleSetEntry(new RuleSetLabel(revision.Id, revision.Edition), null, _ => null, revision));

    public RuleCatalog(IEnumerable<string> folders)
    {
        foreach (var (id, edition) in ShippedRules.Names)
        {
            var label = new RuleSetLabel(id, edition);
            entries[label.Name] = new RuleSetEntry(label, null, BaseOf);
        }

        if (Directory.Exists(InstalledFolder)) AddFolder(InstalledFolder);
        foreach (var folder in folders)
        {
            if (!Directory.Exists(folder))
            {
                throw new Place(folder).Refusal(
                    Codes.Unreadable, "there is no such folder", "check the name of the rules folder");
            }

            var added = AddFolder(folder);
            if (added > 0) continue;
            throw new Place(folder).Refusal(
                Codes.Missing,
                $"no {RuleSetSource.ManifestName} is in this folder or the {FolderDepth} levels below it",
                "name the folder that holds the rule sets");
        }
    }

    /// <summary>The rules beside the program, which a maintainer may edit.</summary>
    public static string InstalledFolder => Path.Combine(AppContext.BaseDirectory, "rules");

    /// <summary>By id, and from the oldest edition to the newest.</summary>
    public IEnumerable<RuleSetEntry> Entries => entries.Values
        .OrderBy(entry => entry.Id, StringComparer.Ordinal)
        .ThenBy(entry => EditionKey(entry.Edition), StringComparer.Ordinal);

    /// <summary>The manifests in a folder and the few levels below it.</summary>
    public static IEnumerable<string> Manifests(string root) =>
        Directory.EnumerateFiles(root, RuleSetSource.ManifestName, FewLevels).Order(StringComparer.Ordinal);

    /// <summary>
    /// Lets a released revision stand for its rule set, also where a link names that. Not thread-safe.
    /// </summary>
    public void Prefer(RuleSetEntry revision) => entries[revision.Name] = revision;

    /// <summary>The rule set named id@edition or id@edition:revision, or the newest edition of an id.</summary>
    public RuleSetEntry Find(string name, Place place)
    {
        if (name.Split(ReleasedRevision.Mark) is [var ruleSet, var revision] && !LooksLikePath(name))
            return RevisionOf(Find(ruleSet, place), revision, place);

        if (entries.TryGetValue(name, out var found)) return found;
        if (NewestEditionOf(name) is { } newest) return newest;
        throw place.Refusal(Codes.UnknownName, $"there is no rule set {PlainText.Quote(name)}", FixFor(name));
    }

    private static bool LooksLikePath(string name) => name.AsSpan().ContainsAny('/', '\\');

    /// <summary>Pads numbers, so that edition 10 follows edition 9.</summary>
    private static string EditionKey(string edition) =>
        string.Join('.', edition.Split('.', '-').Select(part => part.PadLeft(10, '0')));

    private RuleSetEntry? NewestEditionOf(string id) => Entries.LastOrDefault(entry => entry.Id == id);

    private string FixFor(string unknown)
    {
        if (LooksLikePath(unknown)) return "add a folder with --rules-dir, and name its rule set as id@edition";

        var names = Entries.Select(entry => entry.Name).ToList();
        var nearest = Spelling.Nearest(unknown, names) ?? NewestEditionOf(unknown.Split('@')[0])?.Name;
        var listing = string.Join(", ", names);
        return nearest is null ? $"use one of {listing}" : $"did you mean {nearest}? There are {listing}";
    }

    private RuleSetEntry RevisionOf(RuleSetEntry today, string revision, Place place)
    {
        if (released.TryGetValue($"{today.Name}{ReleasedRevision.Mark}{revision}", out var found)) return found;
        if (today.Rules.Info.Revision == revision) return today;
        var known = ReleasedRevision.Of(today.Id, today.Edition).Select(each => each.Revision);
        throw place.Refusal(
            Codes.UnknownName,
            $"{today.Name} has no revision {PlainText.Quote(revision)}",
            $"use one of {string.Join(", ", known.Append(today.Rules.Info.Revision).Distinct())}");
    }

    private int AddFolder(string root)
    {
        var found = new Dictionary<string, string>();
        foreach (var path in Manifests(root))
        {
            var label = RuleSetLabel.Read(path);
            if (!found.TryAdd(label.Name, path))
            {
                var fault = new Place(path, 1).Refusal(
                    Codes.Duplicate,
                    $"{label.Name} is also in {found[label.Name]}",
                    "give one of the two another id or edition");
                label = label with { Fault = fault };
            }

            entries[label.Name] = new RuleSetEntry(label, Path.GetDirectoryName(path), BaseOf);
        }

        return found.Count;
    }

    private RuleSetSource? BaseOf(RuleSetLabel overlay)
    {
        if (overlay.Extends is not var (name, _)) return null;
        CheckChain(overlay);

        // An overlay keeps running on the released revision that it pins, whatever has become of its base since.
        var pinned = released.Values.Where(entry => entry.Name == name)
            .FirstOrDefault(entry => entry.Source.Info.Sha256 == overlay.Pin);
        return (pinned ?? entries[name]).Source;
    }

    /// <summary>Follows the labels alone, because reading rule sets that extend each other would never end.</summary>
    private void CheckChain(RuleSetLabel overlay)
    {
        List<string> chain = [overlay.Name];
        var label = overlay;
        while (label.Extends is var (name, place))
        {
            if (chain.Contains(name))
            {
                throw place.Refusal(
                    Codes.Cycle,
                    $"the rule set extends itself: {string.Join(" → ", chain.Append(name))}",
                    "give the overlay an id of its own, and extend the rules that it changes");
            }

            if (chain.Count > Limits.OverlayDepth) throw OverlayPin.TooDeep(place);
            if (!entries.TryGetValue(name, out var basis)) throw OverlayPin.Absent(name, place);
            chain.Add(name);
            label = basis.Label;
        }
    }
}
