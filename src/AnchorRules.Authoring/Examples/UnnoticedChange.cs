namespace AnchorRules.Authoring;

/// <summary>A slip in a rule that no worked example would notice.</summary>
public sealed class UnnoticedChange
{
    internal UnnoticedChange()
    {
    }

    /// <summary>The file.</summary>
    public string File { get; internal init; } = "";

    /// <summary>The line in that file.</summary>
    public int Line { get; internal init; }

    /// <summary>The id of the rule.</summary>
    public string Rule { get; internal init; } = "";

    /// <summary>The part of the rule as it is.</summary>
    public string Before { get; internal init; } = "";

    /// <summary>That part with the slip.</summary>
    public string After { get; internal init; } = "";
}
