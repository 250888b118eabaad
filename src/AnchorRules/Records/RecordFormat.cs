using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Records;

/// <summary>What writing and reading a record agree on. See <c>schemas/record.schema.json</c>.</summary>
internal static class RecordFormat
{
    public const int Version = 1;
    public const int MostDepth = 2 * Limits.JsonDepth;
    public const int MostValues = 10 * Limits.JsonValues;
    public const int MostBytes = 256 * 1024 * 1024;

    /// <summary>
    /// The parts that have a hash of their own under <c>sha256</c>, so that a change can be told by its part.
    /// </summary>
    public static IReadOnlyList<string> Parts { get; } = ["tool", "case", "notes", "rules", "result"];

    public static Dictionary<string, JObject> FilesOf(JToken rules) =>
        ((JObject)rules["files"]!).Properties().ToDictionary(file => file.Name, file => (JObject)file.Value);

    public static JObject ResultOf(CaseResult result, CancellationToken cancel) =>
        JsonFile.Parse(result.ToJson(cancel), "result", MostDepth, MostValues, cancel);
}
