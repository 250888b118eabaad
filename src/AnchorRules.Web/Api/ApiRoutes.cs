using AnchorRules.Engine.Rules;
using AnchorRules.Reports;
using AnchorRules.Results;
using AnchorRules.RuleSets;
using AnchorRules.Web.Hosting;

namespace AnchorRules.Web.Api;

/// <summary>The stable API. Each answer is what the command of the same name writes; openapi.json describes them.</summary>
internal static class ApiRoutes
{
    public const string Root = "/api/v1";

    public static void Map(WorkQueue queue)
    {
        queue.Post($"{Root}/check", call => Reply.Json(Check(call.Taking("rules")).ToJson()));
        queue.Post($"{Root}/report", call => Document(call.Taking("rules", "format")));
        queue.Post($"{Root}/record", call => Record(call.Taking("rules")));
        queue.Post($"{Root}/compare", call => Compare(call.Taking("a", "b", "format")));
        queue.Post($"{Root}/size", call => Reply.Json(Size(call.Taking("rules")).ToJson()));
        queue.Get($"{Root}/rule-sets", call => RuleSets(call.Taking()));
        queue.Get($"{Root}/rule-sets/{{name}}", call => Rules(call.Taking().NamedRules));
        queue.Get($"{Root}/openapi.json", _ => Reply.Json(OpenApiDocument.Text));
    }

    private static Sizing Size(Call call)
    {
        var (anchorage, products) = call.CaseAndProducts();
        return call.Library.Size(anchorage, products, call["rules"], cancel: call.Cancel);
    }

    private static CaseResult Check(Call call) => call.Library.Check(call.Case(), call["rules"]);

    private static IResult Document(Call call)
    {
        var (format, result) = (call.OneOf("format", "html", "pdf"), Check(call));
        return Reply.Document(Report.Html(result), format, result.Case, "report", call.Cancel);
    }

    private static IResult Record(Call call)
    {
        var result = Check(call);
        return Reply.Download(call.Library.Record(result), Reply.JsonType, result.Case, "record.json");
    }

    private static IResult Compare(Call call)
    {
        var (format, a, b) = (call.OneOf("format", "json", "html", "pdf"), call.Required("a"), call.Required("b"));
        var comparison = call.Library.Compare(call.Case(), a, b);
        return format == "json" ? Reply.Json(comparison.ToJson()) : Reply.Document(Report.Html(comparison), format, comparison.Case, "comparison", call.Cancel);
    }

    private static IResult Rules(RuleSet rules) => Reply.Json(RuleListJson.Text(rules.Info, RuleDescriber.Describe(rules)));

    private static IResult RuleSets(Call call) => Reply.Json(JsonOutput.Text(writer => writer.WriteObject(null, call, (_, _) =>
    {
        writer.WriteObjects("ruleSets", call.Library.RuleSets, ResultJson.RuleSet);
        writer.WriteObjects("problems", call.Rules.Refused, ResultJson.Problem);
    })));
}
