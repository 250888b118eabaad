namespace AnchorRules.Engine.Rules;

/// <summary>A parameter or result of a solver.</summary>
/// <param name="Name">Its name in rule files.</param>
/// <param name="Title">What it is.</param>
/// <param name="Unit">The unit it is shown in, or null if it is true or false. Solvers compute in N and mm.</param>
internal sealed record Port(string Name, string Title, string? Unit)
{
    public string? Symbol { get; init; }

    /// <summary>Whether it has a value for each member of the collection that the use runs <c>over</c>.</summary>
    public bool PerItem { get; init; }

    /// <summary>
    /// Whether a use may leave it out, or hand over a value that does not apply. The solver then sees NaN.
    /// </summary>
    public bool Optional { get; init; }

    public bool IsList { get; init; }

    /// <summary>Whether the <c>unit</c> of a use, if it has one, takes the place of <see cref="Unit"/>.</summary>
    public bool AnyUnit { get; init; }
}
