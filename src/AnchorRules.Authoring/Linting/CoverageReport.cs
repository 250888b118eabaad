namespace AnchorRules.Authoring;

/// <summary>Which parts of its document a rule set encodes.</summary>
public sealed class CoverageReport
{
    internal CoverageReport()
    {
    }

    /// <summary>The rule set.</summary>
    public RuleSetInfo RuleSet { get; internal init; } = null!;

    /// <summary>What its manifest lists. A manifest that lists nothing claims nothing.</summary>
    public IReadOnlyList<CoverageItem> Items { get; internal init; } = [];

    /// <summary>Where the manifest is not true to the rules.</summary>
    public IReadOnlyList<LintFinding> Findings { get; internal init; } = [];

    /// <summary>Whether there is no finding.</summary>
    public bool IsClean => Findings.Count == 0;

    /// <summary>Reports in the JSON format of the command line.</summary>
    public static string ToJson(params IEnumerable<CoverageReport> reports) =>
        ReportJson.Text(reports, ReportJson.Write);
}
