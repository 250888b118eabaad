namespace AnchorRules.Engine.Problems;

/// <summary>
/// Bounds well above real use, which keep a bad file from hanging the engine or exhausting memory. See
/// <c>docs/limits.md</c>.
/// </summary>
internal static class Limits
{
    public const int FileBytes = 16 * 1024 * 1024;
    public const int JsonDepth = 32;
    public const int JsonValues = 1_000_000;
    public const int KeyLength = 500;
    public const int RuleFiles = 500;
    public const int Problems = 200;
    public const int FormulaLength = 1000;
    public const int FormulaDepth = 16;
    public const int Rules = 5000;
    public const int RuleChain = 200;
    public const int BlockDepth = 4;
    public const int OverlayDepth = 4;

    /// <summary>
    /// The JSON values of a rule set, product or file of examples, each of which a schema must judge.
    /// </summary>
    public const int SchemaValues = 100_000;

    /// <summary>The characters of a text in such a file. A result may repeat it for every step.</summary>
    public const int TextLength = 5000;

    /// <summary>
    /// The characters of all formulas, texts with names and tables of a rule set, with its blocks written out.
    /// </summary>
    public const int FormulaText = 500_000;

    /// <summary>
    /// The distinct conditions that do not depend on the load. NRules tests each finding against every one.
    /// </summary>
    public const int Conditions = 1000;

    /// <summary>The findings that one condition waits for. NRules recurses once for each.</summary>
    public const int Findings = 100;

    /// <summary>The findings that all conditions wait for.</summary>
    public const int AllFindings = 5000;

    /// <summary>The loads that a case or record holds itself.</summary>
    public const int Loads = 100_000;

    /// <summary>The sizes, embedments and bricks of a product, multiplied out.</summary>
    public const int Variants = 2000;

    /// <summary>How many indices a formula may range over at once, by <c>each</c> and by aggregates together.</summary>
    public const int Indices = 4;

    /// <summary>The members of a collection, such as the anchors of a plate.</summary>
    public const int Members = 64;

    /// <summary>The numbers in a list, such as the readings of a test series.</summary>
    public const int ListLength = 10_000;

    /// <summary>The operations that one evaluation of a plan may take, by an upper estimate.</summary>
    public const double Work = 30_000_000;

    /// <summary>
    /// The same for all loads of a case together. A table has no such bound, since its run shows progress and can be
    /// stopped.
    /// </summary>
    public const double CaseWork = 80_000_000_000;

    /// <summary>The same for the loads that a result lists in full. Past it, only those that govern are.</summary>
    public const double ListedWork = 800_000_000;

    /// <summary>The values of one evaluation, each of which may become a step of the trace.</summary>
    public const int Slots = 4_000_000;

    /// <summary>The situations that lint tries in all, in its search for gaps and overlaps.</summary>
    public const int LintSteps = 500_000;

    /// <summary>The largest size of a number in a case, in the unit of its input.</summary>
    public const double Magnitude = 1e9;
}
