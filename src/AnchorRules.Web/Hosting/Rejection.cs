namespace AnchorRules.Web.Hosting;

/// <summary>A request that is turned down for a cause other than its case.</summary>
internal sealed class Rejection(int status, string detail) : Exception(detail)
{
    public int Status { get; } = status;
}
