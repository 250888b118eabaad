using AnchorRules.Authoring;
using AnchorRules.Engine.Problems;
using AnchorRules.RuleSets;

namespace AnchorRules.Web.Hosting;

/// <summary>Rule sets that have all been loaded, and what is wrong with the files on disk. Immutable.</summary>
/// <param name="Library">The last good rules.</param>
/// <param name="Refused">Why the files as they are now are not in use; empty if they are.</param>
/// <param name="Findings">What the lint says of the changed rule sets that are in use.</param>
internal sealed record LoadedRules(RuleLibrary Library, IReadOnlyList<Problem> Refused, IReadOnlyList<Problem> Findings)
{
    /// <summary>Changes whenever a result could.</summary>
    public string Version { get; } = string.Join('-', Library.RuleSets.Select(set => set.Sha256[..16]));
}

/// <summary>
/// The rules as they are on disk, or the last good ones. Each request compares the sizes and times of the files, which unlike a
/// watcher cannot miss an edit or report it late. Thread-safe.
/// </summary>
internal sealed class LiveRules
{
    private static readonly EnumerationOptions Below = new() { RecurseSubdirectories = true, MaxRecursionDepth = RuleCatalog.FolderDepth + 1 };

    private readonly Lock gate = new();
    private readonly IReadOnlyList<string> folders;
    private readonly Action<string> log;
    private LoadedRules current;
    private string stamp;

    /// <exception cref="InputException">A rule set cannot be used, and there are no good rules yet to fall back on.</exception>
    public LiveRules(IReadOnlyList<string> folders, Action<string> log)
    {
        (this.folders, this.log) = (folders, log);
        stamp = Stamp();
        current = Load(refuseLintErrors: false);
    }

    public LoadedRules Current()
    {
        lock (gate)
        {
            // Files that changed while they were read may be half of one edit, so they are read again.
            var before = current;
            for (var now = Stamp(); now != stamp; now = Stamp()) (stamp, current) = (now, Reload(before));
            if (current != before) Tell(before);
            return current;
        }
    }

    private void Tell(LoadedRules before)
    {
        if (current.Refused.Count > 0) log("The edited rules cannot be used, and the last good ones stay in use:");
        else if (current.Version != before.Version || before.Refused.Count > 0) log("The rules were reloaded.");
        foreach (var problem in current.Refused) log(problem.ToString());
    }

    private LoadedRules Reload(LoadedRules good)
    {
        try
        {
            return Load(refuseLintErrors: true);
        }
        catch (InputException refusal)
        {
            return good with { Refused = refusal.Problems };
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return good with { Refused = [new Place("").Problem(Codes.Unreadable, fault.Message, "check the rules folder")] };
        }
    }

    /// <summary>A library reads lazily, so every rule set is read here: later the files may be broken.</summary>
    private LoadedRules Load(bool refuseLintErrors)
    {
        var (library, problems) = (new RuleLibrary(folders), new ProblemList());
        foreach (var entry in library.Catalog.Entries) problems.Catch(() => entry.Rules);
        problems.ThrowIfAny();

        var findings = library.GetRuleSets()
            .Where(rules => !rules.Info.Shipped)
            .SelectMany(rules => rules.Lint().Findings)
            .ToList();
        var errors = findings.Where(finding => finding.Severity == LintSeverity.Error);
        if (refuseLintErrors) problems.AddRange(errors.Select(finding => finding.Problem));
        problems.ThrowIfAny();
        return new(library, [], findings.ConvertAll(finding => finding.Problem));
    }

    private string Stamp()
    {
        try
        {
            var files = folders.Prepend(RuleCatalog.InstalledFolder)
                .Where(Directory.Exists)
                .SelectMany(folder => new DirectoryInfo(folder).EnumerateFiles("*.json", Below));
            return string.Join('\n', files.Select(Mark).Order(StringComparer.Ordinal));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return fault.Message;
        }

        static string Mark(FileInfo listed)
        {
            var file = listed.LinkTarget is null ? listed : listed.ResolveLinkTarget(returnFinalTarget: true) as FileInfo;
            return file is { Exists: true } ? FormattableString.Invariant($"{listed.FullName} {file.Length} {file.LastWriteTimeUtc.Ticks}") : listed.FullName;
        }
    }
}
