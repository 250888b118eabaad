namespace AnchorRules.Forms;

/// <summary>What one input means to one case. Immutable.</summary>
public sealed class InputState
{
    internal InputState(string path) => Path = path;

    /// <summary>Its key in the case.</summary>
    public string Path { get; }

    /// <summary>Its declaration; null for the list of loads.</summary>
    public InputDeclaration? Declaration { get; internal init; }

    /// <summary>Whether a form should show it: the case requires it, reads it, or could omit it unnoticed.</summary>
    public bool IsNeeded { get; internal init; }

    /// <summary>Whether the product gives it.</summary>
    public bool IsFromProduct { get; internal init; }

    /// <summary>The value that the rules see, given or by default; null if there is none.</summary>
    public TraceStep? Step { get; internal init; }
}
