using System.Net.Http.Headers;

namespace AnchorRules.Web.Hosting;

/// <summary>
/// Keeps other web sites from using the server through the user's browser, by a request of theirs or a name that
/// resolves to loopback.
/// </summary>
internal static class Guard
{
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public static Task Admit(HttpContext context, RequestDelegate next)
    {
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        headers["Cross-Origin-Opener-Policy"] = "same-origin";

        if (!NamesThisServer(context))
        {
            throw new Rejection(
                StatusCodes.Status403Forbidden,
                "The Host header does not name this server. Use the address that it printed when it started.");
        }

        if (IsForeign(context.Request))
            throw new Rejection(StatusCodes.Status403Forbidden, "Requests from other web sites are refused.");
        return next(context);
    }

    /// <summary>A form on another site can send plain text without asking first, but never JSON.</summary>
    public static void RequireJson(HttpRequest request)
    {
        var mediaType = MediaTypeHeaderValue.TryParse(request.ContentType, out var type) ? type.MediaType : null;
        if ("application/json".Equals(mediaType, StringComparison.OrdinalIgnoreCase)) return;
        throw new Rejection(
            StatusCodes.Status415UnsupportedMediaType, "Send the body with Content-Type: application/json.");
    }

    private static bool NamesThisServer(HttpContext context)
    {
        var host = context.Request.Host;
        var isLoopback = host.Host.ToUpperInvariant() is "127.0.0.1" or "LOCALHOST";
        return isLoopback && (host.Port ?? 80) == context.Connection.LocalPort;
    }

    private static bool IsForeign(HttpRequest request)
    {
        var own = $"http://{request.Host}";
        if (request.Headers.Origin.Any(origin => !own.Equals(origin, StringComparison.OrdinalIgnoreCase))) return true;

        // A link to the page may stand anywhere.
        if (FollowsLinkToPage(request)) return false;
        return request.Headers["Sec-Fetch-Site"].Any(site => site is not ("same-origin" or "none"));
    }

    private static bool FollowsLinkToPage(HttpRequest request) =>
        HttpMethods.IsGet(request.Method) && request.Path == "/" && request.Headers["Sec-Fetch-Dest"] == "document";
}
