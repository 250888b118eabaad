using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Products;

/// <summary>One entry of a product's <c>holdsFor</c>, held against one case. Thread-safe.</summary>
internal sealed class ProductCondition
{
    /// <summary>An edge that a case leaves out is not there. Any other value left out is unknown.</summary>
    private const string Edges = "member.edges.";

    private readonly string key;
    private readonly string anchor;
    private readonly Plan plan;
    private readonly InputPattern pattern;
    private readonly AllowedValues allowed;
    private readonly int positionInLoad;

    /// <param name="entry">The entry.</param>
    /// <param name="anchor">The variant of the product, in words.</param>
    /// <param name="plan">The case.</param>
    /// <exception cref="InputException">The entry does not suit the rule set.</exception>
    public ProductCondition(JProperty entry, string anchor, Plan plan)
    {
        key = entry.Name;
        this.anchor = anchor;
        this.plan = plan;
        pattern = InputPattern.Find(key, plan.Rules, Place.Of(entry.Value));
        allowed = new AllowedValues(entry, Input, plan.Rules.Words);
        positionInLoad = plan.Rules.LoadInputs.ToList().IndexOf(Input);
    }

    public bool IsForLoads => Input.PerLoad;

    private Quantity Input => pattern.Input;

    private SlotFormatter Values => new(plan.Rules, plan.AnchorageFrame);

    /// <summary>What breaks a condition on the anchorage.</summary>
    public List<Problem> Breaches()
    {
        var instances = pattern.Instances(plan.Layout);
        if (instances.Count == 0) return [Breach(Place.Of(plan.Facts.Document) with { Field = key }, "none")];
        return [.. instances.Select(BreachBy).OfType<Problem>()];
    }

    /// <summary>Whether a load keeps a condition on loads. A value that could not be read has its own fault.</summary>
    public bool Allows(ReadOnlySpan<double> load) =>
        allowed.Allow(load[positionInLoad]) || Slot.Is(load[positionInLoad], Slot.Error);

    public Problem BreachBy(Load load)
    {
        var value = Values.TermOf(load.Values[positionInLoad], Input.Type, Input.Unit, 6);
        return Breach(load.Place.Child(Input.Input!.Path.Name), TermText.Of(value));
    }

    private Problem? BreachBy(Instance instance)
    {
        var slot = plan.AnchorageFrame[instance];
        if (Slot.Is(slot, Slot.Error)) return null;
        return Refused(instance, slot) is { } found ? Breach(plan.Facts.PlaceOf(instance), found) : null;
    }

    /// <summary>What the case has, in words, if that is not allowed.</summary>
    private string? Refused(Instance instance, double slot)
    {
        if (Slot.Is(slot, Slot.Missing))
        {
            var isEdge = Input.Input!.Path.Text.StartsWith(Edges, StringComparison.Ordinal)
                && Input.Type.Kind == DataKind.Number;
            if (!isEdge) return "none";
            return allowed.Allow(double.PositiveInfinity) ? null : "no such edge";
        }

        var isObject = Input.Type.Kind is DataKind.Text or DataKind.List && !double.IsNaN(slot);
        var shown = Values.Display(instance);
        if (isObject && plan.AnchorageFrame.Objects[(int)slot] is double[] list) return RefusedItem(list);

        var isAllowed = Input.Type.Kind == DataKind.Text ? allowed.Allow(shown) : allowed.Allow(slot);
        return isAllowed ? null : shown;
    }

    private string? RefusedItem(double[] list)
    {
        double[] items = pattern.Item is { } position ? [.. list.Skip(position).Take(1)] : list;
        if (items.Length == 0) return "none";
        return items.Where(item => !allowed.Allow(item)).Select(item => Input.Unit.Format(item, 6)).FirstOrDefault();
    }

    private Problem Breach(Place place, string found) => place.Problem(
        Codes.NotCovered,
        $"the product's values hold only if this is {allowed}, but the case has {found}",
        $"check the case, or choose another anchor than {anchor}");
}
