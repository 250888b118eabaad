using AnchorRules.Engine;
using Newtonsoft.Json.Linq;

namespace AnchorRules;

/// <summary>An anchorage or a series of tests as its file describes it. Its keys are judged when it is checked. Immutable.</summary>
public sealed class CaseFile
{
    internal CaseFile(JObject document, string name, string? folder, IReadOnlyList<Problem> problems)
    {
        Document = document;
        Name = name;
        Folder = folder;
        Problems = problems;
    }

    /// <summary>The file, as messages name it.</summary>
    public string Name { get; }

    /// <summary>The title that the case gives itself.</summary>
    public string? Title => TextOf("title");

    /// <summary>The rule set that the case names.</summary>
    public string? RuleSet => TextOf("ruleSet");

    internal JObject Document { get; }

    /// <summary>Where the files that the case names are looked for; null if it may not name any.</summary>
    internal string? Folder { get; }

    /// <summary>Faults that left the JSON readable. They are reported together with those found later.</summary>
    internal IReadOnlyList<Problem> Problems { get; }

    /// <summary>Reads a case file in UTF-8, UTF-16 or Windows-1252.</summary>
    /// <exception cref="InputException">The file cannot be read, or is not JSON.</exception>
    public static CaseFile Load(string path)
    {
        var text = TextFile.Read(path);
        NamedFiles.Note(text, path);
        return Parse(text, path, Path.GetDirectoryName(path) ?? "");
    }

    /// <summary>Reads a case from text. Such a case cannot name other files, so nothing in it makes the library read one.</summary>
    /// <param name="json">The case; comments and trailing commas are allowed.</param>
    /// <param name="name">What messages call it.</param>
    /// <exception cref="InputException">The text is not JSON.</exception>
    public static CaseFile Parse(string json, string name = "case") => Parse(json, name, null);

    private static CaseFile Parse(string json, string name, string? folder)
    {
        ArgumentNullException.ThrowIfNull(json);
        var problems = new ProblemList();
        return new CaseFile(JsonFile.Parse(json, name, problems), name, folder, problems.Sorted());
    }

    private string? TextOf(string key) => Document[key] is { Type: JTokenType.String } text ? (string?)text : null;
}
