using AnchorRules.Authoring;

namespace AnchorRules.Cli.Terminal;

/// <summary>What the texts of the maintainer's tools share.</summary>
internal static class RuleSetText
{
    public static string Standing(RuleSetInfo set) =>
        string.Join(", ", new[]
        {
            $"revision {set.Revision}",
            set.Successor is null ? set.Status : $"{set.Status} by {set.Successor}",
            set.Extends is null ? null : $"extends {set.Extends.Name}",
            set.Shipped ? null : "NOT THE SHIPPED RULES",
            $"SHA-256 {Display.Hash(set)}",
        }.OfType<string>());

    public static void Heading(Page page, RuleSetInfo set) =>
        page.Paragraph(new($"{set.Name}  ", Ink.Bold), new(Standing(set), set.Shipped ? Ink.Faint : Ink.Yellow));

    /// <summary>A finding on one line, however long, so that an editor can jump to it.</summary>
    public static void Finding(Page page, string file, int line, string text) =>
        page.Line(new Cell($"  {Shorten(file)}:{line}: ", Ink.Faint), text);

    public static void Finding(Page page, LintFinding finding) => page.Line(
        new Cell(
            $"  {Display.Word(finding.Severity)} {finding.Problem.Code}  ",
            finding.Severity == LintSeverity.Error ? Ink.Red : Ink.Yellow),
        (finding.Problem with { File = Shorten(finding.Problem.File) }).ToString());

    /// <summary>The rules beside the tool have long paths that say nothing.</summary>
    private static string Shorten(string file) =>
        file.StartsWith(AppContext.BaseDirectory, StringComparison.Ordinal) ? file[AppContext.BaseDirectory.Length..] : file;
}
