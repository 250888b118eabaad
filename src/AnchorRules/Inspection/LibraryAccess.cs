using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using AnchorRules.Solvers;

namespace AnchorRules.Inspection;

/// <summary>The one place where inspection reads the internals of the rest of the library.</summary>
internal static class LibraryAccess
{
    public static Plan PlanOf(CaseResult result) => result.Prepared.Plan;

    public static IReadOnlyList<LoadResult> DecisiveLoadsOf(CaseResult result) => result.Decisive;

    public static IReadOnlyList<double> SlotsOf(LoadResult load) => load.Load.Values;

    public static string? ProjectText(CaseFile anchorage, string key) => anchorage.Document["project"]?.Text(key);

    public static bool IsRigidPlate(Solver solver) => solver is RigidPlateSolver;

    public static bool IsProjectedArea(Solver solver) => solver is ProjectedAreaSolver;

    public static IEnumerable<(string Words, Term? Formula, Term? When)> StatementsOf(RuleDescription rule) =>
        rule.Statements.Select(statement => (statement.Words, statement.Formula, statement.When));

    /// <summary>Lends out a tracer with no steps yet, under a load or under none.</summary>
    public static T WithTracer<T>(CaseResult result, LoadResult? load, Func<Tracer, T> use) =>
        result.Prepared.Read(load?.Load, use);
}
