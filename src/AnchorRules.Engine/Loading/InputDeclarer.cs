using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine;

/// <summary>Declares collections and inputs, and enters each input in the shape of a case.</summary>
internal sealed class InputDeclarer(Declarer declarer, JToken sources)
{
    private Declarations Declared => declarer.Declared;

    public void DeclareCollections(List<Entry> entries)
    {
        foreach (var json in entries.Select(entry => entry.Json))
        {
            var names = json["names"] is null ? null : json.Texts("names");
            var collection = new Collection(Declared.Collections.Count, json.Text("id")!)
            {
                Path = json.Text("path"),
                Names = names,
                HasParts = json.ContainsKey("partsOf"),
            };
            Declared.Collections.Add(collection);
            Declared.Words.Add(names ?? []);
            foreach (var name in json.Texts("aliases").Prepend(collection.Id)) Declared.AddIndex(name, collection, json);
        }

        foreach (var (entry, collection) in entries.Zip(Declared.Collections)) declarer.Try(() => Complete(entry.Json, collection));
    }

    public void Declare(Setting setting)
    {
        var json = setting.Entry.Json;
        var place = Place.Of(json) with { Field = json.Text("id")! };
        var path = CasePath.Parse(json.Text("path")!);
        var type = Declared.TypeOf(json);
        if (path.PerLoad) CheckLoadComponent(json, path, type.Type, place);
        if (json.Properties().Count(key => key.Name is "default" or "defaultFrom" or "required") > 1)
            throw place.Refusal(Codes.Overlap, "the input has more than one of default, defaultFrom and required", "keep one of them");

        var indices = path.Steps.Select(step => IndexOf(step, path, place)).ToList();
        setting = indices.OfType<Index>().Aggregate(setting, (wider, index) => wider.Over(index, place));
        var input = setting.Declare(Declared, json.Text("id")!, Role.Input, json, type);
        input.Input = new InputRule(path, json) { Source = SourceOf(json, place) };
        input.PerLoad = path.PerLoad;
        if (input.Input.Spellings.Length > 0 && path.Steps[^1].Kind != StepKind.Key)
            throw place.Refusal(Codes.WrongType, "only a key can have other spellings", "remove spellings");
        Declared.Shape.Add(input, indices);
        if (input.Input.Default is { } fallback) InputReader.Read(fallback, input, Declared.Words, []);

        declarer.Define(input, setting, definer =>
        {
            if (json["defaultFrom"] is { } formula) input.Branches = definer.Only(formula);
            if (json["required"] is { Type: JTokenType.String } condition) input.Input.RequiredWhen = definer.Condition(condition);
        });
    }

    private InputSource? SourceOf(JObject input, Place place)
    {
        if (input.Text("source") is not { } id || id == Origins.Case) return null;
        if (sources[id] is { } source) return new InputSource(source.Text("name")!, source.Text("origin")!);

        var known = sources.Children<JProperty>().Select(each => each.Name).Append(Origins.Case);
        throw place.Refusal(Codes.BadValue, $"the manifest has no source {PlainText.Quote(id)}", Spelling.Mend(id, known));
    }

    private void Complete(JObject json, Collection collection)
    {
        var place = Place.Of(json) with { Field = collection.Id };
        if (json.Properties().Count(key => key.Name is "path" or "names" or "setsOf" or "partsOf") != 1)
            throw place.Refusal(Codes.Missing, "the collection does not say what its members are", "write exactly one of path, names, setsOf and partsOf");
        if ((json.Text("setsOf") ?? json.Text("partsOf")) is not { } other) return;
        collection.SetsOf = Declared.IndexNamed(other, place).Collection is { Path: not null } items
            ? items
            : throw place.Refusal(Codes.WrongType, $"{other} is not a list in the case", "name a collection that has a path");
    }

    private static void CheckLoadComponent(JObject json, CasePath path, DataType type, Place place)
    {
        if (path.Steps is not [_, { Kind: StepKind.EachItem }, { Kind: StepKind.Key, Text: not "name" }]
            || type.Kind is DataKind.Text or DataKind.List || json["default"] is null)
            throw place.Refusal(
                Codes.WrongType,
                "a component of a load must be a number, a choice or a boolean, with a default",
                $"give it a path such as {CasePath.Loads}[].N, a default, and a unit, choices or the type boolean");
    }

    private Index? IndexOf(PathStep step, CasePath path, Place place)
    {
        if (step.Kind == StepKind.EachName)
        {
            return Declared.IndexNamed(step.Text, place) is { Collection.Names: not null } named
                ? named
                : throw place.Refusal(Codes.WrongType, $"the members of {step.Text} have no names", "write [] for the items of a list");
        }

        if (step.Kind != StepKind.EachItem || path.PerLoad) return null;
        return Declared.Indices.Find(index => index.Collection.Path == path.ListPath)
            ?? throw place.Refusal(Codes.UnknownName, $"no collection has the path {path.ListPath}", "declare one under collections");
    }
}
