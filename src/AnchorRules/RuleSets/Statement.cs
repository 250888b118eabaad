using AnchorRules.Engine.Tracing;

namespace AnchorRules.RuleSets;

/// <summary>
/// One line about a rule: words, then a formula, then the condition under which it holds. Each may be absent.
/// </summary>
internal sealed record Statement(string Words, Term? Formula = null, Term? When = null)
{
    public override string ToString()
    {
        var formula = Formula is null ? "" : TermText.Of(Formula);
        var condition = When is null ? "" : $"if {TermText.Of(When)}";
        string[] parts = [Words, formula, condition];
        return string.Join(' ', parts.Where(part => part.Length > 0));
    }
}
