namespace AnchorRules.Cli.Terminal;

internal static class Phrase
{
    /// <summary>Joins the parts that are neither null nor empty.</summary>
    public static string Join(string separator, params IEnumerable<string?> parts) =>
        string.Join(separator, parts.Where(part => !string.IsNullOrEmpty(part)));
}
