namespace AnchorRules;

/// <summary>The character before the decimals of a number.</summary>
public enum DecimalMark
{
    /// <summary>The numbers must show it.</summary>
    Unknown,

    /// <summary>As in 2.5.</summary>
    Point,

    /// <summary>As in 2,5.</summary>
    Comma,
}
