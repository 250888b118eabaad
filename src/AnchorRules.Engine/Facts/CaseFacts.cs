using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Facts;

/// <summary>A case as one rule set sees it: its inputs in their slots, and its loads.</summary>
internal sealed class CaseFacts(RuleSet rules, JObject document, Frame frame)
{
    public RuleSet Rules { get; } = rules;

    public JObject Document { get; } = document;

    /// <summary>Holds the inputs that do not depend on the load. Copy it before evaluating.</summary>
    public Frame Frame { get; } = frame;

    /// <summary>What the case wrote for a slot.</summary>
    public Dictionary<int, JToken> Written { get; } = [];

    public List<Load> Loads { get; } = [];

    /// <summary>Keys that only other rule sets use.</summary>
    public List<string> Unused { get; } = [];

    /// <summary>
    /// Where an input stands in the case, or would stand: its full field, on the line of its nearest parent.
    /// </summary>
    public Place PlaceOf(Instance input) =>
        Written.TryGetValue(input.Address(Frame.Layout), out var written) ? Place.Of(written) : Locate(input);

    /// <summary>The key of an input in the case, even if its value came from another file.</summary>
    public string FieldOf(Instance input) => Locate(input).Field;

    private Place Locate(Instance input)
    {
        var members = new Queue<(IndexVariable Index, int Member)>(input.Quantity.Scope.Zip(input.Members));
        JToken? token = Document;
        var place = Place.Of(Document);
        var field = "";
        foreach (var step in input.Quantity.Input!.Path.Steps)
        {
            if (step.IsKey)
            {
                var key = NextKey(step, members);
                field = field.Length == 0 ? key : $"{field}.{key}";
                token = (token as JObject)?[key];
            }
            else
            {
                var position = NextPosition(step, members);
                field = FormattableString.Invariant($"{field}[{position}]");
                token = (token as JArray)?.ElementAtOrDefault(position);
            }

            if (token is not null) place = Place.Of(token);
        }

        return place with { Field = field };
    }

    private static string NextKey(PathStep step, Queue<(IndexVariable Index, int Member)> members)
    {
        if (step.Kind == StepKind.Key) return step.Text;

        var (index, member) = members.Dequeue();
        return index.Collection.Names![member];
    }

    private static int NextPosition(PathStep step, Queue<(IndexVariable Index, int Member)> members)
    {
        if (step.Kind == StepKind.Position) return step.ToPosition();

        // No index ranges over the loads, so the first stands for all.
        if (members.Count == 0) return 0;
        return members.Dequeue().Member;
    }
}
