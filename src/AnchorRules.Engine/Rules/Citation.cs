using AnchorRules.Engine.Documents;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Rules;

/// <summary>Where in the guideline something stands.</summary>
/// <param name="Clause">The clause, such as <c>1.2 c)</c>.</param>
/// <param name="Equation">The number of an equation, or a table or figure with its word.</param>
/// <param name="Reading">The interpretation that the rule rests on, if the text leaves one open.</param>
internal sealed record Citation(string Clause, string? Equation = null, Reading? Reading = null)
{
    public static Citation None { get; } = new("");

    /// <summary>How well the encoding is founded, if the rule set says.</summary>
    public string? Evidence { get; init; }

    /// <summary>What the rules inside a file, block or use take from it.</summary>
    public Citation Inherited => new(Clause) { Evidence = Evidence };

    /// <summary>This citation with whatever <paramref name="source"/> states for itself.</summary>
    public Citation With(JToken? source)
    {
        if (source is null) return this;
        return this with
        {
            Clause = source.Text("clause") ?? Clause,
            Equation = source.Text("equation") ?? Equation,
            Reading = Reading.Of(source) ?? Reading,
            Evidence = source.Text("evidence") ?? Evidence,
        };
    }

    /// <summary>An equation number with its word; a table or figure has its own.</summary>
    public static string Label(string equation)
    {
        var hasItsWord = equation.StartsWith("Table", StringComparison.Ordinal)
            || equation.StartsWith("Fig", StringComparison.Ordinal);
        return hasItsWord ? equation : $"Eq. {equation}";
    }
}
