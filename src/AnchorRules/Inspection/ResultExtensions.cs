namespace AnchorRules.Inspection;

/// <summary>The way into inspection.</summary>
public static class ResultExtensions
{
    /// <summary>Opens a result for a report of it.</summary>
    public static ResultDetails Inspect(this CaseResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return new ResultDetails(result);
    }
}
