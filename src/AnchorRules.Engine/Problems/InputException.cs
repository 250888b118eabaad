using AnchorRules.Engine.Problems;

namespace AnchorRules;

/// <summary>A case, table, product, record or rule set cannot be used. Holds every fault that was found.</summary>
public sealed class InputException : Exception
{
    /// <summary>Refuses an input for these faults, in this order.</summary>
    /// <exception cref="ArgumentException">There is no fault.</exception>
    public InputException(params IReadOnlyList<Problem> problems)
        : base(string.Join(Environment.NewLine, problems))
    {
        if (problems.Count == 0) throw new ArgumentException("There is no fault.", nameof(problems));
        Problems = [.. problems];
    }

    /// <summary>The most faults that the library gathers. With so many, there may be more.</summary>
    public static int MostProblems => Limits.Problems;

    /// <summary>The faults, by file and line. Never empty.</summary>
    public IReadOnlyList<Problem> Problems { get; }

    /// <summary>One exception for the faults of several calls: each once, by file and line, up to the most.</summary>
    /// <exception cref="ArgumentException">There is no fault.</exception>
    public static InputException Combine(IEnumerable<Problem> problems)
    {
        ArgumentNullException.ThrowIfNull(problems);
        var list = new ProblemList();
        list.AddRange(problems);
        return new InputException(list.Sorted());
    }
}
