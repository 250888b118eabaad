using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Facts;

/// <summary>
/// Deals with the keys of a case that its rule set lacks. One is unused if another rule set has it, and else a fault.
/// </summary>
/// <param name="facts">Takes the unused keys.</param>
/// <param name="otherShapes">The shapes of other rule sets. If null, every such key is just unused.</param>
/// <param name="problems">Takes the faults.</param>
internal sealed class UnknownKeys(CaseFacts facts, Func<IEnumerable<CaseShape>>? otherShapes, ProblemList problems)
{
    /// <param name="property">The key, with its value.</param>
    /// <param name="path">The keys that lead to its object, with null for a step into a list.</param>
    /// <param name="shape">What the rule set allows in that object.</param>
    /// <param name="otherKeys">Further keys that the object may have, and that are not inputs.</param>
    public void Report(JProperty property, IReadOnlyList<string?> path, CaseShape shape, IEnumerable<string> otherKeys)
    {
        var roots = otherShapes?.Invoke() ?? [];
        var others = roots.Select(root => Follow(root, path)).OfType<CaseShape>().ToList();
        Report(property, others, () => KeyHint.For(property, [shape], otherKeys));
    }

    private static CaseShape? Follow(CaseShape root, IReadOnlyList<string?> path)
    {
        CaseShape? shape = root;
        foreach (var key in path)
        {
            if (shape is null) return null;
            shape = Child(shape, key);
        }

        return shape;
    }

    private static CaseShape? Child(CaseShape shape, string? key)
    {
        if (key is not null) return shape.Keys.FirstOrDefault(known => known.Key == key).Shape;
        return shape.IsList ? shape.Children[0].Shape : null;
    }

    /// <summary>A choice or boolean says what kind of load it is. Leaving it unused would check another kind.</summary>
    private static bool ChangesKindOfLoad(JToken value, Quantity? input) =>
        input is { PerLoad: true, Type.Kind: not DataKind.Number } && !JToken.DeepEquals(value, input.Input!.Default);

    /// <param name="property">The key, with its value.</param>
    /// <param name="others">What other rule sets allow in its object.</param>
    /// <param name="hint">Says what to do about it if none of them has it.</param>
    private void Report(JProperty property, List<CaseShape> others, Func<string> hint)
    {
        var value = property.Value;
        var known = others.Select(other => other.Find(property.Name).Shape).OfType<CaseShape>().ToList();
        if (known.Count == 0 && otherShapes is not null)
        {
            problems.Add(Codes.UnknownKey, Place.Of(value), "unknown key", hint());
        }
        else if (known.Exists(shape => ChangesKindOfLoad(value, shape.Input)))
        {
            problems.Add(
                Codes.UnknownKey,
                Place.Of(value),
                $"{facts.Rules.Info.Name} has no {property.Name} for a load, so it cannot allow for {value.Describe()}",
                "use a rule set that has it, or take the load out and verify it in another way");
        }
        else if (value is JObject group && known.TrueForAll(shape => shape.Input is null))
        {
            foreach (var inner in group.Properties())
            {
                if (problems.IsFull) return;
                Report(inner, known, () => KeyHint.For(inner, known, []));
            }
        }
        else
        {
            facts.Unused.Add(Place.Of(value).Field);
        }
    }
}
