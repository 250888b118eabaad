using AnchorRules.Engine.Tracing;

namespace AnchorRules.Inspection;

/// <summary>How an aggregate joins the values of its members.</summary>
public enum AggregateKind
{
    /// <summary>Their sum.</summary>
    Sum,

    /// <summary>Their number.</summary>
    Count,

    /// <summary>The highest of them.</summary>
    Highest,

    /// <summary>The lowest of them.</summary>
    Lowest,

    /// <summary>Whether any is true.</summary>
    Any,

    /// <summary>Whether all are true.</summary>
    All,
}

/// <summary>A formula taken over the members of a collection, such as a sum over the anchors.</summary>
public sealed class AggregateFormula : Formula
{
    internal AggregateFormula(FoldTerm fold)
        : base(fold)
    {
        Kind = (AggregateKind)fold.Fold;
        Sign = TermText.Name(fold.Fold);
        Over = fold.Index;
        Body = OfOptional(fold.Body);
        Filter = OfOptional(fold.Filter);
    }

    /// <summary>How the members are joined.</summary>
    public AggregateKind Kind { get; }

    /// <summary>How that is written, such as <c>Σ</c> or <c>max</c>.</summary>
    public string Sign { get; }

    /// <summary>What it ranges over, such as <c>anchor</c>.</summary>
    public string Over { get; }

    /// <summary>The value of each member; null for a count.</summary>
    public Formula? Body { get; }

    /// <summary>The condition that picks the members; null for all of them.</summary>
    public Formula? Filter { get; }
}
