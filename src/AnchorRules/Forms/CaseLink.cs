using AnchorRules.Cases;

namespace AnchorRules.Forms;

/// <summary>A key under which a case holds another case, whose results become its inputs. Immutable.</summary>
public sealed class CaseLink
{
    private readonly Link link;

    internal CaseLink(Link link) => this.link = link;

    /// <summary>The top-level key.</summary>
    public string Key => link.Key;

    /// <summary>The rule set of the linked case, as id@edition.</summary>
    public string RuleSet => link.RuleSet;

    /// <summary>The <see cref="TraceStep.Origin"/> of the inputs that it gives.</summary>
    public string Origin => link.Origin;

    /// <summary>The link in words.</summary>
    public string Label => link.Label;
}
