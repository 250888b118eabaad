namespace AnchorRules;

/// <summary>The answer for an anchorage or for one of its loads. A later member wins over an earlier one.</summary>
public enum Verdict
{
    /// <summary>Every check and requirement holds.</summary>
    Pass,

    /// <summary>A utilisation is above 1, or a requirement such as a minimum distance is not kept.</summary>
    Fail,

    /// <summary>
    /// The guideline does not cover the case. What could be computed is still given, but proves nothing.
    /// </summary>
    OutOfScope,
}
