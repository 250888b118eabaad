namespace AnchorRules.Engine.Problems;

/// <summary>Gathers faults, so that the user sees all of them at once. Not thread-safe.</summary>
internal sealed class ProblemList
{
    private readonly List<Problem> problems = [];
    private readonly HashSet<Problem> seen = [];

    public int Count => problems.Count;

    /// <summary>Whether further faults would be dropped, so that looking for them is wasted.</summary>
    public bool IsFull => problems.Count >= Limits.Problems;

    public void Add(string code, Place place, string cause, string mend) => Add(place.Problem(code, cause, mend));

    public void Add(Problem problem)
    {
        if (!IsFull && seen.Add(problem)) problems.Add(problem);
    }

    public void AddRange(IEnumerable<Problem> more)
    {
        foreach (var problem in more) Add(problem);
    }

    /// <summary>Runs a step that may refuse its input, and keeps the faults instead of stopping.</summary>
    public T? Catch<T>(Func<T> step)
        where T : class?
    {
        try
        {
            return step();
        }
        catch (InputException refusal)
        {
            AddRange(refusal.Problems);
            return null;
        }
    }

    public bool Mentions(string field) => problems.Exists(problem => problem.Field == field);

    public IReadOnlyList<Problem> Sorted() =>
        [.. problems.OrderBy(problem => problem.File, StringComparer.Ordinal).ThenBy(problem => problem.Line)];

    public void ThrowIfAny()
    {
        if (problems.Count > 0) throw new InputException(Sorted());
    }
}
