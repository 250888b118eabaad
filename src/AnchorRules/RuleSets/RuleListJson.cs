using System.Text.Json;
using AnchorRules.Results;

namespace AnchorRules.RuleSets;

/// <summary>The rules of a rule set in the JSON format of the command line.</summary>
internal static class RuleListJson
{
    public static string Text(RuleSetInfo set, List<RuleDescription> rules) =>
        JsonOutput.Text(writer => writer.WriteObject(null, rules, (_, _) => Members(writer, set, rules)));

    /// <summary>Where a rule stands and what it says.</summary>
    public static void Statement(Utf8JsonWriter writer, RuleDescription rule)
    {
        writer.WriteIfAny("clause", rule.Clause);
        writer.WriteIfAny("equation", rule.Equation);
        writer.WriteString("file", rule.File);
        writer.WriteNumber("line", rule.Line);
        writer.WriteTexts("lines", rule.Lines);
        writer.WriteTexts("readings", rule.Readings);
    }

    private static void Members(Utf8JsonWriter writer, RuleSetInfo set, List<RuleDescription> rules)
    {
        writer.WriteObject("ruleSet", set, ResultJson.RuleSet);
        writer.WriteObjects("rules", rules, (_, rule) =>
        {
            writer.WriteString("id", rule.Id);
            writer.WriteString("kind", rule.Kind);
            writer.WriteString("title", rule.Title);
            writer.WriteIfAny("unit", rule.Unit);
            Statement(writer, rule);
        });
    }
}
