using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Commands.Rules;

/// <summary>
/// A report for each of some rule sets. One that cannot be used is reported, and holds up no other.
/// </summary>
internal sealed class RuleSetReports<T>
    where T : class
{
    private readonly int wanted;

    public RuleSetReports(IReadOnlyList<RuleSetReference> ruleSets, Screen screen, Func<RuleSetReference, T> report)
    {
        var collector = new ProblemCollector();
        wanted = ruleSets.Count;
        All = [.. ruleSets.Select(rules => collector.Catch(() => report(rules))).OfType<T>()];
        screen.WriteError(collector.Problems);
    }

    public List<T> All { get; }

    public int ToExitCode(Predicate<T> isClean)
    {
        if (All.Count < wanted) return ExitCode.Unusable;
        return All.TrueForAll(isClean) ? ExitCode.Success : ExitCode.Failure;
    }
}
