using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;

namespace AnchorRules;

/// <summary>For messages that repeat what a user wrote. Titles and names in a result are as they were typed.</summary>
public static class UserText
{
    /// <summary>
    /// Text that cannot act on a terminal: line breaks, escapes and changes of direction become spaces.
    /// </summary>
    public static string OneLine(string text) => PlainText.OneLine(text);

    /// <summary>Text in quotes, cut to a length that suits a message.</summary>
    public static string Quote(string text) => PlainText.Quote(text);

    /// <summary>The known name that a misspelt one was probably meant to be; null if none is near.</summary>
    public static string? Nearest(string typed, IEnumerable<string> known) => Spelling.Nearest(typed, known);
}
