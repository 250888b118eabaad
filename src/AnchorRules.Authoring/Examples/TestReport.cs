namespace AnchorRules.Authoring;

/// <summary>Whether the worked examples of a rule set hold, and how much of it they pin down.</summary>
public sealed class TestReport
{
    internal TestReport()
    {
    }

    /// <summary>The rule set.</summary>
    public RuleSetInfo RuleSet { get; internal init; } = null!;

    /// <summary>How many examples ran.</summary>
    public int ExampleCount { get; internal init; }

    /// <summary>Those that do not hold.</summary>
    public IReadOnlyList<FailedExample> Failed { get; internal init; } = [];

    /// <summary>How many rules and branches were measured.</summary>
    public int BranchCount { get; internal init; }

    /// <summary>Those that no example reaches.</summary>
    public IReadOnlyList<UnreachedBranch> Unreached { get; internal init; } = [];

    /// <summary>Null if mutation was not asked for, or an example does not hold.</summary>
    public MutationScore? Mutation { get; internal init; }

    /// <summary>
    /// Whether all examples hold, they reach every branch, and they notice enough of any changes tried.
    /// </summary>
    public bool IsClean => Failed.Count == 0 && Unreached.Count == 0 && Mutation is null or { IsEnough: true };

    /// <summary>Reports in the JSON format of the command line.</summary>
    public static string ToJson(params IEnumerable<TestReport> reports) => ReportJson.Text(reports, ReportJson.Write);
}
