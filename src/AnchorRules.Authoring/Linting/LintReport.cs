namespace AnchorRules.Authoring;

/// <summary>What is wrong with a rule set.</summary>
public sealed class LintReport
{
    internal LintReport()
    {
    }

    /// <summary>The rule set as id@edition.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>Its identity; null if it cannot be used, for which the findings give the causes.</summary>
    public RuleSetInfo? RuleSet { get; internal init; }

    /// <summary>The errors and warnings, by file and line.</summary>
    public IReadOnlyList<LintFinding> Findings { get; internal init; } = [];

    /// <summary>Whether there is no finding.</summary>
    public bool IsClean => Findings.Count == 0;

    /// <summary>Reports in the JSON format of the command line.</summary>
    public static string ToJson(params IEnumerable<LintReport> reports) => ReportJson.Text(reports, ReportJson.Write);
}
