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
        return Fenced().Matches(page).Select(block => new PageBlock(
            page.AsSpan(0, block.Groups["language"].Index).Count('\n') + 1,
            block.Groups["language"].Value,
            [.. block.Groups["line"].Captures.Select(line => line.Value[Math.Min(block.Groups["indent"].Length, line.Length)..])],
            block.Groups["word"].Captures.Zip(block.Groups["rest"].Captures).ToLookup(comment => comment.First.Value, comment => comment.Second.Value.Trim())));
    }

    [GeneratedRegex(@"^(?: *<!-- (?<word>\w+)(?<rest>.*)-->\n+)*(?<indent> *)```(?<language>\w*).*\n(?:(?! *```)(?<line>.*)\n)* *```", RegexOptions.Multiline)]
    private static partial Regex Fenced();
}
