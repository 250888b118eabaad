namespace AnchorRules.Forms;

/// <summary>A case as far as it is filled in: its result or its faults, and the state of its inputs.</summary>
public sealed class FormState
{
    internal FormState(CaseResult? result, IReadOnlyList<Problem> problems, IReadOnlyList<InputState> inputs)
    {
        Result = result;
        Problems = problems;
        Inputs = inputs;
    }

    /// <summary>The result; null if the case cannot be used.</summary>
    public CaseResult? Result { get; }

    /// <summary>Why there is no result. The fields of a linked case start with the key of its link.</summary>
    public IReadOnlyList<Problem> Problems { get; }

    /// <summary>
    /// The inputs of the case and of those linked to it, with one entry for all loads of each. A case has none here if
    /// a fault, such as an unknown rule set, leaves nothing to say of them.
    /// </summary>
    public IReadOnlyList<InputState> Inputs { get; }
}
