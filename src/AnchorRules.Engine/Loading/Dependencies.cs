namespace AnchorRules.Engine;

/// <summary>Refuses cycles and overlong chains, and marks what depends on the load.</summary>
internal static class Dependencies
{
    public static void Resolve(IReadOnlyList<Quantity> quantities, ProblemList problems)
    {
        var depths = new int[quantities.Count];
        var path = new List<Quantity>();
        foreach (var quantity in quantities) Visit(quantity);

        foreach (var quantity in quantities) CheckLoadUse(quantity, problems);

        int Visit(Quantity quantity)
        {
            if (depths[quantity.Number] > 0) return depths[quantity.Number];
            if (depths[quantity.Number] < 0)
            {
                var circle = path.SkipWhile(step => step != quantity).Where(step => step.Role != Role.Condition).DefaultIfEmpty(quantity).ToList();
                problems.Add(
                    Codes.Cycle,
                    circle[0].Place,
                    $"the rule depends on itself: {string.Join(" → ", circle.Append(circle[0]))}",
                    "take one of these names out of its formula");
                return 0;
            }

            if (path.Count >= Limits.RuleChain) throw TooLong(quantity);
            depths[quantity.Number] = -1;
            path.Add(quantity);
            var depth = 0;
            foreach (var read in quantity.Reads)
            {
                depth = Math.Max(depth, Visit(read));
                quantity.PerLoad |= read.PerLoad;
            }

            path.RemoveAt(path.Count - 1);
            return depth >= Limits.RuleChain ? throw TooLong(quantity) : depths[quantity.Number] = depth + 1;
        }
    }

    private static InputException TooLong(Quantity quantity) =>
        quantity.Place.Refusal(Codes.Limit, $"the rule is part of a chain of more than {Limits.RuleChain} rules", "shorten the chain");

    private static void CheckLoadUse(Quantity quantity, ProblemList problems)
    {
        if (quantity.Input is { } input && (quantity.PerLoad != input.Path.PerLoad || input.RequiredWhen?.Target.PerLoad == true))
            problems.Add(
                Codes.WrongScope, quantity.Place, "the default of an input, or the need for it, depends on the load", "say that in a value or a requirement");
        if (!quantity.PerLoad && quantity.Shows.FirstOrDefault(shown => shown.PerLoad) is { } perLoad)
            problems.Add(
                Codes.WrongScope, quantity.Place, $"the rule is the same for every load, but shows {perLoad}, which is not", "take it out of the text");
        if (quantity.ResultName is not null && (quantity.Scope.Count > 0 || quantity.PerLoad) && quantity.Scope is not [{ Collection.Path: not null }])
            problems.Add(
                Codes.WrongScope,
                quantity.Place,
                "a result must be one value for all loads, or one for each item of a list",
                "fold it into one value, or remove result");
    }
}
