using AnchorRules.Reports;

namespace AnchorRules.Web.Hosting;

/// <summary>
/// The files that are built into the server. Each file of the page has a route of its own, so no request is ever made
/// into a path.
/// </summary>
internal static class WebFiles
{
    private const string Root = "wwwroot";

    private static readonly Dictionary<string, string> Resources =
        typeof(WebFiles).Assembly.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));

    /// <summary>The names of the files in a folder and below it.</summary>
    public static IEnumerable<string> In(string folder) => Resources.Keys
        .Where(name => name.StartsWith($"{folder}/", StringComparison.Ordinal))
        .Order(StringComparer.Ordinal);

    public static byte[]? Read(string name)
    {
        if (!Resources.TryGetValue(name, out var resource)) return null;
        using var stream = typeof(WebFiles).Assembly.GetManifestResourceStream(resource)!;
        var content = new byte[stream.Length];
        stream.ReadExactly(content);
        return content;
    }

    public static void Map(IEndpointRouteBuilder routes)
    {
        foreach (var name in In(Root))
        {
            var route = name == $"{Root}/index.html" ? "/" : name[Root.Length..];
            routes.MapGet(route, context => TypedResults.Bytes(Read(name)!, TypeOf(name)).ExecuteAsync(context));
        }

        routes.MapGet(
            "/styles/typeset.css",
            context => TypedResults.Text(Typesetter.StyleSheet, TypeOf(".css")).ExecuteAsync(context));
    }

    private static string TypeOf(string name) => Path.GetExtension(name) switch
    {
        ".html" => "text/html; charset=utf-8",
        ".css" => "text/css; charset=utf-8",
        ".js" => "text/javascript; charset=utf-8",
        ".svg" => "image/svg+xml",
        _ => "application/octet-stream",
    };
}
