namespace AnchorRules.Inspection;

/// <summary>One of <see cref="RuleDescription.Lines"/> in its parts: words, a formula, then its condition.</summary>
public sealed class RuleLine
{
    internal RuleLine(string words, Formula? formula, Formula? condition)
    {
        Words = words;
        Formula = formula;
        Condition = condition;
    }

    /// <summary>What leads the line; may be empty.</summary>
    public string Words { get; }

    /// <summary>The formula, if there is one.</summary>
    public Formula? Formula { get; }

    /// <summary>The condition under which the line holds, if there is one.</summary>
    public Formula? Condition { get; }
}
