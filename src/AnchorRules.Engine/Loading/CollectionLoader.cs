using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Loading;

/// <summary>Declares the collections of a rule set, with their indices.</summary>
internal sealed class CollectionLoader(RuleSetLoader loader)
{
    private static readonly string[] MemberKeys = ["path", "names", "setsOf", "partsOf"];

    private SymbolTable Declared => loader.Declared;

    public void Declare(List<Entry> entries)
    {
        foreach (var entry in entries) Declare(entry.Json);

        // A collection may be made of the sets of a later one.
        foreach (var (entry, collection) in entries.Zip(Declared.Collections))
            loader.Try(() => ResolveMembers(entry.Json, collection));
    }

    private void Declare(JObject json)
    {
        var collection = new Collection(Declared.Collections.Count, json.Text("id")!)
        {
            Path = json.Text("path"),
            Names = json["names"] is null ? null : json.Texts("names"),
            HasParts = json.ContainsKey("partsOf"),
        };
        Declared.Collections.Add(collection);
        Declared.Words.Add(collection.Names ?? []);
        Declared.AddIndex(collection.Id, collection, json);
        foreach (var alias in json.Texts("aliases")) Declared.AddIndex(alias, collection, json);
    }

    private void ResolveMembers(JObject json, Collection collection)
    {
        var place = Place.Of(json) with { Field = collection.Id };
        if (MemberKeys.Count(json.ContainsKey) != 1)
        {
            throw place.Refusal(
                Codes.Missing,
                "the collection does not say what its members are",
                "write exactly one of path, names, setsOf and partsOf");
        }

        var name = json.Text("setsOf") ?? json.Text("partsOf");
        if (name is null) return;

        var items = Declared.IndexNamed(name, place).Collection;
        if (items.Path is null)
        {
            throw place.Refusal(
                Codes.WrongType,
                $"{name} is not a list in the case",
                "name a collection that has a path");
        }

        collection.SetsOf = items;
    }
}
