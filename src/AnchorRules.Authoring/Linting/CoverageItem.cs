namespace AnchorRules.Authoring;

/// <summary>What a rule set does with a part of its document.</summary>
public enum CoverageStatus
{
    /// <summary>Rules calculate or check it.</summary>
    Encoded,

    /// <summary>It is left to the engineer, and a note says so.</summary>
    Engineer,

    /// <summary>It asks for nothing.</summary>
    Descriptive,
}

/// <summary>A clause, equation or table of the document.</summary>
public sealed class CoverageItem
{
    internal CoverageItem()
    {
    }

    /// <summary>Its number, as rules cite it.</summary>
    public string Item { get; internal init; } = "";

    /// <summary>Its subject.</summary>
    public string Title { get; internal init; } = "";

    /// <summary>What the manifest says of it.</summary>
    public CoverageStatus Status { get; internal init; }

    /// <summary>The ids of the rules and inputs that cite it.</summary>
    public IReadOnlyList<string> Rules { get; internal init; } = [];

    /// <summary>What results tell the engineer about it.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];
}
