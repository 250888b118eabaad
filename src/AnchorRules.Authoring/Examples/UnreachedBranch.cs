namespace AnchorRules.Authoring;

/// <summary>A rule, or a branch of one, that no worked example reaches.</summary>
public sealed class UnreachedBranch
{
    internal UnreachedBranch()
    {
    }

    /// <summary>The file.</summary>
    public string File { get; internal init; } = "";

    /// <summary>The line in that file.</summary>
    public int Line { get; internal init; }

    /// <summary>The id of the rule.</summary>
    public string Rule { get; internal init; } = "";

    /// <summary>What it is, such as <c>rule</c>, <c>case</c>, <c>waiver</c> or <c>row</c>.</summary>
    public string Kind { get; internal init; } = "";

    /// <summary>What an example must bring about, in words.</summary>
    public string Needs { get; internal init; } = "";
}
