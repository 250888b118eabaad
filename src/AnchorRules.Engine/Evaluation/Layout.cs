using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Engine.Evaluation;

/// <summary>
/// Where each quantity lies in a frame, for the member counts of one case. A quantity without a scope lies at its own
/// number. The others follow, each in one run with its last index turning fastest.
/// </summary>
internal sealed class Layout
{
    public Layout(RuleSet rules, int[] counts)
    {
        Counts = counts;
        Offsets = new int[rules.Quantities.Count];
        Size = Offsets.Length;
        foreach (var quantity in rules.Quantities)
        {
            if (quantity.Scope.Count == 0)
            {
                Offsets[quantity.Number] = quantity.Number;
            }
            else
            {
                Offsets[quantity.Number] = Size;
                Size += Length(quantity);
            }

            if (Size > Limits.Slots) throw TooMuchWork(quantity);
        }
    }

    /// <summary>By the number of the collection.</summary>
    public int[] Counts { get; }

    /// <summary>By the number of the quantity.</summary>
    public int[] Offsets { get; }

    public int Size { get; }

    public static InputException TooMuchWork(Quantity quantity) => quantity.Place.Refusal(
        Codes.Limit,
        "with lists as long as this case has, the rules would take too long",
        "shorten the lists, or let the rule range over fewer of them");

    public int Count(IndexVariable index) => Counts[index.Collection.Number];

    public int Length(Quantity quantity)
    {
        var length = 1;
        for (var i = 0; i < quantity.Scope.Count; i++) length *= Count(quantity.Scope[i]);
        return length;
    }

    /// <summary>The slot of a quantity, given the current member of every index by the index's number.</summary>
    public int Address(Quantity quantity, IReadOnlyList<IndexVariable> indices, int[] members)
    {
        var position = 0;
        foreach (var index in indices) position = (position * Count(index)) + members[index.Number];
        return Offsets[quantity.Number] + position;
    }

    public IEnumerable<Instance> Instances(Quantity quantity) =>
        Enumerable.Range(0, Length(quantity)).Select(position => InstanceAt(quantity, position));

    public Instance InstanceAt(Quantity quantity, int position)
    {
        var members = new int[quantity.Scope.Count];
        for (var i = members.Length - 1; i >= 0; i--)
        {
            var count = Count(quantity.Scope[i]);
            members[i] = position % count;
            position /= count;
        }

        return new Instance(quantity, members);
    }
}
