namespace AnchorRules;

/// <summary>How a check came out.</summary>
public enum CheckStatus
{
    /// <summary>The action does not exceed the resistance.</summary>
    Pass,

    /// <summary>The action exceeds the resistance.</summary>
    Fail,

    /// <summary>The check need not be made; <see cref="CheckResult.Reason"/> says why.</summary>
    NotRequired,

    /// <summary>The case is out of scope, and the guideline gives no value for this check.</summary>
    NotComputed,
}

/// <summary>One check of an action against a resistance. Numbers are unrounded design values.</summary>
public sealed record CheckResult
{
    internal CheckResult()
    {
    }

    /// <summary>
    /// The id, which is the same in every edition. A check made for several edges or anchors has it once for each.
    /// </summary>
    public string Id { get; internal init; } = "";

    /// <summary>What is checked.</summary>
    public string Title { get; internal init; } = "";

    /// <summary>The edge, anchor or set that it was made for; null for the anchorage as a whole.</summary>
    public string? Scope { get; internal init; }

    /// <summary>The clause that asks for the check, or that waives it.</summary>
    public string Clause { get; internal init; } = "";

    /// <summary>
    /// Whether the guideline does not ask for it. <see cref="Clause"/> then only lends it its formulas.
    /// </summary>
    public bool BeyondText { get; internal init; }

    /// <summary>How it came out.</summary>
    public CheckStatus Status { get; internal init; }

    /// <summary>The action, in <see cref="Unit"/>.</summary>
    public double? Action { get; internal init; }

    /// <summary>The resistance, in <see cref="Unit"/>.</summary>
    public double? Resistance { get; internal init; }

    /// <summary>The unit of action and resistance; <c>1</c> for plain numbers.</summary>
    public string Unit { get; internal init; } = "1";

    /// <summary>Action over resistance. Null if the check was not made, or fails without any resistance.</summary>
    public double? Utilisation { get; internal init; }

    /// <summary>Why the check was not made.</summary>
    public string? Reason { get; internal init; }

    /// <summary>For an interaction, the ratios that it combines.</summary>
    public IReadOnlyList<CombinedRatio> Combines { get; internal init; } = [];

    /// <summary>For an interaction, the power to which it raises its ratios.</summary>
    public double? Exponent { get; internal init; }

    /// <summary>The id of its step in the trace.</summary>
    public string? Step { get; internal init; }

    /// <summary>The title, with the edge, anchor or set that it was made for.</summary>
    public string FullTitle => Scope is null ? Title : $"{Title}, {Scope}";

    /// <summary>Whether it passed or failed.</summary>
    public bool IsMade => Status is CheckStatus.Pass or CheckStatus.Fail;

    /// <summary>For ordering: the utilisation, infinite without any resistance, and 0 if it was not made.</summary>
    public double Severity => Utilisation ?? (Status == CheckStatus.Fail ? double.PositiveInfinity : 0);
}

/// <summary>One side of an interaction.</summary>
/// <param name="Symbol">The symbol of the ratio.</param>
/// <param name="Value">The ratio; null if it has no bound.</param>
/// <param name="Check">The id of the check that it comes from.</param>
/// <param name="Title">The title of that check.</param>
public sealed record CombinedRatio(string Symbol, double? Value, string? Check, string? Title);
