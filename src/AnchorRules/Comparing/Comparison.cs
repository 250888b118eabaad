using AnchorRules.Comparing;
using AnchorRules.Results;

namespace AnchorRules;

/// <summary>One case under two rule sets. If either refuses the case, all the lists are empty. Thread-safe.</summary>
public sealed class Comparison
{
    internal Comparison(CaseFile anchorage, ComparedSide a, ComparedSide b)
    {
        Case = anchorage;
        A = a;
        B = b;
    }

    /// <summary>The case.</summary>
    public CaseFile Case { get; }

    /// <summary>What the first rule set makes of it.</summary>
    public ComparedSide A { get; }

    /// <summary>What the second rule set makes of it.</summary>
    public ComparedSide B { get; }

    /// <summary>The worse of the two verdicts; null if a rule set refuses the case.</summary>
    public Verdict? Verdict
    {
        get
        {
            if (A.Result is not { } a || B.Result is not { } b) return null;
            return a.Verdict > b.Verdict ? a.Verdict : b.Verdict;
        }
    }

    /// <summary>Whether a check, requirement or result differs, or a rule set refuses the case.</summary>
    public bool Differs =>
        Verdict is null
        || Checks.Any(row => row.Differs)
        || Requirements.Any(row => row.Differs)
        || Results.Any(row => row.Differs);

    /// <summary>Each check at its worst over all loads.</summary>
    public IReadOnlyList<Compared<GoverningCheck>> Checks { get; internal init; } = [];

    /// <summary>
    /// The requirements that are broken under either rule set. A side that does not break one has no message.
    /// </summary>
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
