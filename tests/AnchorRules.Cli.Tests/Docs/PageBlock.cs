using System.Text.RegularExpressions;

namespace AnchorRules.Cli.Tests;

/// <summary>A fenced block of a Markdown page, with the comments that stand directly above it.</summary>
/// <param name="Line">The line of its opening fence.</param>
/// <param name="Language">The word after that fence.</param>
/// <param name="Lines">Its content, without the indent of the fence.</param>
/// <param name="Directions">The rest of each comment, by its first word.</param>
internal sealed partial record PageBlock(int Line, string Language, string[] Lines, ILookup<string, string> Directions)
{
    public static IEnumerable<PageBlock> Of(string page)
    {
        page = page.ReplaceLineEndings("\n");
        return Fenced().Matches(page).Select(block => Of(page, block.Groups));
    }

    private static PageBlock Of(string page, GroupCollection groups)
    {
        var language = groups["language"];
        var indent = groups["indent"].Length;
        var fenceLine = page.AsSpan(0, language.Index).Count('\n') + 1;
        var lines = groups["line"].Captures.Select(line => line.Value[Math.Min(indent, line.Length)..]);
        var directions = groups["word"].Captures
            .Zip(groups["rest"].Captures)
            .ToLookup(comment => comment.First.Value, comment => comment.Second.Value.Trim());
        return new PageBlock(fenceLine, language.Value, [.. lines], directions);
    }

    [GeneratedRegex(
        @"^(?: *<!-- (?<word>\w+)(?<rest>.*)-->\n+)*"
            + @"(?<indent> *)```(?<language>\w*).*\n"
            + @"(?:(?! *```)(?<line>.*)\n)* *```",
        RegexOptions.Multiline)]
    private static partial Regex Fenced();
}
