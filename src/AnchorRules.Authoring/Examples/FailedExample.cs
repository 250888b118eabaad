namespace AnchorRules.Authoring;

/// <summary>A worked example that does not hold.</summary>
public sealed class FailedExample
{
    internal FailedExample()
    {
    }

    /// <summary>The file.</summary>
    public string File { get; internal init; } = "";

    /// <summary>The line in that file.</summary>
    public int Line { get; internal init; }

    /// <summary>What it is meant to show.</summary>
    public string Title { get; internal init; } = "";

    /// <summary>Each way in which the outcome differs from what it expects.</summary>
    public IReadOnlyList<string> Faults { get; internal init; } = [];
}
