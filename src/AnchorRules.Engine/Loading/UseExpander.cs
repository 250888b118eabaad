using System.Collections.Immutable;
using System.Text.RegularExpressions;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Loading;

/// <summary>
/// Writes out a use of a block or solver: its arguments and results become quantities under the id of the use.
/// </summary>
internal sealed partial class UseExpander
{
    private readonly RuleSetLoader loader;
    private readonly RuleLoader rules;
    private readonly Dictionary<string, Entry> blocks = [];

    public UseExpander(RuleSetLoader loader, RuleLoader rules, IEnumerable<Entry> blocks)
    {
        this.loader = loader;
        this.rules = rules;
        foreach (var block in blocks)
        {
            if (Declared.TryReserve(block.Key, block.Json)) this.blocks[block.Key] = block;
        }
    }

    private SymbolTable Declared => loader.Declared;

    public void Expand(JObject use, RuleContext outer)
    {
        var name = use.Text("use")!;
        var place = Place.Of(use["use"]!) with { Field = use.Text("id")! };
        if (outer.Depth >= Limits.BlockDepth)
        {
            throw place.Refusal(
                Codes.Limit,
                $"blocks are used more than {Limits.BlockDepth} deep, or in a circle",
                "use fewer levels");
        }

        var block = blocks.GetValueOrDefault(name);
        var solver = block is null ? loader.Solvers.FirstOrDefault(known => known.Name == name) : null;
        var takesUnit = solver is not null && solver.Parameters.Any(port => port.AnyUnit);
        if (use["unit"] is not null && !takesUnit)
            throw place.Refusal(Codes.WrongType, $"{name} takes no unit", "remove unit");

        var inside = ContextInside(use, outer);
        if (block is not null) ExpandBlock(use, block, inside, outer);
        else if (solver is not null) new SolverCallLoader(loader, use, solver).Declare(inside, outer.Names);
        else throw Unknown(name, place);

        CheckLabels(use, inside.Names.Prefix);
    }

    private static IEnumerable<JProperty> LabelsOf(JObject use) => (use["labels"] as JObject)?.Properties() ?? [];

    private static RuleContext ContextInside(JObject use, RuleContext outer)
    {
        var names = outer.Names.Inside(use.Text("id")!);
        var ownLabels = LabelsOf(use).ToImmutableDictionary(label => names.Prefix + label.Name, label => label.Value);
        return outer with
        {
            Names = names,
            Depth = outer.Depth + 1,

            // The label of an outer use governs.
            Labels = ownLabels.SetItems(outer.Labels),
        };
    }

    private void ExpandBlock(JObject use, Entry block, RuleContext inside, RuleContext outer)
    {
        inside = inside with { UseTitle = outer.UseTitle ?? use.Text("title") };
        DeclareArguments(use, [.. block.Json.Objects("parameters")], inside, outer.Names);

        var body = inside with { Citation = Citation.None.With(block.File).With(block.Json) };
        foreach (var rule in block.Json.Objects("rules"))
        {
            var amendment = rule.Annotation<Amendment>() ?? block.Amendment ?? inside.Amendment;
            loader.Try(() => rules.Declare(rule, body with { Amendment = amendment }));
        }
    }

    private void DeclareArguments(JObject use, List<JObject> parameters, RuleContext inside, NameScope outerNames)
    {
        var arguments = new ArgumentLoader(loader, use, outerNames);
        var ids = parameters.ConvertAll(parameter => parameter.Text("id")!);
        arguments.Check(known: ids, required: ids);
        foreach (var (parameter, id) in parameters.Zip(ids))
        {
            var context = inside.Within(parameter, Declared) with { Citation = inside.Citation };
            var type = DeclaredType.Read(parameter, Declared.Words);
            var argument = arguments.Declare(id, context, type, parameter.Text("title")!, parameter.Text("symbol"));
            var formula = (string)argument.Source!;
            if (JustAName().IsMatch(formula)) Declared.Aliases[argument] = (formula, outerNames);
        }
    }

    private InputException Unknown(string name, Place place)
    {
        var known = blocks.Keys.Concat(loader.Solvers.Select(solver => solver.Name));
        return place.Refusal(Codes.UnknownName, $"{name} is neither a block nor a solver", Spelling.Mend(name, known));
    }

    private void CheckLabels(JObject use, string prefix)
    {
        var unknown = LabelsOf(use).FirstOrDefault(label => !Declared.ById.ContainsKey(prefix + label.Name));
        if (unknown is null) return;

        var known = Declared.ById.Keys
            .Where(id => id.StartsWith(prefix, StringComparison.Ordinal))
            .Select(id => id[prefix.Length..]);
        var place = Place.Of(unknown.Value) with { Field = use.Text("id")! };
        var cause = $"there is no {unknown.Name} to label";
        throw place.Refusal(Codes.UnknownName, cause, Spelling.Mend(unknown.Name, known));
    }

    [GeneratedRegex(@"^[A-Za-z][\w.]*$")]
    private static partial Regex JustAName();
}
