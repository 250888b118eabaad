using AnchorRules.Reports;
using AnchorRules.Web.Hosting;

namespace AnchorRules.Web.Api;

/// <summary>
/// The stable API. Each answer is what the command of the same name writes; openapi.json describes them.
/// </summary>
internal static class ApiRoutes
{
    public const string Root = "/api/v1";

    public static void Map(WorkQueue queue)
    {
        queue.Post($"{Root}/check", call => Reply.Json(Check(call.Taking("rules")).ToJson(call.Cancel)));
        queue.Post($"{Root}/report", call => Document(call.Taking("rules", "format")));
        queue.Post($"{Root}/record", call => Record(call.Taking("rules")));
        queue.Post($"{Root}/compare", call => Compare(call.Taking("a", "b", "format")));
        queue.Post($"{Root}/size", call => Size(call.Taking("rules")));
        queue.Get($"{Root}/rule-sets", call => RuleSets(call.Taking()));
        queue.Get($"{Root}/rule-sets/{{name}}", call => Reply.Json(call.Taking().NamedRules().DescribeAsJson()));
        queue.Get($"{Root}/openapi.json", _ => Reply.Json(OpenApiDocument.Text));
    }

    private static CaseResult Check(Call call) => call.Library.Check(call.Case(), call["rules"], call.Cancel);

    private static IResult Document(Call call)
    {
        var format = call.OneOf("format", "html", "pdf");
        var result = Check(call);
        return Reply.Document(Report.Html(result, call.Cancel), format, result.Case, "report", call.Cancel);
    }

    private static IResult Record(Call call)
    {
        var result = Check(call);
        return Reply.Download(call.Library.Record(result, call.Cancel), Reply.JsonType, result.Case, "record.json");
    }

    private static IResult Compare(Call call)
    {
        var format = call.OneOf("format", "json", "html", "pdf");
        var a = call.Required("a");
        var b = call.Required("b");
        var comparison = call.Library.Compare(call.Case(), a, b, libraryB: null, call.Cancel);
        if (format == "json") return Reply.Json(comparison.ToJson());
        return Reply.Document(Report.Html(comparison, call.Cancel), format, comparison.Case, "comparison", call.Cancel);
    }

    private static IResult Size(Call call)
    {
        var request = call.CaseAndProducts();
        var sizing = call.Library.Size(request.Case, request.Products, call["rules"], cancel: call.Cancel);
        return Reply.Json(sizing.ToJson(call.Cancel));
    }

    private static IResult RuleSets(Call call) => Reply.Json(JsonFormat.Text(writer =>
    {
        writer.WriteStartObject();
        writer.WriteStartArray("ruleSets");
        foreach (var ruleSet in call.Library.RuleSets) writer.WriteRuleSet(ruleSet);
        writer.WriteEndArray();
        writer.WriteStartArray("problems");
        foreach (var problem in call.Rules.Refused) writer.WriteProblem(problem);
        writer.WriteEndArray();
        writer.WriteEndObject();
    }));
}
