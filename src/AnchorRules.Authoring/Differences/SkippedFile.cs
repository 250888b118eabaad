namespace AnchorRules.Authoring;

/// <summary>A case of another rule set, or a file in a folder that names none.</summary>
public sealed class SkippedFile
{
    internal SkippedFile()
    {
    }

    /// <summary>The file.</summary>
    public string File { get; internal init; } = "";

    /// <summary>The rule set that it names.</summary>
    public string? RuleSet { get; internal init; }
}
