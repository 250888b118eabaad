namespace AnchorRules.Engine;

/// <summary>The keys that a case may have, as a tree built from the paths of a rule set's inputs.</summary>
internal sealed class Shape
{
    private readonly List<(PathStep Step, Shape Shape)> children = [];

    /// <summary>In the order of their declaration.</summary>
    public IReadOnlyList<(PathStep Step, Shape Shape)> Children => children;

    /// <summary>The input that stands here, if this is a leaf.</summary>
    public Quantity? Input { get; private set; }

    /// <summary>The index that the step to here ranges over.</summary>
    public Index? Index { get; private set; }

    public bool IsList => children is [{ Step.Kind: StepKind.EachItem or StepKind.Position }, ..];

    public IEnumerable<Quantity> Inputs => Input is null ? children.SelectMany(child => child.Shape.Inputs) : [Input];

    /// <summary>The keys allowed here, each with its shape and, under a named collection, its member.</summary>
    public IEnumerable<(string Key, Shape Shape, int Member)> Keys => children.SelectMany(child => child.Step.Kind switch
    {
        StepKind.Key => [(child.Step.Text, child.Shape, 0)],
        StepKind.EachName => child.Shape.Index!.Collection.Names!.Select((name, member) => (name, child.Shape, member)),
        _ => [],
    });

    /// <summary>The key that a case means by a name, which may be another spelling. Its shape is null if there is none.</summary>
    public (string Key, Shape? Shape, int Member) Find(string name)
    {
        var exact = Keys.FirstOrDefault(key => key.Key == name);
        return exact.Shape is null ? Keys.FirstOrDefault(key => key.Shape.Input?.Input!.Spellings.Contains(name) == true) : exact;
    }

    /// <summary>Enters an input. <paramref name="indices"/> has, for each step of its path, the index it ranges over or null.</summary>
    public void Add(Quantity input, IReadOnlyList<Index?> indices)
    {
        var at = this;
        foreach (var (step, index) in input.Input!.Path.Steps.Zip(indices))
        {
            if (at.Input is not null || at.children.Exists(child => !GoTogether(child.Step.Kind, step.Kind))) throw Clash(input, at);
            if (step.Kind == StepKind.Key && at.Find(step.Text) is { Shape: { } spelt } found && found.Key != step.Text)
                throw Clash(input, spelt);
            if (step == input.Input.Path.Steps[^1]) at.RefuseTakenSpellings(input);
            if (at.children.Find(child => child.Step == step).Shape is not { } next) at.children.Add((step, next = new Shape { Index = index }));
            at = next;
        }

        if (at.Input is not null || at.children.Count > 0) throw Clash(input, at);
        at.Input = input;
    }

    private void RefuseTakenSpellings(Quantity input)
    {
        if (input.Input!.Spellings.FirstOrDefault(spelling => Find(spelling).Shape is not null) is not { } taken) return;
        throw input.Place.Refusal(Codes.Duplicate, $"the spelling {taken} is the key of another input", "remove it");
    }

    private static bool GoTogether(StepKind a, StepKind b) => a == b || (a is StepKind.Key or StepKind.EachName && b is StepKind.Key or StepKind.EachName);

    private static InputException Clash(Quantity input, Shape at) =>
        input.Place.Refusal(Codes.Duplicate, $"the path {input.Input!.Path.Text} clashes with that of {at.Inputs.FirstOrDefault()}", "choose another path");
}
