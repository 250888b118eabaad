namespace AnchorRules.Engine.Documents;

/// <summary>Keeps users' text from acting on a terminal or hiding what stands beside it.</summary>
internal static class PlainText
{
    /// <summary>Replaces line breaks, escape codes and changes of writing direction by spaces.</summary>
    public static string OneLine(string text) =>
        text.Any(Acts) ? string.Concat(text.Select(c => Acts(c) ? ' ' : c)) : text;

    /// <summary>Text in quotes, cut to a length that suits a message.</summary>
    public static string Quote(string text) => $"\"{(text.Length > 60 ? text[..57] + "..." : text)}\"";

    private static bool Acts(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
