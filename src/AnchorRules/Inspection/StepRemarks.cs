using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using AnchorRules.Engine.Units;

namespace AnchorRules.Inspection;

/// <summary>Says which case and limit applied in a step, the units of an empirical formula, and its solver.</summary>
internal static class StepRemarks
{
    public static IEnumerable<string> Of(TraceStep step)
    {
        if (step.Branch is { } branch) yield return step.CaseSentence ?? CaseOf(step, branch);
        if (step.Limit is { } limit) yield return limit;
        if (step.TakenBranch?.Formula is Empirical empirical) yield return UnitsOf(empirical);
        if (step.Instance.Quantity is { Role: Role.Output, Operands: [var call] }) yield return call.Title;
    }

    private static string CaseOf(TraceStep step, string condition)
    {
        var branches = step.Instance.Quantity.Branches;
        if (step.TakenBranch is not { } taken || branches.Count == 1) return Capitalised(condition);
        if (taken is { When: null, Label: { } label }) return $"Case: {label}";

        // A condition that is one flag reads best by the flag's title.
        var deciding = taken.When ?? (branches is [{ When: { } only }, _] ? only : null);
        if (taken.Label is null && deciding?.Target.Branches[0].Formula is Reference flag)
        {
            return $"{flag.Target.Title}: {(taken.When is null ? "no" : "yes")}";
        }

        return condition.StartsWith(Derivation.OtherwiseLead, StringComparison.Ordinal)
            ? $"Not the case: {condition[Derivation.OtherwiseLead.Length..]}"
            : $"Case: {condition}";
    }

    private static string UnitsOf(Empirical empirical)
    {
        var takes = empirical.Walk()
            .OfType<Reference>()
            .Where(read => read.EmpiricalUnit?.Display.Length > 0)
            .Select(read => $"{TermText.Symbol(read.Target.Symbol)} in {read.EmpiricalUnit!.Display}")
            .Distinct();
        var gives = empirical.Unit == Unit.One ? "" : $"; gives {empirical.Unit.Display}";
        return $"Takes {string.Join(", ", takes)}{gives}";
    }

    private static string Capitalised(string words) =>
        words.Length == 0 ? words : char.ToUpperInvariant(words[0]) + words[1..];
}
