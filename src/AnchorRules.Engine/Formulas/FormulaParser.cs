using System.Globalization;
using System.Text.RegularExpressions;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using NCalc;
using NCalc.Exceptions;

namespace AnchorRules.Engine.Formulas;

/// <summary>
/// Hands a formula to NCalc's parser. Two spellings are first put into NCalc's own: a dotted name goes into brackets,
/// and a number with a unit becomes a call of <see cref="UnitFunction"/>. Parses each text once. Not thread-safe.
/// </summary>
internal sealed partial class FormulaParser
{
    public const string UnitFunction = "Unit";

    private static readonly LogicalExpressionParserOptions Options = new()
    {
        IntegerNumberType = IntegerNumberType.Int64,
    };

    private readonly Dictionary<string, LogicalExpression> parsed = [];

    public LogicalExpression Parse(string formula, Place place)
    {
        if (parsed.TryGetValue(formula, out var known)) return known;
        if (formula.Length > Limits.FormulaLength)
        {
            throw place.Refusal(
                Codes.Limit,
                $"the formula is longer than {Limits.FormulaLength} characters",
                "split it into several rules");
        }

        var text = ToNCalc(formula, place);
        CheckNesting(text, place);
        try
        {
            var tree = LogicalExpressionParser.Parse(
                text, Options, CultureInfo.InvariantCulture, CancellationToken.None);
            parsed[formula] = tree;
            return tree;
        }
        catch (Exception error) when (
            error is NCalcException or FormatException or OverflowException or InvalidOperationException)
        {
            throw place.Refusal(
                Codes.Syntax,
                $"{PlainText.Quote(formula)} is not a formula",
                "look for a missing operator, comma or bracket");
        }
    }

    /// <summary>
    /// The formula in NCalc's own spelling. Every character must belong to a token that the language allows.
    /// </summary>
    public static string ToNCalc(string formula, Place place) =>
        Token().Replace(formula, token => Respell(token, place));

    private static string Respell(Match token, Place place)
    {
        var text = token.Value;
        if (token.Groups["other"].Success)
            throw place.Refusal(Codes.Forbidden, $"{text} is not allowed in a formula", InsteadOf(text));

        var unit = token.Groups["unit"];
        if (unit.Success) return $"{UnitFunction}({token.Groups["number"].Value}, '{unit.Value}')";

        var isKeyword = text is "and" or "or" or "not" or "true" or "false";
        return token.Groups["name"].Success && !isKeyword ? $"[{text}]" : text;
    }

    private static string InsteadOf(string forbidden) => forbidden switch
    {
        "^" or "**" => "write Pow(base, exponent)",
        "&" or "&&" => "write and",
        "|" or "||" => "write or",
        "!" => "write not",
        "=" => "write ==",
        "?" or ":" => "write if(condition, a, b)",
        "\"" or "'" => "put a word in single quotes",
        _ => "use + - * /, comparisons, and, or, not, and the listed functions",
    };

    private static void CheckNesting(string text, Place place)
    {
        var depth = 0;
        var inWord = false;
        foreach (var c in text)
        {
            if (c == '\'') inWord = !inWord;
            if (inWord) continue;

            if (c == '(') depth++;
            if (c == ')' && depth > 0) depth--;
            if (depth > Limits.FormulaDepth)
            {
                throw place.Refusal(
                    Codes.Limit,
                    $"brackets are nested more than {Limits.FormulaDepth} deep",
                    "split the formula into several rules");
            }
        }
    }

    [GeneratedRegex(
        """
        '[^'\\]*'
        | (?<number>[0-9]+(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?)
          (?:\ +(?<unit>%|(?!(?:and|or)\b)[A-Za-z]+[234]?(?:/[A-Za-z]+[234]?)?\b))?
        | (?!(?:and|or|not)\b) [A-Za-z][A-Za-z0-9]* \s* \(
        | (?<name>[A-Za-z][A-Za-z0-9_]*(?:\.[A-Za-z0-9_]+)*)
        | (?<other>\*\*|&&|\|\||<<|>>|<>)
        | [<>=!]=
        | [-+*/<>(),\ \t\r\n]
        | (?<other>[\s\S])
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token();
}
