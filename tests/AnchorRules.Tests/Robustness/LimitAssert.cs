namespace AnchorRules.Tests.Robustness;

internal static class LimitAssert
{
    /// <summary>An input of the largest size works, and the next is refused with a word of what is too large.</summary>
    public static void Holds(int largest, string cause, Func<int, object> attempt)
    {
        Assert.NotNull(attempt(largest));
        Refuses(cause, () => attempt(largest + 1));
    }

    public static void Refuses(string cause, Func<object> attempt) => Assert.Contains(
        Assert.Throws<InputException>(attempt).Problems,
        problem => problem is { Code: "limit", File.Length: > 0, Mend.Length: > 0 }
            && problem.Cause.Contains(cause, StringComparison.Ordinal));
}
