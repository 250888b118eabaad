using System.CommandLine;

namespace AnchorRules.Cli.Options;

/// <summary>The arguments that name rule sets by id@edition or by a folder.</summary>
internal static class RuleSetOptions
{
    public const string Forms = "as id@edition or as the folder of a rule set";

    public static Argument<string> One => new("RULES") { Description = "A rule set as id@edition, or its folder." };

    public static Argument<string?> Several => new("RULES")
    {
        Description = "A rule set as id@edition, or a folder of rule sets. Without it, all rule sets.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public static Option<string[]> Pair
    {
        get
        {
            var option = new Option<string[]>("--rules")
            {
                Description = $"Give it twice: rule set A, then B, each {Forms}.",
                HelpName = "RULES",
                Required = true,
            };
            option.Validators.Add(given =>
            {
                if (given.Tokens.Count != 2) given.AddError("Give --rules twice: --rules A --rules B.");
            });
            return option;
        }
    }

    public static RuleSetReference FindOne(this ParseResult parsed, Argument<string> name) =>
        RuleSetReference.Find(parsed.GetRequiredValue(name), parsed.Folders());

    public static IReadOnlyList<RuleSetReference> FindSeveral(this ParseResult parsed, Argument<string?> name) =>
        parsed.GetValue(name) is { } text
            ? RuleSetReference.FindAll(text, parsed.Folders())
            : parsed.Library().GetRuleSets();

    public static (RuleSetReference A, RuleSetReference B) FindPair(this ParseResult parsed, params string[] names) =>
        RuleSetReference.FindPair(names[0], names[1], parsed.Folders());
}
