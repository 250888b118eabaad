using AnchorRules.Authoring;
using AnchorRules.Forms;

namespace AnchorRules.Web.Hosting;

/// <summary>
/// The rules as they are on disk, or the last good ones. Each request compares the sizes and times of the files, which
/// unlike a watcher cannot miss an edit or report it late. Thread-safe.
/// </summary>
internal sealed class LiveRules
{
    private readonly Lock gate = new();
    private readonly RuleFolders folders;
    private readonly Action<string> log;
    private Task lastRefresh = Task.CompletedTask;
    private LoadedRules current;
    private string stamp;

    /// <exception cref="InputException">A rule set cannot be used, and there are no good rules yet.</exception>
    public LiveRules(RuleFolders folders, Action<string> log)
    {
        this.folders = folders;
        this.log = log;
        stamp = folders.ReadStamp();
        current = Load(refuseLintErrors: false);
    }

    /// <param name="cancel">Stops the wait. A reload goes on, since the next request needs it too.</param>
    public Task<LoadedRules> CurrentAsync(CancellationToken cancel)
    {
        lock (gate)
        {
            var refresh = lastRefresh.ContinueWith(_ => Refresh(), TaskScheduler.Default);
            lastRefresh = refresh;
            return refresh.WaitAsync(cancel);
        }
    }

    private LoadedRules Refresh()
    {
        // Files that changed while they were read may be half of one edit, so they are read again.
        var before = current;
        for (var now = folders.ReadStamp(); now != stamp; now = folders.ReadStamp())
        {
            current = Reload(before);
            stamp = now;
        }

        if (current != before) LogChange(before);
        return current;
    }

    private void LogChange(LoadedRules before)
    {
        if (current.Refused.Count > 0)
        {
            log("The edited rules cannot be used, and the last good ones stay in use:");
            foreach (var problem in current.Refused) log(problem.ToString());
        }
        else if (current.Version != before.Version || before.Refused.Count > 0)
        {
            log("The rules were reloaded.");
        }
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
    }

    private LoadedRules Load(bool refuseLintErrors)
    {
        var library = folders.Load();
        var findings = library.GetRuleSets()
            .Where(rules => !rules.Info.Shipped)
            .SelectMany(rules => rules.Lint().Findings)
            .ToList();
        var errors = findings.FindAll(finding => finding.Severity == LintSeverity.Error);
        if (refuseLintErrors && errors.Count > 0) throw InputException.Combine(errors.Select(error => error.Problem));
        return new LoadedRules(library, [], findings.ConvertAll(finding => finding.Problem));
    }
}
