namespace AnchorRules.Cli.Terminal;

/// <summary>The steps of one quantity, for one or several anchors or edges, and the words for them.</summary>
/// <param name="Steps">At least one step.</param>
/// <param name="Unfolds">Whether the tree goes on below it. A check that does not govern stays folded.</param>
internal sealed record ExplanationNode(List<TraceStep> Steps, bool Unfolds)
{
    private TraceStep First => Steps[0];

    public string Value()
    {
        if (First.Role != StepRole.Requirement)
            return $"{Display.Symbol(First.Symbol)} = {string.Join("; ", Steps.Select(step => step.Display))}";

        return First.Value switch
        {
            true => "holds",
            false => "broken",
            _ => First.Display,
        };
    }

    public string Description()
    {
        string?[] source =
        [
            Joined(" or ", step => step.Role == StepRole.Input ? null : step.Clause),
            Joined(" or ", step => step.Equation is null ? null : Display.Equation(step.Equation)),
            Joined(" or ", step => step.Origin),
            Joined("; ", step => step.Source),
            Address(),
        ];
        return $"{Joined("; ", step => step.Heading)}{Scopes()} [{Phrase.Join(", ", source)}]";
    }

    public IEnumerable<string> Details()
    {
        var sign = First.Role == StepRole.Requirement ? "" : "= ";
        return
        [
            .. Distinct(Formula).Select(formula => sign + formula),
            .. Distinct(Substituted).Select(numbers => sign + numbers),
            .. Distinct(Branch),
            .. Distinct(step => step.Limit).Select(limit => $"limit: {limit}"),
            .. Distinct(step => step.Reading).Select(reading => $"our reading: {reading}"),
            .. Distinct(Overlay),
        ];
    }

    private static string? Formula(TraceStep step) => step.Formula == step.Display ? null : step.Formula;

    private static string? Substituted(TraceStep step)
    {
        var repeats = step.Substituted == step.Formula || step.Substituted == step.Display;
        return repeats ? null : step.Substituted;
    }

    private static string? Branch(TraceStep step)
    {
        if (step.Branch is null) return null;
        return step.State == StepState.Value ? $"case: {step.Branch}" : $"why: {step.Branch}";
    }

    private static string? Overlay(TraceStep step)
    {
        if (step.Overlay is null) return null;
        var replaced = step.Replaces is null ? "" : $", in place of {step.Replaces}";
        return $"overlay {step.Overlay}{replaced}";
    }

    private IEnumerable<string> Distinct(Func<TraceStep, string?> part) =>
        Steps.Select(part).OfType<string>().Distinct();

    private string Joined(string separator, Func<TraceStep, string?> part) => Phrase.Join(separator, Distinct(part));

    /// <summary>The path of an input, or else the id of the quantity.</summary>
    private string? Address()
    {
        if (First.Path is null) return First.Quantity;
        return SharedPath() ?? Joined("; ", step => step.Path);
    }

    /// <summary>
    /// The items of a list share a path that a reader knows, such as a.items[].x. Named members have none.
    /// </summary>
    private string? SharedPath()
    {
        if (Steps.Count == 1 || First.Role != StepRole.Input) return null;

        // Keys and positions take turns in a path that is cut at its brackets.
        var paths = Steps.ConvertAll(step => (step.Path ?? "").Split('[', ']'));
        var shared = "";
        foreach (var (index, piece) in paths[0].Index())
        {
            var isPosition = index % 2 == 1;
            var isSame = paths.TrueForAll(path => path.ElementAtOrDefault(index) == piece);
            if (isPosition) shared += isSame ? $"[{piece}]" : "[]";
            else if (isSame) shared += piece;
            else return null;
        }

        return shared;
    }

    /// <summary>"anchor 1" and "anchor 2" read as "anchor 1; 2".</summary>
    private string Scopes()
    {
        if (Steps is [{ Scope: null }]) return "";
        var scopes = Steps.ConvertAll(step => step.Scope ?? "the group");
        var prefix = scopes[0][..(scopes[0].LastIndexOf(' ') + 1)];
        if (!scopes.TrueForAll(scope => scope.StartsWith(prefix, StringComparison.Ordinal))) prefix = "";
        return $", {prefix}{string.Join("; ", scopes.Select(scope => scope[prefix.Length..]))}";
    }
}
