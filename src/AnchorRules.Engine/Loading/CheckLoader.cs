using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Loading;

/// <summary>
/// Declares the quantities of a check: its utilisation, its two sides, and the worst of all checks with its id.
/// </summary>
internal sealed class CheckLoader(RuleSetLoader loader)
{
    private SymbolTable Declared => loader.Declared;

    public void Declare(JObject rule, RuleContext context)
    {
        var id = rule.Text("id")!;
        var key = $"{id}#{rule.Text("part")}";
        var worst = FindWorst(context.Names.Prefix + id);
        var symbol = rule.Text("symbol") ?? worst?.Symbol ?? "β";
        var check = context.Declare(Declared, key, Role.Check, rule, DeclaredType.Ratio, symbol: symbol);

        // The sides get their gates from the check, and its reading is not theirs.
        var sideContext = context with { Citation = context.Citation with { Reading = null }, Gates = [] };
        var sideType = DeclaredType.Read(rule, Declared.Words);
        check.Operands =
        [
            DeclareSide("action", "Design action", "S_d"),
            DeclareSide("resistance", "Design resistance", "R_d"),
        ];

        var unscoped = context with { Scope = [] };
        worst ??= unscoped.Declare(Declared, id, Role.Worst, rule, DeclaredType.Ratio, symbol: check.Symbol);
        worst.Operands = [.. worst.Operands, check];
        loader.BindLater(check, context, binder => Bind(check, worst.Id, rule, binder));

        Quantity DeclareSide(string name, string title, string sideSymbol)
        {
            var formula = rule[name]!;
            var side = sideContext.Declare(Declared, $"{key}.{name}", Role.Side, formula, sideType, title, sideSymbol);
            loader.BindLater(side, sideContext, binder => side.Branches = binder.BindOnlyBranch(formula));
            return side;
        }
    }

    private static void Bind(Quantity check, string id, JObject rule, QuantityBinder binder)
    {
        var gates = check.Gates.ToList();
        foreach (var waiver in rule.Objects("unless"))
        {
            var condition = binder.BindCondition(waiver["if"]!);
            var reason = binder.BindTemplate(waiver["reason"]!);
            gates.Add(new Gate(condition, Expected: false, reason, check.Citation.Inherited.With(waiver)));
        }

        // A check that is waived as a whole must not ask for the inputs that tell its members apart.
        check.Gates = [.. gates.OrderBy(gate => gate.Condition.Indices.Count > 0)];
        foreach (var side in check.Operands) side.Gates = check.Gates;

        check.Check = new CheckRule(
            id,
            Part: rule.Text("part"),
            IfNone: rule.Text("ifNone"),
            Involves: rule["involves"] is { } involves ? binder.BindInvolvement(involves) : null,
            Combines: [.. rule.Items("combines").Select(name => binder.BindName(name, DataType.Dimensionless))],
            Exponent: rule["exponent"] is { } exponent ? binder.BindName(exponent, DataType.Dimensionless) : null,
            check.IsBeyondText);
    }

    /// <summary>An earlier part of a check has declared it already.</summary>
    private Quantity? FindWorst(string id) =>
        Declared.ById.GetValueOrDefault(id) is { Role: Role.Worst } worst ? worst : null;
}
