namespace AnchorRules.Engine;

/// <summary>Bounds well above real use, which keep a bad file from hanging the engine or exhausting memory.</summary>
internal static class Limits
{
    public const int FileBytes = 16 * 1024 * 1024;
    public const int JsonDepth = 32;
    public const int Problems = 200;
    public const int FormulaLength = 1000;
    public const int FormulaDepth = 16;
    public const int Rules = 5000;
    public const int RuleChain = 200;
    public const int BlockDepth = 4;
    public const int OverlayDepth = 4;

    /// <summary>How many indices a formula may range over at once, by <c>each</c> and by aggregates together.</summary>
    public const int Indices = 4;

    /// <summary>The members of a collection, such as the anchors of a plate.</summary>
    public const int Members = 64;

    /// <summary>The numbers in a list, such as the readings of a test series.</summary>
    public const int ListLength = 10_000;

    /// <summary>The operations that one evaluation of a plan may take, by an upper estimate.</summary>
    public const double Work = 50_000_000;

    /// <summary>The largest size of a number in a case, in the unit of its input.</summary>
    public const double Magnitude = 1e9;
}
