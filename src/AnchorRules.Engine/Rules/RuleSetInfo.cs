namespace AnchorRules;

/// <summary>The identity of a rule set.</summary>
public sealed record RuleSetInfo
{
    internal RuleSetInfo()
    {
    }

    /// <summary>The name that all editions of the document share.</summary>
    public string Id { get; internal init; } = "";

    /// <summary>The edition of the document.</summary>
    public string Edition { get; internal init; } = "";

    /// <summary>The revision of the encoding.</summary>
    public string Revision { get; internal init; } = "";

    /// <summary>The SHA-256 of the content, which comments, white space and line ends do not change.</summary>
    public string Sha256 { get; internal init; } = "";

    /// <summary>The title of the document.</summary>
    public string Title { get; internal init; } = "";

    /// <summary><c>current</c>, <c>superseded</c> or <c>draft</c>.</summary>
    public string Status { get; internal init; } = "";

    /// <summary>What superseded it: a rule set as id@edition, or the name of a document.</summary>
    public string? Successor { get; internal init; }

    /// <summary>Whether the content is exactly what came with this version of the product.</summary>
    public bool Shipped { get; internal init; }

    /// <summary>For an overlay, the rule set that it extends.</summary>
    public RuleSetInfo? Extends { get; internal init; }

    /// <summary>The rule set as id@edition.</summary>
    public string Name => $"{Id}@{Edition}";

    /// <summary>Enough of the hash for a reader to tell a copy from its original.</summary>
    internal string ShortHash => Sha256[..12];
}
