using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Engine.Facts;

/// <summary>The keys that a case may have, as a tree built from the paths of a rule set's inputs.</summary>
internal sealed class CaseShape
{
    private readonly List<(PathStep Step, CaseShape Shape)> children = [];

    /// <summary>In the order of their declaration.</summary>
    public IReadOnlyList<(PathStep Step, CaseShape Shape)> Children => children;

    /// <summary>The input that stands here, if this is a leaf.</summary>
    public Quantity? Input { get; private set; }

    /// <summary>The index that the step to here ranges over.</summary>
    public IndexVariable? Index { get; private set; }

    public bool IsList => children is [{ Step.Kind: StepKind.EachItem or StepKind.Position }, ..];

    public IEnumerable<Quantity> Inputs => Input is null ? children.SelectMany(child => child.Shape.Inputs) : [Input];

    /// <summary>The keys allowed here, each with its shape and, under a named collection, its member.</summary>
    public IEnumerable<(string Key, CaseShape Shape, int Member)> Keys
    {
        get
        {
            foreach (var (step, shape) in children)
            {
                if (step.Kind == StepKind.Key) yield return (step.Text, shape, 0);
                if (step.Kind != StepKind.EachName) continue;

                var names = shape.Index!.Collection.Names!;
                for (var member = 0; member < names.Count; member++) yield return (names[member], shape, member);
            }
        }
    }

    /// <summary>
    /// The key that a case means by a name, which may be another spelling. Its shape is null if there is none.
    /// </summary>
    public (string Key, CaseShape? Shape, int Member) Find(string name)
    {
        var exact = Keys.FirstOrDefault(key => key.Key == name);
        if (exact.Shape is not null) return exact;
        return Keys.FirstOrDefault(key => key.Shape.Input?.Input!.Spellings.Contains(name) == true);
    }

    /// <summary>Enters an input.</summary>
    /// <param name="input">The input.</param>
    /// <param name="indices">For each step of its path, the index that it ranges over, or null.</param>
    public void Add(Quantity input, IReadOnlyList<IndexVariable?> indices)
    {
        var steps = input.Input!.Path.Steps;
        var shape = this;
        foreach (var (step, index) in steps.Zip(indices))
        {
            shape.RefuseClash(input, step);
            if (step == steps[^1]) shape.RefuseTakenSpellings(input);
            shape = shape.GetOrAddChild(step, index);
        }

        if (shape.Input is not null || shape.children.Count > 0) throw shape.ClashWith(input);
        shape.Input = input;
    }

    private static bool CanBeSiblings(PathStep a, PathStep b) => a.Kind == b.Kind || (a.IsKey && b.IsKey);

    private CaseShape GetOrAddChild(PathStep step, IndexVariable? index)
    {
        if (children.Find(child => child.Step == step).Shape is { } known) return known;

        var added = new CaseShape { Index = index };
        children.Add((step, added));
        return added;
    }

    private void RefuseClash(Quantity input, PathStep step)
    {
        if (Input is not null) throw ClashWith(input);
        if (children.Exists(child => !CanBeSiblings(child.Step, step))) throw ClashWith(input);
        if (step.Kind != StepKind.Key) return;

        // The key may be another spelling of an earlier input.
        var (key, shape, _) = Find(step.Text);
        if (shape is not null && key != step.Text) throw shape.ClashWith(input);
    }

    private void RefuseTakenSpellings(Quantity input)
    {
        var taken = input.Input!.Spellings.FirstOrDefault(spelling => Find(spelling).Shape is not null);
        if (taken is null) return;
        throw input.Place.Refusal(Codes.Duplicate, $"the spelling {taken} is the key of another input", "remove it");
    }

    private InputException ClashWith(Quantity input) => input.Place.Refusal(
        Codes.Duplicate,
        $"the path {input.Input!.Path.Text} clashes with that of {Inputs.FirstOrDefault()}",
        "choose another path");
}
