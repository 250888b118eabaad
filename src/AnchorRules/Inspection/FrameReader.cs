using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;

namespace AnchorRules.Inspection;

/// <summary>
/// Reads values off an evaluated frame, in N and mm; null where there is none. <c>current</c> holds the member of each
/// index of the rule set. Thread-safe.
/// </summary>
internal sealed class FrameReader(RuleSet rules, Frame frame)
{
    public Presentation Presentation => rules.Presentation;

    public int[] CurrentOf(Instance instance) => instance.Current(rules);

    public int AddressOf(Quantity quantity, int[] current) => frame.Layout.Address(quantity, quantity.Scope, current);

    public IEnumerable<Instance> InstancesOf(Quantity quantity) => frame.Layout.Instances(quantity);

    public double? Number(Instance? instance) => instance is null ? null : NumberIn(frame[instance]);

    public double? Number(Quantity? quantity, int[] current) =>
        quantity is null ? null : Number(InstanceOf(quantity, current));

    /// <summary>The values for each member of the index with some number, the other members being current.</summary>
    public List<double?> Numbers(Quantity quantity, int over, int[] current)
    {
        var numbers = new List<double?>();
        int[] members = [.. current];
        for (var member = 0; member < frame.Layout.Count(rules.Indices[over]); member++)
        {
            members[over] = member;
            numbers.Add(Number(quantity, members));
        }

        return numbers;
    }

    public string? Word(Instance choice) => Number(choice) is { } number ? rules.Words[number] : null;

    /// <summary>In the unit of the list; empty if it has no value.</summary>
    public double[] List(Quantity list, int[] current)
    {
        var slot = frame[InstanceOf(list, current)];
        return new SlotFormatter(rules, frame).ValueOf(slot, list.Type, list.Unit) as double[] ?? [];
    }

    private static Instance InstanceOf(Quantity quantity, int[] current) =>
        new(quantity, [.. quantity.Scope.Select(index => current[index.Number])]);

    private static double? NumberIn(double slot) => double.IsNaN(slot) ? null : slot;
}
