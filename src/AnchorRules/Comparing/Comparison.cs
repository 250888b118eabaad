using AnchorRules.Comparing;
using AnchorRules.Results;

namespace AnchorRules;

/// <summary>One case under two rule sets. If either refuses the case, all the lists are empty. Thread-safe.</summary>
public sealed class Comparison
{
    internal Comparison(CaseFile anchorage, ComparedSide a, ComparedSide b) => (Case, A, B) = (anchorage, a, b);

    /// <summary>The case.</summary>
    public CaseFile Case { get; }

    /// <summary>What the first rule set makes of it.</summary>
    public ComparedSide A { get; }

    /// <summary>What the second rule set makes of it.</summary>
    public ComparedSide B { get; }

    /// <summary>The worse of the two verdicts; null if a rule set refuses the case.</summary>
    public Verdict? Verdict => A.Result is { } a && B.Result is { } b ? (Verdict)Math.Max((int)a.Verdict, (int)b.Verdict) : null;

    /// <summary>Whether a check, requirement or result differs, or a rule set refuses the case.</summary>
    public bool Differs => Verdict is null || Checks.Any(row => row.Differs) || Requirements.Any(row => row.Differs) || Results.Any(row => row.Differs);

    /// <summary>Each check at its worst over all loads.</summary>
    public IReadOnlyList<Compared<GoverningCheck>> Checks { get; internal init; } = [];

    /// <summary>The requirements that are broken under either rule set. A side that does not break one has no message.</summary>
    public IReadOnlyList<Compared<Message>> Requirements { get; internal init; } = [];

    /// <summary>What the rule sets derive rather than check.</summary>
    public IReadOnlyList<Compared<TraceStep>> Results { get; internal init; } = [];

    /// <summary>The root causes of all differences, each once, the decisive ones first.</summary>
    public IReadOnlyList<RootCause> Causes { get; internal init; } = [];

    /// <summary>The comparison in the JSON format of the command line.</summary>
    public string ToJson() => JsonOutput.Text(writer => writer.WriteObject(null, this, ComparisonJson.Members));

    /// <summary>The positions in <see cref="Causes"/> of those behind a row.</summary>
    internal IEnumerable<int> CausesOf<T>(Compared<T> row)
        where T : class => Causes.Index().Where(cause => row.Causes.Contains(cause.Item)).Select(cause => cause.Index);
}

/// <summary>What one rule set makes of a case.</summary>
/// <param name="RuleSet">The rule set.</param>
/// <param name="Result">Its whole result; null if it refuses the case.</param>
/// <param name="Problems">Why it refuses the case.</param>
public sealed record ComparedSide(RuleSetInfo RuleSet, CaseResult? Result, IReadOnlyList<Problem> Problems);

/// <summary>A check, requirement or result under both rule sets.</summary>
/// <typeparam name="T">What each side says of it.</typeparam>
/// <param name="Id">The id that the two sides share.</param>
/// <param name="Title">The subject in words.</param>
/// <param name="A">Under the first rule set; null if that has nothing to say.</param>
/// <param name="B">Under the second.</param>
/// <param name="Differs">Whether the outcomes differ by more than rounding. Clause numbers and wording do not count.</param>
/// <param name="Causes">Those of <see cref="Comparison.Causes"/> that lie behind the difference.</param>
public sealed record Compared<T>(string Id, string Title, T? A, T? B, bool Differs, IReadOnlyList<RootCause> Causes)
    where T : class;
