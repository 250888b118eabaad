namespace AnchorRules.Cli.Terminal;

/// <summary>What the views of two rule sets, A and B, have in common.</summary>
internal static class SidesText
{
    /// <summary>A copy has the name and often the revision of its original, so it is told by its hash.</summary>
    public static string Name(RuleSetInfo rules) =>
        $"{rules.Name}, revision {rules.Revision}{(rules.Shipped ? "" : $", not the shipped rules (SHA-256 {Display.Hash(rules)})")}";

    public static void Names(Page page, RuleSetInfo a, RuleSetInfo b)
    {
        page.Paragraph(new("A  ", Ink.Bold), Name(a));
        page.Paragraph(new("B  ", Ink.Bold), Name(b));
    }

    public static Cell Verdict(ComparedSide side) => side.Result is null ? new("REFUSED", Ink.Red) : Page.CellOf(side.Result);

    public static string Utilisation(ComparedSide side) => side.Result?.Governing is null ? "" : Display.Percent(side.Result.Utilisation);

    public static string Source(string clause, string? equation) =>
        string.Join(", ", new[] { clause, equation is null ? "" : Display.Equation(equation) }.Where(part => part.Length > 0));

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
        { Role: StepRole.Requirement, Value: bool holds, BeyondText: false } => $"{(holds ? "holds" : "is broken")} by clause {Source(step.Clause, step.Equation)}",
        { Role: StepRole.Input } => step.Origin is null ? step.Display : $"{step.Display} ({step.Origin})",
        { BeyondText: true, Value: bool holds } => $"{(holds ? "holds" : "is broken")} by {Display.BeyondText}",
        { BeyondText: true } => $"{step.Display} by {Display.BeyondText}, beyond clause {step.Clause}",
        _ => $"{step.Display} by clause {Source(step.Clause, step.Equation)}",
    };
}
