using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Products;
using AnchorRules.Tables.Files;
using AnchorRules.Tables.Readers;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Cases;

/// <summary>
/// Puts the content of every file that a case names into the case: its product, its lists of readings and its linked
/// cases. The outcome is a valid case that stands alone. This is the only place where a case makes the library read a
/// file.
/// </summary>
internal static class CaseFiles
{
    public static CaseFile Inline(
        CaseFile anchorage, RuleSet rules, RuleLibrary library, ProblemList problems, bool followLinks = true)
    {
        var document = (JObject)anchorage.Document.DeepClone();
        if (document[ProductChoice.Key] is JObject product
            && product["data"] is null
            && product["file"] is { Type: JTokenType.String } file)
        {
            product["data"] = Pinned(Product.Load(PathOf(file, anchorage)).Document);
        }

        foreach (var (name, input) in FileNames(document, rules.Shape).ToList())
        {
            // The empty list keeps the fault of the file from being reported again as a fault of the type.
            var list = new JArray(problems.Catch(() => ReadList(PathOf(name, anchorage), input)) ?? []);
            list.AddAnnotation(Place.Of(name));
            list.AddAnnotation(new Provenance(null, $"read from {Path.GetFileName((string)name!)}"));
            name.Replace(list);
        }

        foreach (var link in Link.Of(rules.Source).Where(link => followLinks && document[link.Key] is not null))
        {
            var written = document[link.Key]!;
            var linked = LinkedCase(written, anchorage);
            problems.AddRange(linked.Problems);
            var linkedRules = library.Find(link.RuleSet, Place.Of(written));
            document[link.Key] = Pinned(Inline(linked, linkedRules, library, problems, followLinks: false).Document);
        }

        return new CaseFile(document, anchorage.Name, null, []);
    }

    /// <summary>A copy whose values keep their own file and field wherever they are put.</summary>
    public static T Pinned<T>(T original)
        where T : JToken
    {
        var copy = (T)original.DeepClone();
        Pin(original, copy, Place.Of(original));
        return copy;
    }

    /// <summary>The places where a case names a file in place of a list of numbers.</summary>
    public static IEnumerable<(JToken Name, Quantity Input)> FileNames(JToken? token, CaseShape shape) => token switch
    {
        { Type: JTokenType.String } when shape.Input is { Type.Kind: DataKind.List } input => [(token, input)],
        JObject owner => shape.Keys.SelectMany(key => FileNames(owner[key.Key], key.Shape)),
        _ => [],
    };

    /// <summary>
    /// Fields are built on the way down, since finding each item's position in a long list would take quadratic time.
    /// </summary>
    private static void Pin(JToken original, JToken copy, Place around)
    {
        var place = original.Annotation<Place>() switch
        {
            null => around,
            { Field.Length: > 0 } own => own,
            var own => own with { Field = around.Field },
        };
        copy.RemoveAnnotations<Place>();
        copy.AddAnnotation(place);
        foreach (var (position, (part, copied)) in original.Children().Zip(copy.Children()).Index())
        {
            if (part is JProperty key) Pin(key.Value, ((JProperty)copied).Value, place.Child(key.Name));
            else Pin(part, copied, place with { Field = FormattableString.Invariant($"{place.Field}[{position}]") });
        }
    }

    private static CaseFile LinkedCase(JToken written, CaseFile anchorage) => written switch
    {
        JObject inline => new CaseFile(inline, anchorage.Name, anchorage.Folder, []),
        { Type: JTokenType.String } => CaseFile.Load(PathOf(written, anchorage)),
        _ => throw Place.Of(written).Refusal(
            Codes.WrongType, $"found {written.Describe()}", "write the name of a case file, or the case itself in { }"),
    };

    private static string PathOf(JToken name, CaseFile anchorage)
    {
        if (anchorage.Folder is null)
        {
            throw Place.Of(name).Refusal(
                Codes.Forbidden,
                "only a case in a file of its own can name another file",
                "put the content of that file into the case");
        }

        var path = Path.Combine(anchorage.Folder, ((string)name!).Replace('\\', '/'));
        if (File.Exists(path)) return path;
        throw Place.Of(name).Refusal(
            Codes.Unreadable, $"there is no file {path}", "write its path from the folder of the case");
    }

    private static double[] ReadList(string path, Quantity input)
    {
        using var file = TableFile.FromPath(path);
        return ReadingList.Read(file, input.Unit);
    }
}
