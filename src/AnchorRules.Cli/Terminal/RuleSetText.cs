using AnchorRules.Authoring;

namespace AnchorRules.Cli.Terminal;

/// <summary>What the texts of the maintainer's tools share.</summary>
internal static class RuleSetText
{
    public static Cell Status(RuleSetInfo set)
    {
        string?[] parts =
        [
            $"revision {set.Revision}",
            set.Successor is null ? set.Status : $"{set.Status} by {set.Successor}",
            set.Extends is null ? null : $"extends {set.Extends.Name}",
            set.Shipped ? null : "NOT THE SHIPPED RULES",
            $"SHA-256 {Display.Hash(set)}",
        ];
        return new Cell(Phrase.Join(", ", parts), set.Shipped ? Style.Faint : Style.Yellow);
    }

    public static void Heading(Page page, RuleSetInfo set) =>
        page.Paragraph(new($"{set.Name}  ", Style.Bold), Status(set));

    /// <summary>A finding on one line, however long, so that an editor can jump to it.</summary>
    public static void Finding(Page page, string file, int line, string text) =>
        page.Line(new Cell($"  {Shorten(file)}:{line}: ", Style.Faint), text);

    public static void Finding(Page page, LintFinding finding)
    {
        var style = finding.Severity == LintSeverity.Error ? Style.Red : Style.Yellow;
        var problem = finding.Problem with { File = Shorten(finding.Problem.File) };
        page.Line(new Cell($"  {Display.Word(finding.Severity)} {problem.Code}  ", style), problem.ToString());
    }

    /// <summary>The rules beside the tool have long paths that say nothing.</summary>
    private static string Shorten(string file)
    {
        var home = AppContext.BaseDirectory;
        return file.StartsWith(home, StringComparison.Ordinal) ? file[home.Length..] : file;
    }
}
