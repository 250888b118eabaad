using System.Text.Json;
using AnchorRules.Forms;
using AnchorRules.Web.Hosting;
using AnchorRules.Web.Opening;

namespace AnchorRules.Web.Page;

/// <summary>The routes that serve the page alone. They change with it, and are no part of the API.</summary>
internal static class PageRoutes
{
    public static void Map(WorkQueue queue)
    {
        queue.Get("/page/state", call => Reply.Of(State(call.Rules)));
        queue.Get("/page/start", call => Reply.Of(StartingPoints.Of(call.Library, call.Cancel)));
        queue.Get("/page/form/{name}", call => Reply.Of(FormLayout.Of(call.NamedRules())));
        queue.Get("/page/rules/{name}", call => Reply.Of(ClauseView.Of(call.NamedRules(), call.Cancel)));
        queue.Post("/page/evaluate", call => Reply.Of(PageEvaluation.Of(call)));
        queue.Post("/page/compare", call => Reply.Of(Compare(call)));
        queue.Post("/page/size", call => Reply.Of(Size(call)));
        queue.Post("/page/open", call => Reply.Of(Open(call)));
        queue.Post("/page/product", call => Reply.Of(ReadProduct(call)));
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

    private static object Compare(Call call)
    {
        var anchorage = call.Case();
        var a = call.Required("a");
        var b = call.Required("b");
        return ComparisonView.Of(call.Library.Compare(anchorage, a, b, libraryB: null, call.Cancel));
    }

    private static object Size(Call call)
    {
        var request = call.CaseAndProducts();
        var sizing = call.Library.Size(request.Case, request.Products, cancel: call.Cancel);
        return SizingView.Of(sizing, [.. request.Products], call.Cancel);
    }

    private static object Open(Call call)
    {
        var upload = call.As<Upload>();
        var opened = call.Library.OpenCase(
            upload.Name, upload.Content, path => upload.Others?.GetValueOrDefault(path), call.Cancel);
        return new { Case = JsonElement.Parse(opened.Case.ToJson()), Lacking = opened.MissingFiles };
    }

    private static object ReadProduct(Call call)
    {
        var upload = call.As<Upload>();
        return ProductView.Read(upload.Name, upload.Content, call.Library, call.Cancel);
    }

    /// <summary>A file as its bytes, so that its encoding is judged here, and the files that it names.</summary>
    private sealed record Upload(string Name, byte[] Content, Dictionary<string, byte[]>? Others = null);
}
