namespace AnchorRules.Cli.Terminal;

/// <summary>What the views of two rule sets, A and B, have in common.</summary>
internal static class SidesText
{
    /// <summary>A copy has the name and often the revision of its original, so it is told by its hash.</summary>
    public static string Name(RuleSetInfo rules)
    {
        var name = $"{rules.Name}, revision {rules.Revision}";
        return rules.Shipped ? name : $"{name}, not the shipped rules (SHA-256 {Display.Hash(rules)})";
    }

    public static void Names(Page page, RuleSetInfo a, RuleSetInfo b)
    {
        page.Paragraph(new("A  ", Style.Bold), Name(a));
        page.Paragraph(new("B  ", Style.Bold), Name(b));
    }

    public static Cell Verdict(ComparedSide side) =>
        side.Result is null ? new("REFUSED", Style.Red) : ResultText.Headline(side.Result);

    public static string Utilisation(ComparedSide side) =>
        side.Result?.Governing is null ? "" : Display.Percent(side.Result.Utilisation);

    public static string Source(string clause, string? equation) =>
        Phrase.Join(", ", clause, equation is null ? null : Display.Equation(equation));

    /// <summary>The cause in words, with the id that <c>explain</c> and <c>rules show</c> take.</summary>
    public static string Subject(RootCause cause)
    {
        string?[] where = [cause.Quantity, cause.Scope, cause.Load is null ? null : $"load {cause.Load}"];
        return $"{cause.Title} ({string.Join(", ", where.OfType<string>())})";
    }

    /// <summary>One side's value with the clause that it comes from.</summary>
    public static string Value(TraceStep? step) => step switch
    {
        null => "no such rule",
        { Role: StepRole.Requirement, Value: bool holds, BeyondText: false } =>
            $"{Outcome(holds)} by clause {Source(step.Clause, step.Equation)}",
        { Role: StepRole.Input, Origin: null } => step.Display,
        { Role: StepRole.Input } => $"{step.Display} ({step.Origin})",
        { BeyondText: true, Value: bool holds } => $"{Outcome(holds)} by {Display.BeyondText}",
        { BeyondText: true } => $"{step.Display} by {Display.BeyondText}, beyond clause {step.Clause}",
        _ => $"{step.Display} by clause {Source(step.Clause, step.Equation)}",
    };

    private static string Outcome(bool holds) => holds ? "holds" : "is broken";
}
