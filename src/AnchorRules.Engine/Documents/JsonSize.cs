using AnchorRules.Engine.Problems;
using Newtonsoft.Json.Linq;
using static System.FormattableString;

namespace AnchorRules.Engine.Documents;

/// <summary>
/// Refuses JSON that is too bulky for a schema to judge in good time, whether it came from files or from within a case
/// or record.
/// </summary>
internal static class JsonSize
{
    /// <param name="what">What the documents make up, for the message.</param>
    /// <param name="documents">They are counted together.</param>
    public static void Check(string what, params IEnumerable<JObject> documents)
    {
        var count = 0;
        var tokens = documents.SelectMany(document => document.DescendantsAndSelf());
        foreach (var value in tokens.Where(token => token is not JProperty))
        {
            count++;
            if (count > Limits.SchemaValues)
                throw TooLarge(value, $"the {what} has more than {Limits.SchemaValues:N0} values", "split it");
            if (value is JValue { Value: string { Length: > Limits.TextLength } })
                throw TooLarge(value, $"the text is longer than {Limits.TextLength:N0} characters", "shorten it");
        }
    }

    private static InputException TooLarge(JToken value, FormattableString cause, string mend) =>
        Place.Of(value).Refusal(Codes.Limit, Invariant(cause), mend);
}
