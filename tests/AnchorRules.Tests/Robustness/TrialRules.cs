using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Loading;
using AnchorRules.Testing;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Tests.Robustness;

/// <summary>
/// A rule set in a folder, written by a test. It starts with a list of <c>items</c>, a flag <c>on</c> and a result that
/// always applies.
/// </summary>
internal sealed class TrialRules : IDisposable
{
    public const string Name = "trial@1";

    public TrialRules(params IEnumerable<object> rules)
    {
        Add("collections", new { id = "a", path = "items", aliases = "b c d e".Split(' ') });
        Add("inputs", new { id = "w", path = "items[].w", label = "Weight", unit = "1", @default = 1 });
        Add("inputs", new { id = "on", path = "on", label = "On", type = "boolean", @default = true });
        Add("rules", rules.Append(Result("1", "one")));
    }

    public Scratch Folder { get; } = new();

    public JObject Manifest { get; } = JObject.FromObject(new
    {
        formatVersion = 1,
        id = "trial",
        edition = "1",
        revision = "1.0.0",
        title = "Trial",
        status = "draft",
    });

    public JObject File { get; } = JObject.FromObject(new { title = "Rules", clause = "1" });

    public static object Value(string id, string formula) => new { id, title = "Value", unit = "1", formula };

    public static object Result(string formula, string id = "v") =>
        new { id, title = "Result", unit = "1", formula, result = id };

    public static string Repeat(string text, int count, string separator = "") =>
        string.Join(separator, Enumerable.Repeat(text, count));

    public static IEnumerable<T> Many<T>(int count, Func<int, T> make) => Enumerable.Range(0, count).Select(make);

    public static string Items(int count) => $"\"items\": [{Repeat("{}", count, ",")}]";

    public TrialRules Add(string section, params IEnumerable<object> entries)
    {
        File[section] = new JArray(File.Items(section).Concat(entries.Select(JToken.FromObject)));
        return this;
    }

    public RuleLibrary Library()
    {
        Folder.Write(RuleSetSource.ManifestName, Manifest.ToString());
        Folder.Write("rules.json", File.ToString());
        return new RuleLibrary(Folder.Folder);
    }

    /// <summary>Checks and traces a case with these keys, and then deletes the folder.</summary>
    public CaseResult Check(string keys = "")
    {
        using (this)
        {
            var result = Library().Check(CaseFile.Parse($$"""{ "formatVersion": 1, {{keys}} }"""), Name);
            Assert.NotEmpty(result.ToJson());
            return result;
        }
    }

    public void Dispose() => Folder.Dispose();
}
