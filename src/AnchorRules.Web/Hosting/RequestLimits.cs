using AnchorRules.Forms;

namespace AnchorRules.Web.Hosting;

/// <summary>What one request may ask for. Longer tables of loads are work for the command line.</summary>
internal sealed record RequestLimits
{
    public int BodyBytes { get; init; } = 4 * 1024 * 1024;

    /// <summary>As many as a result lists in full.</summary>
    public int Loads { get; init; } = 1000;

    /// <summary>The variants of all products of one sizing.</summary>
    public int Variants { get; init; } = 500;

    /// <summary>From the end of the request to the start of the answer, waiting included.</summary>
    public TimeSpan Time { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>How many requests are worked on at once.</summary>
    public int Concurrency { get; init; } = Math.Max(4, Environment.ProcessorCount);

    public void Enforce(CaseFile anchorage)
    {
        if (anchorage.FindLoadsBeyond(Loads) is { } location) throw TooManyLoads(location);
    }

    public void Enforce(SizingRequest request)
    {
        if (request.Products.Sum(product => product.Variants.Count) > Variants)
        {
            throw Exceeded(
                request.ProductsLocation, $"the products have more than {Variants} variants", "send fewer at once");
        }

        Enforce(request.Case);
    }

    public void Enforce(LoadList table, string name)
    {
        if (table.Loads.Count > Loads) throw TooManyLoads(new SourceLocation(name, 0, ""));
    }

    private static InputException Exceeded(SourceLocation at, FormattableString cause, string fix) =>
        new(new Problem("limit", at.File, at.Line, at.Field, FormattableString.Invariant(cause), fix));

    private InputException TooManyLoads(SourceLocation location) => Exceeded(
        location, $"there are more than {Loads} loads", "check a longer table on the command line, with check --loads");
}
