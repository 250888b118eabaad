using System.Linq.Expressions;
using AnchorRules.Engine.Rules;
using NRules.RuleModel;
using NRules.RuleModel.Builders;

namespace AnchorRules.Engine.Selection;

/// <summary>The NRules rules that a rule set's conditions become.</summary>
internal static class SelectionRules
{
    // A finding must have taken effect before any value is computed from it.
    private const int BeforeDeriving = 1;

    /// <summary>Matches the facts that a condition reads, tests them, and inserts the finding.</summary>
    public static IRuleDefinition Decide(Quantity condition)
    {
        var rule = Named($"Decide {condition.Number}: {condition.Title}");
        var tester = Match<ConditionTester>(rule, "tester");
        var facts = condition.Reads.Distinct().OrderBy(read => read.Number)
            .Select(read => Match<KnownValue>(rule, $"value{read.Number}", nameof(KnownValue.Quantity), read))
            .ToList();
        var test = Expression.Call(
            tester,
            nameof(ConditionTester.Test),
            typeArguments: null,
            Expression.Constant(condition),
            Expression.NewArrayInit(typeof(KnownValue), facts));
        rule.LeftHandSide().Pattern(typeof(Finding), "finding").Binding()
            .BindingExpression(Expression.Lambda(test, [tester, .. facts]));
        rule.RightHandSide().Action((IContext context, Finding finding) => context.Insert(finding));
        return rule.Build();
    }

    /// <summary>Matches every finding, and hands it to the plan as the value of its condition.</summary>
    public static IRuleDefinition Record()
    {
        var rule = Named($"Record");
        rule.Priority(BeforeDeriving);
        Match<Planner>(rule, "planner");
        Match<Finding>(rule, "finding");
        rule.RightHandSide().Action((IContext context, Planner planner, Finding finding) => planner.Accept(finding));
        return rule.Build();
    }

    /// <summary>Matches a finding that is the same for all members, and switches off what it rules out.</summary>
    public static IRuleDefinition RuleOut(Guards guards)
    {
        var rule = Named($"Rule out");
        rule.Priority(BeforeDeriving);
        Match<Planner>(rule, "planner");
        rule.LeftHandSide().Pattern(typeof(Finding), "finding")
            .Condition((Finding finding) => finding.Holds != Holds.Sometimes);
        rule.RightHandSide().Action((IContext context, Planner planner, Finding finding) =>
            planner.SwitchOff(guards.RulesShutBy(finding), guards.CasesShutBy(finding)));
        return rule.Build();
    }

    /// <summary>Matches earlier findings, and inserts the values that can be computed from the rules left.</summary>
    public static IRuleDefinition Derive(IReadOnlyList<Quantity> values, IReadOnlyList<Quantity> conditions)
    {
        var rule = Named($"Derive {values[0].Number}: {values[0].Title}");
        Match<Planner>(rule, "planner");
        foreach (var condition in conditions)
            Match<Finding>(rule, $"finding{condition.Number}", nameof(Finding.Condition), condition);

        rule.RightHandSide().Action((IContext context, Planner planner) => context.InsertAll(planner.Derive(values)));
        return rule.Build();
    }

    private static RuleBuilder Named(FormattableString name)
    {
        var rule = new RuleBuilder();
        rule.Name(FormattableString.Invariant(name));
        rule.Repeatability(RuleRepeatability.NonRepeatable);
        return rule;
    }

    private static ParameterExpression Match<TFact>(RuleBuilder rule, string name) =>
        rule.LeftHandSide().Pattern(typeof(TFact), name).Declaration.ToParameterExpression();

    /// <summary>Matches the fact that is about one quantity.</summary>
    private static ParameterExpression Match<TFact>(RuleBuilder rule, string name, string property, Quantity subject)
    {
        var pattern = rule.LeftHandSide().Pattern(typeof(TFact), name);
        var fact = pattern.Declaration.ToParameterExpression();
        var isAboutSubject = Expression.Equal(Expression.Property(fact, property), Expression.Constant(subject));
        pattern.Condition(Expression.Lambda(isAboutSubject, fact));
        return fact;
    }
}
