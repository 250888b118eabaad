using System.Linq.Expressions;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using NRules;
using NRules.Extensibility;
using NRules.RuleModel;
using RuleSet = AnchorRules.Engine.Rules.RuleSet;

namespace AnchorRules.Engine.Selection;

/// <summary>
/// Chooses the rules and cases that apply to an anchorage, by running <see cref="SelectionRules"/> over its facts.
/// Thread-safe: every run has its own session.
/// </summary>
internal sealed class Selector
{
    private readonly List<Quantity> conditions;
    private readonly List<Quantity> inputs;
    private readonly ISessionFactory factory;

    public Selector(RuleSet rules)
    {
        conditions = [.. rules.Quantities.Where(quantity => quantity is { Role: Role.Condition, PerLoad: false })];
        if (conditions.Count > Limits.Conditions) throw TooMany(conditions[Limits.Conditions]);

        inputs = [.. conditions.SelectMany(condition => condition.Reads).Where(IsStated).Distinct()];
        IRuleDefinition[] definitions =
        [
            .. Derivations(rules),
            .. conditions.Select(SelectionRules.Decide),
            SelectionRules.Record(),
            SelectionRules.RuleOut(new Guards(rules.Quantities)),
        ];
        factory = new RuleCompiler { ExpressionCompiler = new Interpreter() }.Compile(definitions);
    }

    /// <summary>Tells the planner every finding, and what is switched off.</summary>
    public void Run(Planner planner, ConditionTester tester)
    {
        foreach (var condition in conditions) planner.Charge(condition);

        var session = factory.CreateSession();
        try
        {
            session.InsertAll([planner, tester, .. planner.Derive(inputs)]);
            session.Fire();
        }
        catch (RuleExecutionException wrapped) when (wrapped.InnerException is InputException refusal)
        {
            throw refusal;
        }

        // NRules says nothing of a rule that never matched, and a rule that is neither on nor off must not pass unseen.
        var decided = session.Query<Finding>().AsEnumerable().Select(finding => finding.Condition);
        if (conditions.Except(decided).FirstOrDefault() is { } open) throw NeverDecided(open);
    }

    /// <summary>Whether the case states it, so that it is a fact from the start.</summary>
    private static bool IsStated(Quantity quantity) => quantity.Role == Role.Input && !quantity.Reads.Any();

    private static InputException TooMany(Quantity condition) => condition.Place.Refusal(
        Codes.Limit,
        $"the rule set has more than {Limits.Conditions} conditions that do not depend on the load",
        "split it, or use tables");

    private static InputException NeverDecided(Quantity condition) => condition.Place.Refusal(
        Codes.NotComputable,
        $"the condition {PlainText.Quote(condition.Title)} was never decided",
        "report this as a fault of the engine");

    /// <summary>
    /// One rule derives each value. The conditions take their turn after all that they build on, so that a value
    /// never waits for a finding that waits for it.
    /// </summary>
    private IEnumerable<IRuleDefinition> Derivations(RuleSet rules)
    {
        var prerequisites = new Prerequisites(rules);
        var known = inputs.ToHashSet();
        foreach (var condition in conditions.OrderBy(prerequisites.CountAll))
        {
            var earlier = prerequisites.Of(condition);
            var values = condition.Reads.Except(known).ToList();
            known.UnionWith(values);
            if (values.Count > 0) yield return SelectionRules.Derive(values, earlier);
        }
    }

    /// <summary>Each expression runs a few times for an anchorage, which never repays compiling it.</summary>
    private sealed class Interpreter : IExpressionCompiler
    {
        public TDelegate Compile<TDelegate>(Expression<TDelegate> expression)
            where TDelegate : Delegate => expression.Compile(preferInterpretation: true);
    }
}
