namespace AnchorRules.Web.Page;

/// <summary>A sizing, with what the page needs to put a candidate into the case.</summary>
internal static class SizingView
{
    public static object Of(Sizing sizing, List<Product> products, CancellationToken cancel) => new
    {
        Warnings = sizing.GetWarnings(cancel).Select(warning => warning.Text),
        Candidates = sizing.Candidates.Select(candidate => new
        {
            Product = products.IndexOf(candidate.Product),
            Variant = ProductView.Variant(candidate.Variant),
            candidate.Holds,
            candidate.Exclusion,
            Heading = candidate.Result is null ? null : ResultView.Heading(candidate.Result),
        }),
    };
}
