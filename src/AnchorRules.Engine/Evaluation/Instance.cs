using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Engine.Evaluation;

/// <summary>A quantity for one member of each index of its scope.</summary>
internal sealed class Instance(Quantity quantity, int[] members)
{
    public Quantity Quantity { get; } = quantity;

    public IReadOnlyList<int> Members { get; } = members;

    /// <summary>The members in words, or null if there is nothing to say.</summary>
    public string? Scope
    {
        get
        {
            var labels = Quantity.Scope.Select((index, i) => index.Collection.Label(Members[i]));
            var text = string.Join(", ", labels.OfType<string>());
            return text.Length > 0 ? text : null;
        }
    }

    /// <summary>Unique within a trace.</summary>
    public string Id => Scope is { } scope ? $"{Name}[{scope}]" : Name;

    public string Name => Quantity.Id.Replace("#.", ".", StringComparison.Ordinal).TrimEnd('#');

    /// <summary>For a requirement, what says whether breaking it only brings a warning.</summary>
    public Instance? Acceptance => Quantity.Message?.AcceptedIf is { } condition
        ? new Instance(condition.Target, [.. condition.Indices.Select(MemberOf)])
        : null;

    public static Instance Of(Reference reference, int[] current) =>
        new(reference.Target, [.. reference.Indices.Select(index => current[index.Number])]);

    public int Address(Layout layout)
    {
        var position = 0;
        for (var i = 0; i < Members.Count; i++) position = (position * layout.Count(Quantity.Scope[i])) + Members[i];
        return layout.Offsets[Quantity.Number] + position;
    }

    /// <summary>The current member of every index of the rule set, for evaluating this instance's formulas.</summary>
    public int[] Current(RuleSet rules)
    {
        var current = new int[rules.Indices.Count];
        for (var i = 0; i < Members.Count; i++) current[Quantity.Scope[i].Number] = Members[i];
        return current;
    }

    private int MemberOf(IndexVariable index) => Members[Quantity.Scope.ToList().IndexOf(index)];
}
