using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine;

/// <summary>One load: its name and its components in N and mm, in the order of <see cref="RuleSet.LoadInputs"/>.</summary>
/// <param name="Name">What results call it.</param>
/// <param name="Values">Its components.</param>
/// <param name="Place">Where it was written.</param>
/// <param name="Given">Which components were written; null if all were.</param>
internal sealed record Load(string Name, double[] Values, Place Place, bool[]? Given = null);

/// <summary>Marks JSON that was put into a case from elsewhere, so that the trace can say where its values came from.</summary>
/// <param name="Origin">The kind of source, such as <c>site tests</c>; null to keep the input's own.</param>
/// <param name="Detail">The source in words.</param>
internal sealed record Provenance(string? Origin, string Detail);

/// <summary>A case as one rule set sees it: its inputs in their slots, and its loads.</summary>
internal sealed class Facts(RuleSet rules, JObject document, Frame frame)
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

    /// <summary>Where an input stands in the case, or would stand: its full field, on the line of its nearest parent.</summary>
    public Place PlaceOf(Instance input) => Written.TryGetValue(input.Address(Frame.Layout), out var written) ? Place.Of(written) : Locate(input);

    /// <summary>The key of an input in the case, even if its value came from another file.</summary>
    public string FieldOf(Instance input) => Locate(input).Field;

    private Place Locate(Instance input)
    {
        var members = new Queue<(Index Index, int Member)>(input.Quantity.Scope.Zip(input.Members));
        JToken? token = Document;
        var place = Place.Of(Document);
        var field = "";
        foreach (var step in input.Quantity.Input!.Path.Steps)
        {
            if (step.Kind is StepKind.Key or StepKind.EachName)
            {
                var key = step.Kind == StepKind.EachName && members.Dequeue() is var (index, member) ? index.Collection.Names![member] : step.Text;
                (field, token) = (field.Length == 0 ? key : $"{field}.{key}", (token as JObject)?[key]);
            }
            else
            {
                var position = step.Kind == StepKind.Position ? int.Parse(step.Text, provider: null) : members.TryDequeue(out var item) ? item.Member : 0;
                (field, token) = (FormattableString.Invariant($"{field}[{position}]"), (token as JArray)?.ElementAtOrDefault(position));
            }

            if (token is not null) place = Place.Of(token);
        }

        return place with { Field = field };
    }
}
