namespace AnchorRules;

/// <summary>A case, table, product, record or rule set cannot be used. Holds every fault that was found.</summary>
public sealed class InputException : Exception
{
    internal InputException(params IReadOnlyList<Problem> problems)
        : base(string.Join(Environment.NewLine, problems))
    {
        Problems = problems;
    }

    /// <summary>The faults, by file and line. Never empty.</summary>
    public IReadOnlyList<Problem> Problems { get; }
}
