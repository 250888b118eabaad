using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using AnchorRules.Reports;

namespace AnchorRules.Web.Hosting;

/// <summary>The kinds of answer.</summary>
internal static partial class Reply
{
    public const string JsonType = "application/json; charset=utf-8";

    private const int LongestTitle = 60;

    public static JsonSerializerOptions Options { get; } = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    /// <summary>
    /// Serialises at once, so that lazy sequences are worked out within the time limit and their faults can still be
    /// answered.
    /// </summary>
    public static IResult Of(object value) =>
        TypedResults.Bytes(JsonSerializer.SerializeToUtf8Bytes(value, Options), JsonType);

    public static IResult Json(string text) => TypedResults.Text(text, JsonType);

    /// <summary>A report as HTML or PDF.</summary>
    public static IResult Document(
        string html, string format, CaseFile anchorage, string kind, CancellationToken cancel)
    {
        if (format != "pdf") return Download(html, "text/html; charset=utf-8", anchorage, $"{kind}.html");
        return TypedResults.File(Report.Pdf(html, cancel), "application/pdf", FileName(anchorage, $"{kind}.pdf"));
    }

    public static IResult Download(string text, string type, CaseFile anchorage, string ending) =>
        TypedResults.File(Encoding.UTF8.GetBytes(text), type, FileName(anchorage, ending));

    /// <summary>Only the letters and digits of the title, which are safe in a header and on any file system.</summary>
    private static string FileName(CaseFile anchorage, string ending)
    {
        var words = NotALetter().Replace(anchorage.Title ?? "", "-").Trim('-').ToLowerInvariant();
        if (words.Length == 0) words = "case";
        if (words.Length > LongestTitle) words = words[..LongestTitle].TrimEnd('-');
        return $"{words}-{ending}";
    }

    [GeneratedRegex(@"[^\p{L}\p{Nd}]+")]
    private static partial Regex NotALetter();
}
