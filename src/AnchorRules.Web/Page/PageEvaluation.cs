using AnchorRules.Forms;
using AnchorRules.Inspection;
using AnchorRules.Reports;
using AnchorRules.Web.Hosting;

namespace AnchorRules.Web.Page;

/// <summary>
/// What the page shows for one state of the form: a result or the problems, and what each field means to this case.
/// </summary>
internal sealed record PageEvaluation(IReadOnlyList<Problem> Problems, IEnumerable<object> Fields, object? Result)
{
    public static PageEvaluation Of(Call call)
    {
        CaseFile draft;
        try
        {
            draft = call.Case();
        }
        catch (InputException refusal)
        {
            return new PageEvaluation(refusal.Problems, [], null);
        }

        var state = call.Library.CheckDraft(draft, call.Cancel);
        var result = state.Result is null ? null : View(state.Result, call);
        return new PageEvaluation(state.Problems, state.Inputs.Select(FieldOf), result);
    }

    private static object View(CaseResult result, Call call)
    {
        // A result works out its checks when they are first read, which no token could stop.
        foreach (var load in result.Inspect().DecisiveLoads)
        {
            call.Cancel.ThrowIfCancellationRequested();
            _ = load.Checks;
        }

        var view = new ResultView(result, call["load"], call["check"], call["step"], call["under"]);
        return view.Write(traced: call["trace"] is not null, call.Cancel);
    }

    private static object FieldOf(InputState input) =>
        new { input.Path, Needed = input.IsNeeded, Value = ValueOf(input), Origin = OriginOf(input) };

    /// <summary>What stands for the field if it is left empty.</summary>
    private static string? ValueOf(InputState input) => input.Step switch
    {
        null => null,
        { Value: double number } => ReportText.Number(number, 6),
        { Value: null } => input.Declaration?.NotApplicable,
        var step => ReportText.Value(step),
    };

    private static string? OriginOf(InputState input)
    {
        if (input.IsFromProduct) return "product";
        return input.Step?.IsDefault == true ? "default" : null;
    }
}
