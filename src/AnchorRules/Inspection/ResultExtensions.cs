namespace AnchorRules.Inspection;

/// <summary>The way into inspection, and what it adds to the result for a load.</summary>
public static class ResultExtensions
{
    /// <summary>Opens a result for a report of it.</summary>
    public static ResultDetails Inspect(this CaseResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return new ResultDetails(result);
    }

    extension(LoadResult load)
    {
        /// <summary>The title of the requirement that it breaks, or else of the check that governs.</summary>
        public string GovernedBy => LibraryAccess.CauseOf(load);
    }
}
