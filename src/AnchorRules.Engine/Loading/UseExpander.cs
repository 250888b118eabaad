using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine;

/// <summary>Writes out a use of a block or solver: its arguments and results become quantities under the id of the use.</summary>
internal sealed partial class UseExpander
{
    private readonly Declarer declarer;
    private readonly Dictionary<string, Entry> blocks = [];
    private readonly IReadOnlyList<Solver> solvers;

    public UseExpander(Declarer declarer, IEnumerable<Entry> blocks, IReadOnlyList<Solver> solvers)
    {
        this.declarer = declarer;
        this.solvers = solvers;
        foreach (var block in blocks.Where(block => Declared.Claim(block.Key, block.Json))) this.blocks[block.Key] = block;
    }

    private Declarations Declared => declarer.Declared;

    public void Expand(JObject use, Setting setting)
    {
        var name = use.Text("use")!;
        var place = Place.Of(use["use"]!) with { Field = use.Text("id")! };
        if (setting.Depth >= Limits.BlockDepth)
            throw place.Refusal(Codes.Limit, $"blocks are used more than {Limits.BlockDepth} deep, or in a circle", "use fewer levels");

        var names = setting.Names.Inside(use.Text("id")!);
        var labels = (use["labels"] as JObject ?? []).Properties().ToList();
        var inside = setting with
        {
            Names = names,
            Context = setting.Context ?? use.Text("title"),
            Depth = setting.Depth + 1,

            // The label of an outer use governs.
            Labels = labels.ToImmutableDictionary(label => names.Prefix + label.Name, label => label.Value)
                .SetItems(setting.Labels),
        };
        var solver = blocks.ContainsKey(name) ? null : solvers.FirstOrDefault(known => known.Name == name);
        if (use["unit"] is not null && solver?.Parameters.Any(port => port.AnyUnit) != true)
            throw place.Refusal(Codes.WrongType, $"{name} takes no unit", "remove unit");

        if (blocks.TryGetValue(name, out var block)) ExpandBlock(use, block, inside, setting.Names);
        else if (solver is not null) ExpandSolver(use, solver, inside with { Context = setting.Context }, setting.Names);
        else throw place.Refusal(
            Codes.UnknownName, $"{name} is neither a block nor a solver", Spelling.Mend(name, blocks.Keys.Concat(solvers.Select(known => known.Name))));

        CheckLabels(labels, names.Prefix, place);
    }

    private void CheckLabels(List<JProperty> labels, string prefix, Place use)
    {
        if (labels.Find(label => !Declared.ById.ContainsKey(prefix + label.Name)) is not { } stray) return;
        var known = Declared.ById.Keys.Where(id => id.StartsWith(prefix, StringComparison.Ordinal));
        throw (Place.Of(stray.Value) with { Field = use.Field }).Refusal(
            Codes.UnknownName,
            $"there is no {stray.Name} to label",
            Spelling.Mend(stray.Name, known.Select(id => id[prefix.Length..])));
    }

    private void ExpandBlock(JObject use, Entry block, Setting inside, Names outer)
    {
        var parameters = block.Json.Objects("parameters").ToList();
        CheckArguments(use, [.. parameters.Select(parameter => (parameter.Text("id")!, true))]);
        foreach (var parameter in parameters)
        {
            var id = parameter.Text("id")!;
            var setting = inside.Within(parameter, Declared) with { Citation = inside.Citation };
            var argument = Argument(use, id, setting, outer, Declared.TypeOf(parameter), parameter.Text("title")!, parameter.Text("symbol"));
            if (JustAName().IsMatch((string)argument.Source!)) Declared.Aliases[argument] = ((string)argument.Source!, outer);
        }

        var body = inside with { Citation = Citation.None.With(block.File).With(block.Json), Amendment = block.Amendment ?? inside.Amendment };
        foreach (var rule in block.Json.Objects("rules"))
            declarer.Try(() => declarer.Rule(rule, body with { Amendment = rule.Annotation<Amendment>() ?? body.Amendment }));
    }

    private void ExpandSolver(JObject use, Solver solver, Setting inside, Names outer)
    {
        CheckArguments(use, [.. solver.Parameters.Select(port => (port.Name, !port.Optional))]);
        var place = Place.Of(use) with { Field = use.Text("id")! };
        var over = solver.Parameters.Any(port => port.PerItem)
            ? Declared.IndexNamed(use.Text("over") ?? throw place.Refusal(Codes.Missing, $"{solver.Name} works on a collection", "name it as over"), place)
            : null;

        var call = (inside with { Names = outer }).Declare(Declared, use.Text("id")!, Role.Call, use, (DataType.Boolean, Unit.One));
        var arguments = solver.Parameters
            .Select(port => use["with"]![port.Name] is null ? null : Argument(use, port.Name, For(port), outer, TypeOf(port), port.Title, port.Symbol))
            .ToList();
        var outputs = solver.Results.Select(port =>
            For(port).Declare(Declared, port.Name, Role.Output, use, TypeOf(port), port.Title, port.Symbol ?? port.Name)).ToList();

        call.Call = new(solver, over, arguments, outputs);
        call.Operands = [.. arguments.OfType<Quantity>()];
        foreach (var output in outputs) output.Operands = [call];

        Setting For(Port port) => port.PerItem ? inside.Over(over!, place) : inside;

        (DataType, Unit) TypeOf(Port port) => (port.AnyUnit ? use.Text("unit") ?? port.Unit : port.Unit) is { } name
            && Declarations.UnitNamed(name, place) is var unit
            ? (new DataType(port.IsList ? DataKind.List : DataKind.Number, unit.Dimension), unit)
            : (DataType.Boolean, Unit.One);
    }

    private Quantity Argument(JObject use, string name, Setting setting, Names outer, (DataType, Unit) type, string title, string? symbol)
    {
        var formula = use["with"]![name]!;
        setting = setting with { Citation = setting.Citation.Inherited };
        var argument = setting.Declare(Declared, name, Role.Argument, formula, type, title, symbol ?? name);
        declarer.Define(argument, setting, definer => argument.Branches = definer.Only(formula), outer);
        return argument;
    }

    private static void CheckArguments(JObject use, List<(string Name, bool Required)> parameters)
    {
        var (given, id) = ((JObject)use["with"]!, use.Text("id")!);
        var problems = new ProblemList();
        var known = parameters.ConvertAll(parameter => parameter.Name);
        foreach (var stray in given.Properties().Where(argument => !known.Contains(argument.Name)))
            problems.Add(
                Codes.UnknownName, Place.Of(stray.Value) with { Field = id }, $"{use["use"]} has no parameter {stray.Name}", Spelling.Mend(stray.Name, known));
        foreach (var (name, _) in parameters.Where(parameter => parameter.Required && given[parameter.Name] is null))
            problems.Add(Codes.Missing, Place.Of(given) with { Field = id }, $"{use["use"]} needs {name}", "add it under with");
        problems.ThrowIfAny();
    }

    [GeneratedRegex(@"^[A-Za-z][\w.]*$")]
    private static partial Regex JustAName();
}
