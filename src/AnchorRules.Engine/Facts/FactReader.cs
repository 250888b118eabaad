using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine;

/// <summary>
/// Reads a case against the inputs of a rule set. It goes on after a fault, and puts an error in the slots that the fault spoils,
/// so that one run reports everything and nothing is reported twice.
/// </summary>
internal sealed class FactReader
{
    private const string NameKey = "name";

    private readonly RuleSet rules;
    private readonly Facts facts;
    private readonly ProblemList problems;
    private readonly Func<IEnumerable<Shape>>? otherShapes;
    private readonly int[] members;
    private readonly List<object> path = [];
    private Load? load;

    private FactReader(RuleSet rules, JObject document, ProblemList problems, Func<IEnumerable<Shape>>? otherShapes)
    {
        this.rules = rules;
        this.problems = problems;
        this.otherShapes = otherShapes;
        members = new int[rules.Indices.Count];
        facts = new Facts(rules, document, new Frame(new Layout(rules, [.. rules.Collections.Select(collection => Count(collection, document))])));
    }

    private Frame Frame => facts.Frame;

    /// <param name="rules">The rule set.</param>
    /// <param name="document">The case.</param>
    /// <param name="envelope">Top-level keys that are not inputs, and that the caller checks.</param>
    /// <param name="otherShapes">The shapes of other rule sets, asked for only when a key is unknown. If null, every such key is just unused.</param>
    /// <param name="problems">Takes the faults.</param>
    public static Facts Read(RuleSet rules, JObject document, IReadOnlyCollection<string> envelope, Func<IEnumerable<Shape>>? otherShapes, ProblemList problems)
    {
        var reader = new FactReader(rules, document, problems, otherShapes);
        foreach (var input in rules.Inputs) reader.Frame.Fill(input, reader.DefaultOf(input));
        reader.ReadObject(document, rules.Shape, envelope);
        return reader.facts;
    }

    private static int Count(Collection collection, JObject document)
    {
        if (collection.SetsOf is { } items) return collection.CountFor(Count(items, document));
        if (collection.Names is { } names) return names.Count;
        var list = collection.Path!.Split('.').Aggregate((JToken?)document, (owner, key) => (owner as JObject)?[key]) as JArray;

        // With one member standing in for an absent list, the inputs of its items are reported as missing. An overlong list is refused unread.
        return list?.Count is > 0 and <= Limits.Members ? list.Count : 1;
    }

    private double DefaultOf(Quantity input) =>
        input.Input!.Default is { } fallback ? InputReader.Read(fallback, input, rules.Words, Frame.Objects) : Slot.Missing;

    private void Read(JToken token, Shape shape, object step)
    {
        if (problems.IsFull) return;
        path.Add(step);
        if (shape.Input is { } input) ReadValue(token, input);
        else if (shape.IsList && token is JArray items) ReadList(items, shape);
        else if (!shape.IsList && token is JObject owner) ReadObject(owner, shape, load is null ? [] : [NameKey]);
        else Spoil(
            shape,
            Codes.WrongType,
            token,
            $"found {token.Describe()}",
            shape.IsList ? "write a list in [ ]" : $"write an object with {string.Join(", ", shape.Keys.Select(key => key.Key))}");
        path.RemoveAt(path.Count - 1);
    }

    private void ReadObject(JObject owner, Shape shape, IReadOnlyCollection<string> handled)
    {
        foreach (var property in owner.Properties().Where(property => !handled.Contains(property.Name)).TakeWhile(_ => !problems.IsFull))
        {
            if (shape.Find(property.Name) is { Shape: { } child } known)
            {
                if (known.Key != property.Name) RefuseTwoSpellings(owner, property, child.Input!.Input!);
                if (child.Index is { } index) members[index.Number] = known.Member;
                Read(property.Value, child, property.Name);
            }
            else
            {
                var others = (otherShapes?.Invoke() ?? []).Select(ShapeHere).OfType<Shape>().ToList();
                Stray(property, others, () => KeyHint.For(property, [shape], handled));
            }
        }
    }

    private void RefuseTwoSpellings(JObject owner, JProperty spelt, InputRule input)
    {
        var earlier = input.Spellings.TakeWhile(key => key != spelt.Name).Prepend(input.Path.Name);
        if (earlier.FirstOrDefault(owner.ContainsKey) is not { } other) return;
        problems.Add(Codes.Duplicate, Place.Of(spelt.Value), $"this is another spelling of {other}", "keep one of the two");
    }

    /// <summary>A key that this rule set lacks is unused if another has it, and otherwise a fault.</summary>
    private void Stray(JProperty property, List<Shape> others, Func<string> hint)
    {
        var known = others.Select(other => other.Find(property.Name).Shape).OfType<Shape>().ToList();
        if (known.Count == 0 && otherShapes is not null)
        {
            problems.Add(Codes.UnknownKey, Place.Of(property.Value), "unknown key", hint());
        }
        else if (known.Exists(shape => DepartsFromDefault(property.Value, shape.Input)))
        {
            problems.Add(
                Codes.UnknownKey,
                Place.Of(property.Value),
                $"{rules.Info.Name} has no {property.Name} for a load, "
                + $"so it cannot allow for {property.Value.Describe()}",
                "use a rule set that has it, or take the load out and verify it in another way");
        }
        else if (property.Value is JObject inner && known.TrueForAll(shape => shape.Input is null))
        {
            foreach (var part in inner.Properties().TakeWhile(_ => !problems.IsFull))
                Stray(part, known, () => KeyHint.For(part, known, []));
        }
        else
        {
            facts.Unused.Add(Place.Of(property.Value).Field);
        }
    }

    /// <summary>A choice or boolean says what kind of load it is. Leaving it unused would check another kind.</summary>
    private static bool DepartsFromDefault(JToken value, Quantity? input) =>
        input is { PerLoad: true, Type.Kind: not DataKind.Number } && !JToken.DeepEquals(value, input.Input!.Default);

    private Shape? ShapeHere(Shape root) => path.Aggregate((Shape?)root, (shape, step) => step is string key
        ? shape?.Keys.FirstOrDefault(known => known.Key == key).Shape
        : shape is { IsList: true } ? shape.Children[0].Shape : null);

    private void ReadList(JArray items, Shape shape)
    {
        var (step, each) = shape.Children[0];
        if (step.Kind == StepKind.Position)
        {
            if (items.Count != shape.Children.Count)
            {
                Spoil(
                    shape,
                    Codes.BadValue,
                    items,
                    $"the list has {items.Count} items",
                    $"write {shape.Children.Count}: {string.Join(", ", shape.Inputs.Select(input => input.Title))}");
                return;
            }

            foreach (var (position, child) in shape.Children
                .Select(child => (int.Parse(child.Step.Text, provider: null), child.Shape))
                .Where(child => child.Item1 < items.Count))
                Read(items[position], child, position);
        }
        else if (each.Index is not { } index)
        {
            if (items.Count > Limits.Loads)
                throw Place.Of(items).Refusal(
                    Codes.Limit, FormattableString.Invariant($"the case has more than {Limits.Loads:N0} loads"), "give them as a table, with --loads");
            for (var i = 0; i < items.Count && !problems.IsFull; i++) ReadLoad(items[i], each, i);
        }
        else if (items.Count is 0 or > Limits.Members)
        {
            Spoil(shape, items.Count == 0 ? Codes.Missing : Codes.Limit, items, $"the list has {items.Count} items", $"give 1 to {Limits.Members}");
        }
        else
        {
            for (var i = 0; i < items.Count; i++) Read(items[members[index.Number] = i], each, i);
        }
    }

    private void ReadLoad(JToken item, Shape shape, int position)
    {
        var written = (item as JObject)?[NameKey];
        var name = written is JValue { Type: JTokenType.String or JTokenType.Integer } value
            ? value.ToString(null, System.Globalization.CultureInfo.InvariantCulture)
            : null;
        if (written is not null && name is null)
            problems.Add(Codes.WrongType, Place.Of(written), $"found {written.Describe()}", "write the name as text in quotes");

        var place = item.Annotation<Place>() is { } own ? own with { Field = FormattableString.Invariant($"{CasePath.Loads}[{position}]") } : Place.Of(item);
        double[] defaults = [.. rules.LoadInputs.Select(input => Frame.Slots[input.Number])];
        load = new Load(string.IsNullOrWhiteSpace(name) ? FormattableString.Invariant($"LC{position + 1}") : name, defaults, place, new bool[defaults.Length]);
        Read(item, shape, position);
        facts.Loads.Add(load);
        load = null;
    }

    private void ReadValue(JToken token, Quantity input)
    {
        var value = (double?)problems.Catch<object>(() => InputReader.Read(token, input, rules.Words, Frame.Objects)) ?? Slot.Error;
        if (load is not null)
        {
            var position = rules.LoadInputs.TakeWhile(component => component != input).Count();
            (load.Values[position], load.Given![position]) = (value, true);
            return;
        }

        var address = Frame.Layout.Address(input, input.Scope, members);
        Frame.Slots[address] = value;
        facts.Written[address] = token;
    }

    private void Spoil(Shape shape, string code, JToken token, string cause, string mend)
    {
        problems.Add(code, Place.Of(token), cause, mend);
        foreach (var input in shape.Inputs.Where(input => !input.PerLoad)) Frame.Fill(input, Slot.Error);
    }
}
