namespace AnchorRules.Web.Hosting;

/// <summary>What one request may ask for. Longer tables of loads are work for the command line.</summary>
internal sealed record RequestLimits
{
    public int BodyBytes { get; init; } = 4 * 1024 * 1024;

    /// <summary>As many as a result lists in full.</summary>
    public int Loads { get; init; } = CaseResult.MostLoadsListed;

    /// <summary>The sizes, embedments and bricks of one sizing.</summary>
    public int Variants { get; init; } = 500;

    /// <summary>From the end of the request to the start of the answer, waiting included.</summary>
    public TimeSpan Time { get; init; } = TimeSpan.FromSeconds(60);
}
