namespace AnchorRules.Engine.Tracing;

/// <summary>Where a value came from, as results say it.</summary>
internal static class Origins
{
    public const string Case = "case";
    public const string Default = "default";
    public const string Formula = "guideline formula";
}
