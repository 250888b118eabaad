using System.Diagnostics.Contracts;
using AnchorRules.Cases;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Loads;
using AnchorRules.Products;
using AnchorRules.Results;
using Newtonsoft.Json.Linq;

namespace AnchorRules;

/// <summary>
/// An anchorage or a series of tests, from a file or built in code. Its keys are judged when it is checked. Immutable:
/// each change gives a new case.
/// </summary>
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
    public static CaseFile Load(string path) => Load(path, CancellationToken.None);

    /// <inheritdoc cref="Load(string)"/>
    public static CaseFile Load(string path, CancellationToken cancel)
    {
        var text = TextFile.Read(path, Limits.FileBytes, cancel);
        NamedFiles.Note(text, path);
        return Parse(text, path, Path.GetDirectoryName(path) ?? "", cancel);
    }

    /// <summary>
    /// Reads a case from text. Such a case cannot name files, so nothing in it makes the library read one.
    /// </summary>
    /// <param name="json">The case; comments and trailing commas are allowed.</param>
    /// <param name="name">What messages call it.</param>
    /// <exception cref="InputException">The text is not JSON.</exception>
    public static CaseFile Parse(string json, string name = "case") => Parse(json, name, CancellationToken.None);

    /// <inheritdoc cref="Parse(string, string)"/>
    public static CaseFile Parse(string json, string name, CancellationToken cancel) => Parse(json, name, null, cancel);

    /// <summary>
    /// Reads a case from the rest of a stream, in any encoding that a file may have. It cannot name files.
    /// </summary>
    /// <exception cref="InputException">The content is too long, or is not JSON.</exception>
    public static CaseFile FromStream(Stream stream, string name = "case", CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Parse(TextFile.Read(stream, name, Limits.FileBytes, cancel), name, cancel);
    }

    /// <summary>An empty case, to fill by <see cref="With(string, InputValue)"/>. It cannot name files.</summary>
    /// <param name="ruleSet">The rule set, as id@edition.</param>
    /// <param name="name">What messages call it.</param>
    public static CaseFile Create(string ruleSet, string name = "case") =>
        Parse("""{ "formatVersion": 1 }""", name).With("ruleSet", ruleSet);

    /// <summary>This case with one value set.</summary>
    /// <param name="path">
    /// The key as in a file, such as <c>a.b</c> or <c>a.items[0].x</c>. A list grows at its end.
    /// </param>
    /// <param name="value">The value.</param>
    /// <exception cref="InputException">The path cannot be followed, or the number is not finite.</exception>
    [Pure]
    public CaseFile With(string path, InputValue value)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new CaseEditor(this).Set(path, value.ToJson(new Place(Name, 0, path))).Result;
    }

    /// <summary>This case with a list of numbers set, in place of the whole list that it had.</summary>
    /// <exception cref="InputException">The path cannot be followed, or a number is not finite.</exception>
    [Pure]
    public CaseFile With(string path, IEnumerable<double> numbers)
    {
        ArgumentNullException.ThrowIfNull(path);
        ArgumentNullException.ThrowIfNull(numbers);
        var place = new Place(Name, 0, path);
        var list = new JArray(numbers.Select(number => ((InputValue)number).ToJson(place)));
        return new CaseEditor(this).Set(path, list).Result;
    }

    /// <summary>This case without a value, a group of values or an item of a list.</summary>
    /// <exception cref="InputException">The case has nothing at the path, which may be misspelt.</exception>
    [Pure]
    public CaseFile Without(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new CaseEditor(this).Remove(path).Result;
    }

    /// <summary>This case with other loads in place of its own.</summary>
    /// <exception cref="InputException">
    /// A load has no number, or one that is not finite, or they are too many.
    /// </exception>
    [Pure]
    public CaseFile WithLoads(params IEnumerable<LoadCase> loads)
    {
        ArgumentNullException.ThrowIfNull(loads);
        return new CaseEditor(this).Set(CasePath.Loads, LoadJson.Of(loads, Name)).Result;
    }

    /// <summary>
    /// This case with a variant of a product, in place of its own product and all its values of the anchor.
    /// </summary>
    [Pure]
    public CaseFile WithProduct(ProductVariant variant)
    {
        ArgumentNullException.ThrowIfNull(variant);
        return new CaseEditor(this).SetProduct(ProductChoice.Of(variant)).Result;
    }

    /// <summary>
    /// The text of a case file, without comments. Files that it names are still named from its folder.
    /// </summary>
    /// <exception cref="InputException">
    /// The original has a fault that this text would hide, such as a repeated key.
    /// </exception>
    public string ToJson() => Problems.Count == 0 ? JsonOutput.Text(Document) : throw new InputException(Problems);

    private static CaseFile Parse(string json, string name, string? folder, CancellationToken cancel)
    {
        ArgumentNullException.ThrowIfNull(json);
        var problems = new ProblemList();
        var document = JsonFile.Parse(json, name, problems, cancel: cancel);
        return new CaseFile(document, name, folder, problems.Sorted());
    }

    private string? TextOf(string key) => Document[key] is { Type: JTokenType.String } text ? (string?)text : null;
}
