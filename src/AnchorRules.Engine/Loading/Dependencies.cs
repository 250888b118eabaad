using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Engine.Loading;

/// <summary>Refuses cycles and overlong chains, and marks what depends on the load.</summary>
internal sealed class Dependencies(IReadOnlyList<Quantity> quantities, ProblemList problems)
{
    private const int Unvisited = 0;
    private const int OnPath = -1;

    /// <summary>By the number of the quantity: the length of the longest chain that starts at it, once known.</summary>
    private readonly int[] depths = new int[quantities.Count];
    private readonly List<Quantity> path = [];

    public void Resolve()
    {
        foreach (var quantity in quantities) Visit(quantity);
        foreach (var quantity in quantities)
        {
            CheckInput(quantity);
            CheckShown(quantity);
            CheckResult(quantity);
        }
    }

    private static InputException TooLong(Quantity quantity) => quantity.Place.Refusal(
        Codes.Limit,
        $"the rule is part of a chain of more than {Limits.RuleChain} rules",
        "shorten the chain");

    /// <returns>The depth of the quantity.</returns>
    private int Visit(Quantity quantity)
    {
        var known = depths[quantity.Number];
        if (known == OnPath)
        {
            ReportCycle(quantity);
            return 0;
        }

        if (known != Unvisited) return known;
        if (path.Count >= Limits.RuleChain) throw TooLong(quantity);

        depths[quantity.Number] = OnPath;
        path.Add(quantity);
        var deepestRead = 0;
        foreach (var read in quantity.Reads)
        {
            deepestRead = Math.Max(deepestRead, Visit(read));
            quantity.PerLoad |= read.PerLoad;
        }

        path.RemoveAt(path.Count - 1);
        var depth = deepestRead + 1;
        if (depth > Limits.RuleChain) throw TooLong(quantity);

        depths[quantity.Number] = depth;
        return depth;
    }

    private void ReportCycle(Quantity start)
    {
        var cycle = path.SkipWhile(step => step != start)
            .Where(step => step.Role != Role.Condition)
            .DefaultIfEmpty(start)
            .ToList();
        problems.Add(
            Codes.Cycle,
            cycle[0].Place,
            $"the rule depends on itself: {string.Join(" → ", cycle.Append(cycle[0]))}",
            "take one of these names out of its formula");
    }

    private void CheckInput(Quantity quantity)
    {
        if (quantity.Input is not { } input) return;

        var defaultNeedsLoad = quantity.PerLoad != input.Path.PerLoad;
        var requirementNeedsLoad = input.RequiredWhen is { Target.PerLoad: true };
        if (!defaultNeedsLoad && !requirementNeedsLoad) return;
        problems.Add(
            Codes.WrongScope,
            quantity.Place,
            "the default of an input, or the need for it, depends on the load",
            "say that in a value or a requirement");
    }

    private void CheckShown(Quantity quantity)
    {
        if (quantity.PerLoad) return;
        if (quantity.Shows.FirstOrDefault(shown => shown.PerLoad) is not { } perLoad) return;
        problems.Add(
            Codes.WrongScope,
            quantity.Place,
            $"the rule is the same for every load, but shows {perLoad}, which is not",
            "take it out of the text");
    }

    private void CheckResult(Quantity quantity)
    {
        if (quantity.ResultName is null) return;

        var isOneValue = quantity is { Scope: [], PerLoad: false };
        var isPerItem = quantity.Scope is [{ Collection.Path: not null }];
        if (isOneValue || isPerItem) return;
        problems.Add(
            Codes.WrongScope,
            quantity.Place,
            "a result must be one value for all loads, or one for each item of a list",
            "fold it into one value, or remove result");
    }
}
