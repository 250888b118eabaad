using System.Globalization;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json.Linq;
using static System.FormattableString;

namespace AnchorRules.Engine.Facts;

/// <summary>
/// Reads a case against the inputs of a rule set. It goes on after a fault, and puts an error in the slots that the
/// fault spoils, so that one run reports everything and nothing is reported twice.
/// </summary>
internal sealed class FactReader
{
    private const string NameKey = "name";

    private readonly RuleSet rules;
    private readonly CaseFacts facts;
    private readonly ProblemList problems;
    private readonly UnknownKeys unknownKeys;

    /// <summary>The member that is being read, by the number of the index.</summary>
    private readonly int[] members;

    /// <summary>The keys that lead to what is being read, with null for a step into a list.</summary>
    private readonly List<string?> path = [];

    private Load? currentLoad;

    private FactReader(RuleSet rules, JObject document, Func<IEnumerable<CaseShape>>? otherShapes, ProblemList problems)
    {
        this.rules = rules;
        this.problems = problems;
        members = new int[rules.Indices.Count];

        var layout = new Layout(rules, [.. rules.Collections.Select(collection => Count(collection, document))]);
        facts = new CaseFacts(rules, document, new Frame(layout));
        unknownKeys = new UnknownKeys(facts, otherShapes, problems);
    }

    private Frame Frame => facts.Frame;

    private IReadOnlyCollection<string> KeysBesideInputs => currentLoad is null ? [] : [NameKey];

    /// <param name="rules">The rule set.</param>
    /// <param name="document">The case.</param>
    /// <param name="envelope">Top-level keys that are not inputs, and that the caller checks.</param>
    /// <param name="otherShapes">
    /// The shapes of other rule sets, asked for only when a key is unknown. If null, every such key is just unused.
    /// </param>
    /// <param name="problems">Takes the faults.</param>
    public static CaseFacts Read(
        RuleSet rules,
        JObject document,
        IReadOnlyCollection<string> envelope,
        Func<IEnumerable<CaseShape>>? otherShapes,
        ProblemList problems)
    {
        var reader = new FactReader(rules, document, otherShapes, problems);
        foreach (var input in rules.Inputs) reader.Frame.Fill(input, reader.DefaultOf(input));
        reader.ReadObject(document, rules.Shape, envelope);
        return reader.facts;
    }

    private static int Count(Collection collection, JObject document)
    {
        if (collection.SetsOf is { } items) return collection.CountFor(Count(items, document));
        if (collection.Names is { } names) return names.Count;

        JToken? token = document;
        foreach (var key in collection.Path!.Split('.')) token = (token as JObject)?[key];

        // With one member standing in for an absent list, the inputs of its items are reported as missing.
        // An overlong list is refused unread.
        return token is JArray { Count: > 0 and <= Limits.Members } list ? list.Count : 1;
    }

    private static Place PlaceOfLoad(JToken item, int position) => item.Annotation<Place>() is { } own
        ? own with { Field = Invariant($"{CasePath.Loads}[{position}]") }
        : Place.Of(item);

    private double DefaultOf(Quantity input) => input.Input!.Default is { } value
        ? InputReader.Read(value, input, rules.Words, Frame.Objects)
        : Slot.Missing;

    /// <param name="token">A value in the case.</param>
    /// <param name="shape">What it should be.</param>
    /// <param name="key">Its key; null for an item of a list.</param>
    private void Read(JToken token, CaseShape shape, string? key = null)
    {
        if (problems.IsFull) return;

        path.Add(key);
        if (shape.Input is { } input) ReadValue(token, input);
        else if (shape.IsList && token is JArray items) ReadList(items, shape);
        else if (!shape.IsList && token is JObject owner) ReadObject(owner, shape, KeysBesideInputs);
        else RejectType(token, shape);
        path.RemoveAt(path.Count - 1);
    }

    private void ReadObject(JObject owner, CaseShape shape, IReadOnlyCollection<string> otherKeys)
    {
        foreach (var property in owner.Properties())
        {
            if (problems.IsFull) return;
            if (otherKeys.Contains(property.Name)) continue;

            var (key, child, member) = shape.Find(property.Name);
            if (child is null)
            {
                unknownKeys.Report(property, path, shape, otherKeys);
                continue;
            }

            if (key != property.Name) RefuseTwoSpellings(owner, property, child.Input!.Input!);
            if (child.Index is { } index) members[index.Number] = member;
            Read(property.Value, child, property.Name);
        }
    }

    private void RefuseTwoSpellings(JObject owner, JProperty spelt, InputRule input)
    {
        var earlier = input.Spellings.TakeWhile(key => key != spelt.Name).Prepend(input.Path.Name);
        if (earlier.FirstOrDefault(owner.ContainsKey) is not { } other) return;

        var cause = $"this is another spelling of {other}";
        problems.Add(Codes.Duplicate, Place.Of(spelt.Value), cause, "keep one of the two");
    }

    private void ReadList(JArray items, CaseShape shape)
    {
        var (step, itemShape) = shape.Children[0];
        if (step.Kind == StepKind.Position) ReadPositions(items, shape);
        else if (itemShape.Index is { } index) ReadMembers(items, shape, index);
        else ReadLoads(items, itemShape);
    }

    /// <summary>Reads a list in which each position has a meaning of its own.</summary>
    private void ReadPositions(JArray items, CaseShape shape)
    {
        if (items.Count != shape.Children.Count)
        {
            var titles = string.Join(", ", shape.Inputs.Select(input => input.Title));
            RejectLength(items, shape, Codes.BadValue, $"write {shape.Children.Count}: {titles}");
            return;
        }

        foreach (var (step, child) in shape.Children)
        {
            var position = step.ToPosition();
            if (position < items.Count) Read(items[position], child);
        }
    }

    private void ReadMembers(JArray items, CaseShape shape, IndexVariable index)
    {
        if (items.Count is 0 or > Limits.Members)
        {
            var code = items.Count == 0 ? Codes.Missing : Codes.Limit;
            RejectLength(items, shape, code, $"give 1 to {Limits.Members}");
            return;
        }

        var itemShape = shape.Children[0].Shape;
        for (var i = 0; i < items.Count; i++)
        {
            members[index.Number] = i;
            Read(items[i], itemShape);
        }
    }

    private void ReadLoads(JArray items, CaseShape loadShape)
    {
        if (items.Count > Limits.Loads)
        {
            throw Place.Of(items).Refusal(
                Codes.Limit,
                Invariant($"the case has more than {Limits.Loads:N0} loads"),
                "give them as a table, with --loads");
        }

        for (var i = 0; i < items.Count && !problems.IsFull; i++) ReadLoad(items[i], loadShape, i);
    }

    private void ReadLoad(JToken item, CaseShape shape, int position)
    {
        var name = ReadLoadName(item);
        if (string.IsNullOrWhiteSpace(name)) name = Invariant($"LC{position + 1}");

        double[] defaults = [.. rules.LoadInputs.Select(input => Frame.Slots[input.Number])];
        currentLoad = new Load(name, defaults, PlaceOfLoad(item, position), Given: new bool[defaults.Length]);
        Read(item, shape);
        facts.Loads.Add(currentLoad);
        currentLoad = null;
    }

    private string? ReadLoadName(JToken load)
    {
        var name = (load as JObject)?[NameKey];
        if (name is null) return null;
        if (name is JValue { Type: JTokenType.String or JTokenType.Integer } value)
            return value.ToString(null, CultureInfo.InvariantCulture);

        problems.Add(Codes.WrongType, Place.Of(name), $"found {name.Describe()}", "write the name as text in quotes");
        return null;
    }

    private void ReadValue(JToken token, Quantity input)
    {
        var value = ValueOrError(token, input);
        if (currentLoad is not null)
        {
            var position = rules.LoadInputs.TakeWhile(component => component != input).Count();
            currentLoad.Values[position] = value;
            currentLoad.Given![position] = true;
            return;
        }

        var address = Frame.Layout.Address(input, input.Scope, members);
        Frame.Slots[address] = value;
        facts.Written[address] = token;
    }

    private double ValueOrError(JToken token, Quantity input)
    {
        try
        {
            return InputReader.Read(token, input, rules.Words, Frame.Objects);
        }
        catch (InputException refusal)
        {
            problems.AddRange(refusal.Problems);
            return Slot.Error;
        }
    }

    private void RejectType(JToken token, CaseShape shape)
    {
        var mend = shape.IsList
            ? "write a list in [ ]"
            : $"write an object with {string.Join(", ", shape.Keys.Select(key => key.Key))}";
        Reject(token, shape, Codes.WrongType, $"found {token.Describe()}", mend);
    }

    private void RejectLength(JArray items, CaseShape shape, string code, string mend) =>
        Reject(items, shape, code, $"the list has {items.Count} items", mend);

    /// <summary>Reports a value, and makes an error of every input that it should have held.</summary>
    private void Reject(JToken token, CaseShape shape, string code, string cause, string mend)
    {
        problems.Add(code, Place.Of(token), cause, mend);
        foreach (var input in shape.Inputs.Where(input => !input.PerLoad)) Frame.Fill(input, Slot.Error);
    }
}
