using AnchorRules.Cases;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using AnchorRules.Reports;
using AnchorRules.Web.Hosting;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Web.Page;

/// <summary>What the page shows for one state of the form: a result or the problems, and either way what each field means to this case.</summary>
internal sealed class PageEvaluation
{
    private readonly Dictionary<string, FieldState> fields = [];

    public static object Of(Call call)
    {
        var (evaluation, problems) = (new PageEvaluation(), new ProblemList());
        var anchorage = problems.Catch(call.Case);
        var linkedProblems = anchorage is null ? [] : evaluation.CheckLinked(anchorage, call.Library);
        var result = anchorage is null ? null : evaluation.Check(anchorage, call.Library, null, "", problems);
        return new
        {
            Problems = result is not null ? [] : linkedProblems.Count > 0 ? linkedProblems : problems.Sorted(),
            Fields = evaluation.fields.Select(field => new { Path = field.Key, field.Value.Needed, field.Value.Value, field.Value.Origin }),
            Result = result is null ? null : new ResultView(result, call["load"], call["check"], call["step"], call["under"]).Write(call["trace"] is not null),
        };
    }

    /// <summary>Checked apart, because a value that a linked case lacks is otherwise reported under a key that the outer case has too.</summary>
    private List<Problem> CheckLinked(CaseFile anchorage, RuleLibrary library)
    {
        var found = new List<Problem>();
        var rules = new ProblemList().Catch(() => PreparedCase.RulesFor(anchorage, library, null));
        foreach (var link in Link.Of(rules?.Source))
        {
            if (anchorage.Document[link.Key] is not JObject linked) continue;
            var problems = new ProblemList();
            Check(new CaseFile((JObject)linked.DeepClone(), anchorage.Name, null, []), library, link.RuleSet, $"{link.Key}.", problems);
            found.AddRange(problems.Sorted().Select(problem => problem with { Field = $"{link.Key}.{problem.Field}".TrimEnd('.') }));
        }

        return found;
    }

    private CaseResult? Check(CaseFile anchorage, RuleLibrary library, string? ruleSet, string prefix, ProblemList problems)
    {
        if (problems.Catch(() => PreparedCase.Of(anchorage, library, ruleSet)) is not { } prepared) return null;
        var result = problems.Catch(() => prepared.Check());
        var plan = prepared.Plan;
        var read = (result?.Decisive.SelectMany(load => load.Trace).Concat(result.Trace) ?? [])
            .Where(step => step.Role == StepRole.Input)
            .Select(step => step.Id)
            .ToHashSet();
        var inForce = plan.Rules.Quantities.Where(quantity => plan.IsPlanned(quantity) && plan.RuledOutBy(quantity) is null)
            .SelectMany(quantity => quantity.Reads)
            .ToHashSet();
        foreach (var input in plan.Rules.Inputs.Where(input => !input.PerLoad).SelectMany(plan.Layout.Instances))
        {
            var rule = input.Quantity.Input!;
            var required = rule.AlwaysRequired || (rule.RequiredWhen is { } when && plan.AnchorageFrame[Instance.Of(when, input.Current(plan.Rules))] == 1);

            // An edge that is left out raises no fault and stands in no trace, so its field must not hide.
            var easilyForgotten = input.Members.Count > 0 && rule is { Source: null, Default: null } && inForce.Contains(input.Quantity);
            var step = Slot.IsBlocked(plan.AnchorageFrame[input]) ? null : prepared.Anchorage.DescribeAlone(input);

            // The name and the ETA of a product are made up for it, so they were written in no place.
            var supplied = step?.Source is not null
                || (plan.Facts.Written.GetValueOrDefault(input.Address(plan.Layout)) is { } token && token.Annotation<Place>() is null);
            fields[prefix + plan.Facts.FieldOf(input)] = new(
                !supplied && (required || easilyForgotten || read.Contains(input.Id)),
                step is null ? null : step.Value is double number ? ReportText.Number(number, 6) : step.Value is null ? rule.NotApplicable : ReportText.Value(step),
                supplied ? "product" : step?.Origin == Origins.Default ? "default" : null);
        }

        fields[prefix + CasePath.Loads] = new(plan.NeedsLoads, null, null);
        return result;
    }

    /// <summary>Whether this case needs a field, and the value that stands for it if it is left empty.</summary>
    private sealed record FieldState(bool Needed, string? Value, string? Origin);
}
