using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Problems;

namespace AnchorRules.RuleSets;

/// <summary>Finds rule sets as a user names them: by id@edition, or by a folder.</summary>
/// <param name="folders">The user's further rule sets.</param>
internal sealed class RuleSetLocator(IReadOnlyList<string> folders)
{
    private readonly RuleLibrary library = new(folders);

    public static RuleSetReference Only(IReadOnlyList<RuleSetReference> found, string folder)
    {
        if (found is [var only]) return only;
        throw new Place(folder).Refusal(
            Codes.Ambiguous,
            $"this folder holds {found.Count} rule sets",
            $"name one of {string.Join(", ", found.Select(each => each.Folder))}");
    }

    /// <summary>A folder that merely shares the name of a rule set, such as one of its cases, is not meant.</summary>
    public IReadOnlyList<RuleSetReference> All(string text)
    {
        var holdsRules = Directory.Exists(text) && RuleCatalog.Manifests(text).Any();
        return holdsRules || IsPath(text) ? InFolder(text) : [library.GetRuleSet(text)];
    }

    /// <summary>Here a name wins over a folder that shares it, which is likely the copy on the other side.</summary>
    public (RuleSetReference A, RuleSetReference B) Pair(string a, string b)
    {
        var folderA = IsPath(a) ? Only(InFolder(a), a) : null;
        var folderB = IsPath(b) ? Only(InFolder(b), b) : null;
        return (folderA ?? Named(a, folderB), folderB ?? Named(b, folderA));
    }

    private static string? FullPath(string? folder) =>
        folder is null ? null : Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));

    private bool IsPath(string text)
    {
        if (library.Catalog.Entries.Any(entry => entry.Name == text || entry.Id == text)) return false;
        return Path.Exists(text) || text.AsSpan().ContainsAny('/', '\\');
    }

    private List<RuleSetReference> InFolder(string folder)
    {
        if (File.Exists(folder))
        {
            throw new Place(folder).Refusal(
                Codes.Unreadable, "this is a file", $"name the folder that holds {RuleSetSource.ManifestName}");
        }

        var wider = new RuleLibrary([.. folders, folder]);
        var inside = RuleCatalog.Manifests(folder).Select(Path.GetDirectoryName).ToList();
        return [.. wider.GetRuleSets().Where(rules => inside.Contains(rules.Folder))];
    }

    private RuleSetReference Named(string name, RuleSetReference? other)
    {
        var named = library.GetRuleSet(name);
        if (named.Entry.Released is not null)
        {
            // The revision must also stand for its rule set where a link names that.
            var earlier = new RuleLibrary(folders);
            earlier.Catalog.Prefer(named.Entry);
            return new RuleSetReference(earlier, named.Entry);
        }

        // Beside the folder of a copy, its name means the original, even if the copy has taken its place here.
        if (other is null || FullPath(named.Folder) != FullPath(other.Folder)) return named;
        return new RuleLibrary().GetRuleSets().FirstOrDefault(shipped => shipped.Name == other.Name) ?? named;
    }
}
