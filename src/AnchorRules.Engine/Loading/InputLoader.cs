using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Loading;

/// <summary>Declares inputs, and enters each in the shape of a case.</summary>
/// <param name="loader">Loads the rule set.</param>
/// <param name="sources">The documents that its inputs are copied from, by their id.</param>
internal sealed class InputLoader(RuleSetLoader loader, JToken sources)
{
    private static readonly string[] ExclusiveKeys = ["default", "defaultFrom", "required"];

    private SymbolTable Declared => loader.Declared;

    public void Declare(RuleContext context)
    {
        var json = context.Entry.Json;
        var id = json.Text("id")!;
        var place = Place.Of(json) with { Field = id };
        var path = CasePath.Parse(json.Text("path")!);
        var type = DeclaredType.Read(json, Declared.Words);
        if (path.PerLoad) CheckLoadComponent(json, path, type.Type, place);
        if (ExclusiveKeys.Count(json.ContainsKey) > 1)
        {
            throw place.Refusal(
                Codes.Overlap,
                "the input has more than one of default, defaultFrom and required",
                "keep one of them");
        }

        var indices = path.Steps.Select(step => IndexOf(step, path, place)).ToList();
        foreach (var index in indices.OfType<IndexVariable>()) context = context.Over(index, place);

        var input = context.Declare(Declared, id, Role.Input, json, type);
        input.Input = new InputRule(path, json) { Source = SourceOf(json, place) };
        input.PerLoad = path.PerLoad;
        if (input.Input.Spellings.Length > 0 && path.Steps[^1].Kind != StepKind.Key)
            throw place.Refusal(Codes.WrongType, "only a key can have other spellings", "remove spellings");

        Declared.Shape.Add(input, indices);
        CheckDefault(input);
        loader.BindLater(input, context, binder => Bind(input, json, binder));
    }

    private static void Bind(Quantity input, JObject json, QuantityBinder binder)
    {
        if (json["defaultFrom"] is { } formula) input.Branches = binder.BindOnlyBranch(formula);
        if (json["required"] is { Type: JTokenType.String } condition)
            input.Input!.RequiredWhen = binder.BindCondition(condition);
    }

    private static void CheckLoadComponent(JObject json, CasePath path, DataType type, Place place)
    {
        var isKeyOfLoad = path.Steps is [_, { Kind: StepKind.EachItem }, { Kind: StepKind.Key, Text: not "name" }];
        var fitsInSlot = type.Kind is not (DataKind.Text or DataKind.List);
        if (isKeyOfLoad && fitsInSlot && json["default"] is not null) return;
        throw place.Refusal(
            Codes.WrongType,
            "a component of a load must be a number, a choice or a boolean, with a default",
            $"give it a path such as {CasePath.Loads}[].N, a default, and a unit, choices or the type boolean");
    }

    /// <summary>A default must be a value that a case could write.</summary>
    private void CheckDefault(Quantity input)
    {
        if (input.Input!.Default is { } value) InputReader.Read(value, input, Declared.Words, objects: []);
    }

    private InputSource? SourceOf(JObject input, Place place)
    {
        var id = input.Text("source");
        if (id is null or Origins.Case) return null;
        if (sources[id] is { } source) return new InputSource(source.Text("name")!, source.Text("origin")!);

        var known = sources.Children<JProperty>().Select(each => each.Name).Append(Origins.Case);
        var cause = $"the manifest has no source {PlainText.Quote(id)}";
        throw place.Refusal(Codes.BadValue, cause, Spelling.Mend(id, known));
    }

    /// <summary>The index that a step of a path ranges over, if any.</summary>
    private IndexVariable? IndexOf(PathStep step, CasePath path, Place place) => step.Kind switch
    {
        StepKind.EachName => IndexOfNames(step.Text, place),
        StepKind.EachItem when !path.PerLoad => IndexOfList(path.ListPath, place),
        _ => null,
    };

    private IndexVariable IndexOfNames(string name, Place place)
    {
        var index = Declared.IndexNamed(name, place);
        if (index.Collection.Names is not null) return index;
        throw place.Refusal(
            Codes.WrongType,
            $"the members of {name} have no names",
            "write [] for the items of a list");
    }

    private IndexVariable IndexOfList(string path, Place place)
    {
        if (Declared.Indices.Find(index => index.Collection.Path == path) is { } found) return found;
        throw place.Refusal(Codes.UnknownName, $"no collection has the path {path}", "declare one under collections");
    }
}
