using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Loading;

/// <summary>Declares the quantities of one use of a solver: the call, its arguments and its outputs.</summary>
internal sealed class SolverCallLoader(RuleSetLoader loader, JObject use, Solver solver)
{
    private readonly Place place = Place.Of(use) with { Field = use.Text("id")! };

    private SymbolTable Declared => loader.Declared;

    public void Declare(RuleContext inside, NameScope outerNames)
    {
        var given = new ArgumentLoader(loader, use, outerNames);
        given.Check(
            known: [.. solver.Parameters.Select(port => port.Name)],
            required: solver.Parameters.Where(port => !port.Optional).Select(port => port.Name));

        var over = IndexOfItems();
        var callContext = inside with { Names = outerNames };
        var call = callContext.Declare(Declared, use.Text("id")!, Role.Call, use, DeclaredType.Boolean);

        var arguments = new List<Quantity?>();
        foreach (var port in solver.Parameters)
        {
            var argument = given.Has(port.Name)
                ? given.Declare(port.Name, ContextOf(port), TypeOf(port), port.Title, port.Symbol)
                : null;
            arguments.Add(argument);
        }

        var outputs = new List<Quantity>();
        foreach (var port in solver.Results)
        {
            var context = ContextOf(port);
            var symbol = port.Symbol ?? port.Name;
            var output = context.Declare(Declared, port.Name, Role.Output, use, TypeOf(port), port.Title, symbol);
            output.Operands = [call];
            outputs.Add(output);
        }

        call.Call = new SolverCall(solver, over, arguments, outputs);
        call.Operands = [.. arguments.OfType<Quantity>()];

        RuleContext ContextOf(Port port) => port.PerItem ? inside.Over(over!, place) : inside;
    }

    /// <summary>What the use runs <c>over</c>; null if the solver takes no value for each item.</summary>
    private IndexVariable? IndexOfItems()
    {
        if (!solver.Parameters.Any(port => port.PerItem)) return null;
        if (use.Text("over") is { } name) return Declared.IndexNamed(name, place);
        throw place.Refusal(Codes.Missing, $"{solver.Name} works on a collection", "name it as over");
    }

    private DeclaredType TypeOf(Port port)
    {
        var unitOfUse = port.AnyUnit ? use.Text("unit") : null;
        var unit = unitOfUse ?? port.Unit;
        if (unit is null) return DeclaredType.Boolean;
        return DeclaredType.Numeric(port.IsList ? DataKind.List : DataKind.Number, Unit.Named(unit, place));
    }
}
