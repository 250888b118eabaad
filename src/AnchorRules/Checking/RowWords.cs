using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Checking;

/// <summary>Words a summary as a row, from texts that are made once for a plan.</summary>
internal sealed class RowWords(Plan plan)
{
    private readonly (string Id, string Clause, string? Scope)[] checks =
    [
        .. from instance in plan.Checks
           let check = instance.Quantity.Check!
           select (check.Id, instance.Quantity.Citation.Clause, check.WithPart(instance.Scope)),
    ];

    private readonly Dictionary<Quantity, string> titles = plan.Rules.Quantities
        .Where(quantity => quantity.Role is Role.Requirement or Role.Check)
        .ToDictionary(quantity => quantity, quantity => $"{quantity.Title} (clause {quantity.Citation.Clause})");

    /// <summary>The rows of a case under its own loads. One without loads has a single row, named after it.</summary>
    public static IEnumerable<LoadRow> Of(CaseResult result)
    {
        var words = result.Prepared.RowWords;
        if (result.Loads.Count > 0) return result.Loads.Select(load => words.Row(load.Name, load.Summary));

        // Where nothing is checked, a utilisation of 0 would read as a large reserve.
        var row = words.Row(result.Case.Title ?? result.Case.Name, result.Prepared.Plan.Anchorage);
        var derived = result.Results.Select(named => $"{named.Key} = {named.Value.Display}");
        var utilisation = row.Check is null ? null : row.Utilisation;
        return [row with { Utilisation = utilisation, Results = string.Join("; ", derived) }];
    }

    public LoadRow Row(string name, in Summary summary)
    {
        var (id, clause, scope) = summary.Governing < 0 ? default : checks[summary.Governing];
        var broken = summary.Broken ?? FailedAnchorageCheck();
        var brokenTitle = broken is null ? null : titles[broken.Quantity];
        return new(name, summary.Verdict, summary.FiniteUtilisation, id, clause, scope, brokenTitle);
    }

    private Instance? FailedAnchorageCheck() =>
        VerdictEvaluator.Passes(plan.Anchorage.Utilisation) ? null : plan.Checks[plan.Anchorage.Governing];
}
