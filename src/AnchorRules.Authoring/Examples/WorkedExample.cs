using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.RuleSets;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Authoring.Examples;

/// <summary>A case with what must come of it, from the <c>examples</c> folder beside a rule set.</summary>
/// <param name="Title">What it shows.</param>
/// <param name="Source">Where its expected values come from.</param>
/// <param name="Case">
/// The case, with the example's change made. It cannot name files, so testing a rule set reads nothing outside it.
/// </param>
/// <param name="Expect">The expectations, as <c>schemas/examples.schema.json</c> describes them.</param>
/// <param name="Place">Where it was written.</param>
internal sealed record WorkedExample(string Title, string Source, CaseFile Case, JObject Expect, Place Place)
{
    public const string FolderName = "examples";

    private static readonly JsonMergeSettings Patch = new()
    {
        MergeArrayHandling = MergeArrayHandling.Replace,
        MergeNullValueHandling = MergeNullValueHandling.Merge,
    };

    /// <summary>The examples beside a rule set, by file and in the order written.</summary>
    public static List<WorkedExample> Of(RuleSetEntry entry, CancellationToken cancel = default)
    {
        var problems = new ProblemList();
        var examples = new List<WorkedExample>();
        foreach (var path in FilesOf(entry))
        {
            cancel.ThrowIfCancellationRequested();
            examples.AddRange(problems.Catch(() => Read(path)) ?? []);
        }

        problems.ThrowIfAny();
        return examples;
    }

    public static IEnumerable<string> FilesOf(RuleSetEntry entry)
    {
        var folder = entry.Folder is null ? null : Path.Combine(entry.Folder, FolderName);
        return Directory.Exists(folder) ? Directory.EnumerateFiles(folder, "*.json").Order(StringComparer.Ordinal) : [];
    }

    public static List<WorkedExample> Read(string path)
    {
        var file = JsonFile.Read(path);
        JsonSize.Check("file of examples", file);
        var problems = new ProblemList();
        Schema.Named("examples").Validate(file, problems);
        problems.ThrowIfAny();
        return
        [
            .. file.Objects("examples").Select(example => new WorkedExample(
                example.Text("title")!,
                example.Text("source") ?? file.Text("source")!,
                new CaseFile(Changed(file["case"], example["change"]), path, folder: null, []),
                (JObject)example["expect"]!,
                Place.Of(example))),
        ];
    }

    /// <summary>A merge patch: objects are merged, lists are replaced, and null removes a key.</summary>
    public static JObject Changed(JToken? basis, JToken? change)
    {
        var document = (JObject?)basis?.DeepClone() ?? [];
        document.Merge(change, Patch);
        var nulls = document.Descendants()
            .OfType<JProperty>()
            .Where(property => property.Value.Type == JTokenType.Null)
            .ToList();
        foreach (var property in nulls) property.Remove();
        document["formatVersion"] ??= 1;
        return document;
    }
}
