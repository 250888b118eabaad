using System.Text.Json;

namespace AnchorRules.Results;

/// <summary>How verdicts, statuses and kinds are spelt.</summary>
internal static class EnumWords
{
    /// <summary>In JSON and tables: <c>OutOfScope</c> is <c>out-of-scope</c>.</summary>
    public static string Word(this Enum member) => JsonNamingPolicy.KebabCaseLower.ConvertName(member.ToString());

    /// <summary>In a sentence: <c>out of scope</c>.</summary>
    public static string InWords(this Enum member) => member.Word().Replace('-', ' ');

    /// <summary>As a headline: <c>OUT OF SCOPE</c>.</summary>
    public static string InCapitals(this Verdict verdict) => verdict.InWords().ToUpperInvariant();
}
