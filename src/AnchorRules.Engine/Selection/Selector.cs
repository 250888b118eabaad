using System.Linq.Expressions;
using NRules;
using NRules.Extensibility;
using NRules.RuleModel;
using NRules.RuleModel.Builders;

namespace AnchorRules.Engine;

/// <summary>What NRules found out about one condition. Later conditions wait for the findings that they build on.</summary>
internal sealed class Finding(int condition)
{
    public int Condition { get; } = condition;
}

/// <summary>
/// Chooses the rules that apply to an anchorage. Each condition that does not depend on the load is an NRules rule. It matches
/// once the findings it builds on are in, switches the rules that it guards on or off, and inserts its own finding.
/// Thread-safe: every run has its own session.
/// </summary>
internal sealed class Selector
{
    private readonly List<Quantity> conditions;
    private readonly ISessionFactory factory;

    public Selector(RuleSet rules)
    {
        conditions = [.. rules.Quantities.Where(quantity => quantity is { Role: Role.Condition, PerLoad: false })];
        if (conditions.Count > Limits.Conditions)
            throw conditions[Limits.Conditions].Place.Refusal(
                Codes.Limit, $"the rule set has more than {Limits.Conditions} conditions that do not depend on the load", "split it, or use tables");

        var waits = 0;
        var upstream = new HashSet<Quantity>?[rules.Quantities.Count];
        var compiler = new RuleCompiler { ExpressionCompiler = new Interpreter() };
        factory = compiler.Compile(conditions.ConvertAll(condition =>
        {
            // Waiting for a finding implies waiting for all that it waited for.
            var all = Upstream(condition);
            var earlier = all.Except(all.SelectMany(Upstream)).OrderBy(needed => needed.Number).ToList();
            if (earlier.Count > Limits.Findings) throw TooEntangled(condition, $"the condition builds on more than {Limits.Findings} others");
            if ((waits += earlier.Count) > Limits.AllFindings)
                throw TooEntangled(condition, $"the conditions build on one another more than {Limits.AllFindings} times");
            return Define(condition, earlier);
        }));

        HashSet<Quantity> Upstream(Quantity quantity) =>
            upstream[quantity.Number] ??=
            [
                .. quantity.Reads.Distinct().SelectMany(read => read.Role == Role.Condition ? Upstream(read).Append(read) : Upstream(read)),
            ];
    }

    public void Run(Selection selection)
    {
        var session = factory.CreateSession();
        session.Insert(selection);
        try
        {
            session.Fire();
        }
        catch (RuleExecutionException wrapped) when (wrapped.InnerException is InputException refusal)
        {
            throw refusal;
        }

        // NRules says nothing of a rule that never matched, and a rule that is neither on nor off must not pass unseen.
        if (conditions.Find(condition => !selection.IsSettled(condition)) is { } open)
            throw open.Place.Refusal(
                Codes.NotComputable, $"the condition {PlainText.Quote(open.Title)} was never decided", "report this as a fault of the engine");
    }

    private static InputException TooEntangled(Quantity condition, string cause) =>
        condition.Place.Refusal(Codes.Limit, cause, "let fewer of the rules behind it have a when or cases");

    private static IRuleDefinition Define(Quantity condition, IEnumerable<Quantity> earlier)
    {
        var rule = new RuleBuilder();
        rule.Name(FormattableString.Invariant($"{condition.Number}: {condition.Title}"));
        rule.Repeatability(RuleRepeatability.NonRepeatable);
        rule.LeftHandSide().Pattern(typeof(Selection), "selection");
        foreach (var needed in earlier)
        {
            var pattern = rule.LeftHandSide().Pattern(typeof(Finding), FormattableString.Invariant($"finding{needed.Number}"));
            var finding = pattern.Declaration.ToParameterExpression();
            pattern.Condition(
                Expression.Lambda(Expression.Equal(Expression.Property(finding, nameof(Finding.Condition)), Expression.Constant(needed.Number)), finding));
        }

        Expression<Action<IContext, Selection>> settle = (context, selection) => context.Insert(selection.Settle(condition));
        rule.RightHandSide().Action(settle);
        return rule.Build();
    }

    /// <summary>Each expression runs a few times for an anchorage, which never repays compiling it.</summary>
    private sealed class Interpreter : IExpressionCompiler
    {
        public TDelegate Compile<TDelegate>(Expression<TDelegate> expression)
            where TDelegate : Delegate => expression.Compile(preferInterpretation: true);
    }
}
