using System.Globalization;
using System.Text.RegularExpressions;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;
using AnchorRules.RuleSets;
using AnchorRules.Solvers;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Authoring.Linting;

/// <summary>
/// Finds formulas that load, but that a person may read otherwise than the engine does: a decimal comma between
/// arguments, and a slash after a unit.
/// </summary>
internal sealed partial class FormulaSlips(RuleSet rules)
{
    public static List<Problem> In(RuleSet rules)
    {
        if (!new FormulaSlips(rules).Problems().Any()) return [];

        // Equal conditions share one quantity, which knows only the first of their places.
        var apart = RuleSet.Load(rules.Source, Ports.Solvers, keepConditionsApart: true);
        return [.. new FormulaSlips(apart).Problems()];
    }

    private IEnumerable<Problem> Problems() =>
        from formula in Formulas()
        from Match token in Token().Matches((string)formula!)
        let problem = DecimalComma(token, formula) ?? Slash(token, formula)
        where problem is not null
        select problem;

    /// <summary>Each slip has a number in it, and a bound number knows its formula, under whatever key.</summary>
    private IEnumerable<JToken> Formulas() => rules.Quantities
        .SelectMany(quantity => quantity.Branches)
        .SelectMany(branch => branch.Formula?.Walk() ?? [])
        .OfType<Constant>()
        .Where(constant => constant.Type.Kind == DataKind.Number && constant.Site.Token.Type == JTokenType.String)
        .Select(constant => constant.Site.Token)
        .Distinct<JToken>(ReferenceEqualityComparer.Instance);

    private static Problem? DecimalComma(Match token, JToken formula)
    {
        if (!token.Groups["next"].Success) return null;
        var left = token.Groups["number"].Value;
        var right = token.Groups["next"].Value;
        var written = $"{left},{right}";
        if (!OneNumber().IsMatch(written)) return null;
        var number = right.Contains('.', StringComparison.Ordinal)
            ? left + right
            : $"{left.Replace(".", "", StringComparison.Ordinal)}.{right}";
        return RulePlace.Of(formula).Problem(
            Codes.Ambiguous,
            $"the comma in {written} parts two arguments, and does not make one number",
            $"write {number} for one number, or {left}, {right} with a space for two");
    }

    private Problem? Slash(Match token, JToken formula)
    {
        var below = token.Groups["below"].Value;
        var above = token.Groups["above"].Value;
        if (Unit.Parse($"{above}/{below}") is not { } unit) return null;

        var number = token.Groups["number"].Value;
        var written = $"{number} {above}{token.Groups["slash"].Value}{below}";
        var isUnit = token.Groups["slash"].Value == "/";
        var place = RulePlace.Of(formula);
        if (Sees(formula, below))
        {
            var reading = isUnit ? $"a number in the unit {unit.Name}" : $"a division by the name {below}";
            return place.Problem(
                Codes.Ambiguous,
                $"{written} is read as {reading}, but {below} is both a unit and a name here",
                $"write ({number} {above}) / {below} to divide by the name, "
                + $"or ({number} {above} / 1 {below}) for the unit");
        }

        if (!isUnit || unit.Dimension != Dimension.None) return null;
        return place.Problem(
            Codes.Ambiguous,
            $"the unit of {written} cancels, so it is read as the plain number {NumberOf(number, unit)}",
            $"write that number, or ({number} {above}) / NAME to divide by a quantity");
    }

    private static string NumberOf(string number, Unit unit) =>
        Unit.One.Format(unit.ToBase(double.Parse(number, CultureInfo.InvariantCulture)), 6);

    /// <summary>A formula sees the names of the rule set, and those of the block that it stands in.</summary>
    private bool Sees(JToken formula, string name)
    {
        var local = rules.Book.Blocks.Select(block => block.Json)
            .Where(block => formula.Ancestors().Any(owner => ReferenceEquals(owner, block)))
            .SelectMany(block => block.Objects("parameters").Concat(block.Objects("rules")));
        return rules.Find(name) is { Role: not (Role.Requirement or Role.Note or Role.Call) }
            || rules.Indices.Any(index => index.Name == name)
            || local.Any(own => own.Text("id") == name && own.Text("kind") is null or "value" or "check");
    }

    /// <summary>A number with what follows it. Words and names are matched only to pass over their digits.</summary>
    [GeneratedRegex(
        """
        '[^']*'
        | [A-Za-z][\w.]*
        | (?<number>[0-9]+(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?)
          (?= ,(?<next>[0-9]+(?:\.[0-9]+)?)
            | \ +(?<above>[A-Za-z]+[234]?) (?<slash>\s*/\s*) (?<below>[A-Za-z][\w.]*)
            | )
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token();

    /// <summary>As in 0,7 or 1.250,5 or 1,250.5. Nobody takes 0.5,1 for one number.</summary>
    [GeneratedRegex(@"^(?:[0-9]+,[0-9]+|[1-9][0-9]{0,2}(?:\.[0-9]{3},[0-9]+|,[0-9]{3}\.[0-9]+))\z")]
    private static partial Regex OneNumber();
}
