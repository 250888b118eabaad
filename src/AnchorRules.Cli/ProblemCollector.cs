namespace AnchorRules.Cli;

/// <summary>
/// Gathers the faults of several files, so that one that cannot be used does not hide those of the others.
/// </summary>
internal sealed class ProblemCollector
{
    private readonly List<Problem> problems = [];

    public IReadOnlyList<Problem> Problems => problems.Count == 0 ? [] : InputException.Combine(problems).Problems;

    /// <summary>What a step gives, or null if it refuses its input.</summary>
    public T? Catch<T>(Func<T> step)
        where T : class
    {
        try
        {
            return step();
        }
        catch (InputException refusal)
        {
            problems.AddRange(refusal.Problems);
            return null;
        }
    }

    public void ThrowIfAny()
    {
        if (problems.Count > 0) throw InputException.Combine(problems);
    }
}
