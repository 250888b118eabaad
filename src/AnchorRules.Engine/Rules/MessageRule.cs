using AnchorRules.Engine.Formulas;

namespace AnchorRules.Engine.Rules;

/// <summary>What a broken requirement means.</summary>
internal enum Breach
{
    Fail,
    OutOfScope,

    /// <summary>The case contradicts itself and cannot be used.</summary>
    InputError,
}

/// <summary>The words of a requirement or note.</summary>
internal sealed record MessageRule(Template Text)
{
    public Breach Otherwise { get; init; }

    public bool IsDuty { get; init; }

    public bool IsWarning { get; init; }

    /// <summary>Whether it says what was derived, in place of a pass that no load stands behind.</summary>
    public bool IsHeadline { get; init; }

    /// <summary>Whether it only screens inputs for slips, so that reading a value is no use of it.</summary>
    public bool Screens { get; init; }

    /// <summary>For a requirement, the condition under which breaking it only brings a warning.</summary>
    public Reference? AcceptedIf { get; init; }

    /// <summary>
    /// Inputs that it asks for. It lists those that the case lacks, and a note is silent if there are none.
    /// </summary>
    public IReadOnlyList<Reference> RequestedInputs { get; init; } = [];

    /// <summary>For an input error, the input to point at.</summary>
    public Reference? Input { get; init; }

    public string? Mend { get; init; }

    /// <summary>What follows the text: the inputs by label and path, or nothing if there are none.</summary>
    public static string Listing(IReadOnlyList<Reference> inputs)
    {
        if (inputs.Count == 0) return "";

        var names = inputs.Select(input => $"{input.Target.Title} ({input.Target.Input!.Path.Text})");
        return $": {string.Join("; ", names)}.";
    }
}
