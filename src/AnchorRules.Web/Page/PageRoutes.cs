using AnchorRules.Engine.Documents;
using AnchorRules.Web.Hosting;
using AnchorRules.Web.Opening;

namespace AnchorRules.Web.Page;

/// <summary>The routes that serve the page alone. They change with it, and are no part of the API.</summary>
internal static class PageRoutes
{
    public static void Map(WorkQueue queue)
    {
        queue.Get("/page/state", call => Reply.Of(State(call.Rules)));
        queue.Get("/page/start", call => Reply.Of(StartingPoints.Of(call.Library)));
        queue.Get("/page/form/{name}", call => Reply.Of(FormLayout.Of(call.NamedRules)));
        queue.Get("/page/rules/{name}", call => Reply.Of(ClauseView.Of(call.NamedRules)));
        queue.Post("/page/evaluate", call => Reply.Of(PageEvaluation.Of(call)));
        queue.Post("/page/compare", call => Reply.Of(ComparisonView.Of(call.Library.Compare(call.Case(), call.Required("a"), call.Required("b")))));
        queue.Post("/page/size", call => Reply.Of(Size(call)));
        queue.Post("/page/open", call => Reply.Of(Open(call.As<Upload>(), call.Library)));
        queue.Post("/page/product", call => Reply.Of(Describe(call.As<Upload>(), call.Library)));
        queue.Post("/page/loads/{name}", call => Reply.Of(call.As<PastedLoads>().Read(call)));
    }

    private static object State(LoadedRules rules) => new
    {
        rules.Version,
        Tool = RuleLibrary.Version,
        RuleSets = rules.Library.RuleSets,
        Refused = rules.Refused.Select(problem => problem.ToString()),
        Findings = rules.Findings.Select(problem => problem.ToString()),
    };

    private static object Size(Call call)
    {
        var (anchorage, products) = call.CaseAndProducts();
        return SizingView.Of(call.Library.Size(anchorage, products, cancel: call.Cancel), products);
    }

    private static object Open(Upload upload, RuleLibrary library)
    {
        var opener = new CaseOpener(library, path => upload.Others?.GetValueOrDefault(path));
        return new { Case = opener.Open(upload.Name, upload.Content), opener.Lacking };
    }

    private static object Describe(Upload upload, RuleLibrary library) =>
        StartingPoints.Describe(Product.Parse(TextFile.Decode(upload.Content), upload.Name), library);

    /// <summary>A file as its bytes, so that its encoding is judged here, and the files that it names.</summary>
    private sealed record Upload(string Name, byte[] Content, Dictionary<string, byte[]>? Others = null);
}
