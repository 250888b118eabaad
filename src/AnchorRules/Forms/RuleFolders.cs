using AnchorRules.Engine.Problems;
using AnchorRules.RuleSets;
using AnchorRules.Threading;

namespace AnchorRules.Forms;

/// <summary>
/// The rules beside the program and in further folders, for a program that runs while they are edited. Thread-safe.
/// </summary>
/// <param name="folders">As for a <see cref="RuleLibrary"/>.</param>
public sealed class RuleFolders(params IEnumerable<string> folders)
{
    private static readonly EnumerationOptions Below = new()
    {
        RecurseSubdirectories = true,
        MaxRecursionDepth = RuleCatalog.FolderDepth + 1,
    };

    private readonly string[] folders = [.. folders];

    /// <summary>
    /// A text to compare with an earlier one. It changes with the name, size or time of any rule file.
    /// </summary>
    public string ReadStamp()
    {
        try
        {
            var files = folders.Prepend(RuleCatalog.InstalledFolder)
                .Where(Directory.Exists)
                .SelectMany(folder => new DirectoryInfo(folder).EnumerateFiles("*.json", Below));
            return string.Join('\n', files.Select(StampOf).Order(StringComparer.Ordinal));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return fault.Message;
        }
    }

    /// <summary>A library that has read all its rule sets, so that no later edit can reach it.</summary>
    /// <exception cref="InputException">A folder or a rule set cannot be used.</exception>
    public RuleLibrary Load(CancellationToken cancel = default)
    {
        try
        {
            return Interruptible.Run(() => LoadAll(cancel), cancel);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new Place("").Refusal(Codes.Unreadable, fault.Message, "check the rules folder");
        }
    }

    private static string StampOf(FileInfo listed)
    {
        var target = listed.LinkTarget is null ? listed : listed.ResolveLinkTarget(returnFinalTarget: true);
        if (target is not FileInfo { Exists: true } file) return listed.FullName;
        return FormattableString.Invariant($"{listed.FullName} {file.Length} {file.LastWriteTimeUtc.Ticks}");
    }

    private RuleLibrary LoadAll(CancellationToken cancel)
    {
        var library = new RuleLibrary(folders);
        var problems = new ProblemList();
        foreach (var rules in library.GetRuleSets())
        {
            cancel.ThrowIfCancellationRequested();
            problems.Catch(() => rules.Info);
        }

        problems.ThrowIfAny();
        return library;
    }
}
