using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Loading;

/// <summary>Declares what one use hands to its block or solver.</summary>
/// <param name="loader">Loads the rule set.</param>
/// <param name="use">The use.</param>
/// <param name="outerNames">What names mean where the use stands, and so in its arguments.</param>
internal sealed class ArgumentLoader(RuleSetLoader loader, JObject use, NameScope outerNames)
{
    private readonly JObject arguments = (JObject)use["with"]!;

    public bool Has(string parameter) => arguments.ContainsKey(parameter);

    /// <summary>Refuses arguments that have no parameter, and required parameters that have no argument.</summary>
    public void Check(IReadOnlyList<string> known, IEnumerable<string> required)
    {
        var problems = new ProblemList();
        foreach (var unknown in arguments.Properties().Where(argument => !known.Contains(argument.Name)))
        {
            problems.Add(
                Codes.UnknownName,
                PlaceOf(unknown.Value),
                $"{use["use"]} has no parameter {unknown.Name}",
                Spelling.Mend(unknown.Name, known));
        }

        foreach (var missing in required.Where(parameter => !Has(parameter)))
            problems.Add(Codes.Missing, PlaceOf(arguments), $"{use["use"]} needs {missing}", "add it under with");

        problems.ThrowIfAny();
    }

    public Quantity Declare(string parameter, RuleContext inside, DeclaredType type, string title, string? symbol)
    {
        var formula = arguments[parameter]!;
        var context = inside with { Citation = inside.Citation.Inherited };
        symbol ??= parameter;
        var argument = context.Declare(loader.Declared, parameter, Role.Argument, formula, type, title, symbol);
        loader.BindLater(argument, context, binder => argument.Branches = binder.BindOnlyBranch(formula), outerNames);
        return argument;
    }

    private Place PlaceOf(JToken token) => Place.Of(token) with { Field = use.Text("id")! };
}
