namespace AnchorRules;

/// <summary>A check, requirement or result under both rule sets.</summary>
/// <typeparam name="T">What each side says of it.</typeparam>
/// <param name="Id">The id that the two sides share.</param>
/// <param name="Title">The subject in words.</param>
/// <param name="A">Under the first rule set; null if that has nothing to say.</param>
/// <param name="B">Under the second.</param>
/// <param name="Differs">
/// Whether the outcomes differ by more than rounding. Clause numbers and wording do not count.
/// </param>
/// <param name="Causes">Those of <see cref="Comparison.Causes"/> that lie behind the difference.</param>
public sealed record Compared<T>(string Id, string Title, T? A, T? B, bool Differs, IReadOnlyList<RootCause> Causes)
    where T : class;
