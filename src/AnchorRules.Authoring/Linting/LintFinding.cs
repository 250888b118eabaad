using AnchorRules.Results;

namespace AnchorRules.Authoring;

/// <summary>How much a finding weighs.</summary>
public enum LintSeverity
{
    /// <summary>The rules are refused, or can give a wrong result or none.</summary>
    Error,

    /// <summary>The rules work, but something in them is likely a slip.</summary>
    Warning,
}

/// <summary>One thing that is wrong with a rule set.</summary>
public sealed class LintFinding
{
    internal LintFinding(LintSeverity severity, Problem problem)
    {
        Severity = severity;
        Problem = problem;
    }

    /// <summary>How much it weighs.</summary>
    public LintSeverity Severity { get; }

    /// <summary>Where it is, and what to do. Its field is the id of the rule.</summary>
    public Problem Problem { get; }

    /// <summary>The finding on one line.</summary>
    public override string ToString() => $"{Severity.Word()} {Problem.Code}: {Problem}";
}
