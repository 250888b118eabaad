using AnchorRules.Engine;

namespace AnchorRules;

/// <summary>A case, table, product, record or rule set cannot be used. Holds every fault that was found.</summary>
public sealed class InputException : Exception
{
    internal InputException(params IReadOnlyList<Problem> problems)
        : base(string.Join(Environment.NewLine, problems))
    {
        Problems = problems;
    }

    /// <summary>The most faults that one exception holds. With so many, there may be more.</summary>
    public static int MostProblems => Limits.Problems;

    /// <summary>The faults, by file and line. Never empty.</summary>
    public IReadOnlyList<Problem> Problems { get; }

    /// <summary>One exception for faults of a program's own, or for those of several calls. Each stands once.</summary>
    /// <exception cref="ArgumentException">There is no fault.</exception>
    public static InputException Of(params IEnumerable<Problem> problems)
    {
        ArgumentNullException.ThrowIfNull(problems);
        var list = new ProblemList();
        list.AddRange(problems);
        if (list.Count == 0) throw new ArgumentException("There is no fault.", nameof(problems));
        return new InputException(list.Sorted());
    }
}
