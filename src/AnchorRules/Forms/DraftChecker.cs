using AnchorRules.Cases;
using AnchorRules.Engine.Problems;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Forms;

/// <summary>Checks a case as far as its faults allow, and keeps the state of each input. Used once.</summary>
internal sealed class DraftChecker(RuleLibrary library, CancellationToken cancel)
{
    private readonly OrderedDictionary<string, InputState> inputs = [];

    public FormState Check(CaseFile draft)
    {
        var linkedProblems = CheckLinked(draft);
        var problems = new ProblemList();
        var result = Check(draft, null, "", problems);
        if (result is not null) return new FormState(result, [], [.. inputs.Values]);
        return new FormState(null, linkedProblems.Count > 0 ? linkedProblems : problems.Sorted(), [.. inputs.Values]);
    }

    /// <summary>
    /// Checked apart, since a value that a linked case lacks is otherwise reported under a key of the outer case.
    /// </summary>
    private List<Problem> CheckLinked(CaseFile draft)
    {
        var found = new List<Problem>();
        var rules = new ProblemList().Catch(() => PreparedCase.RulesFor(draft, library, null));
        foreach (var link in Link.Of(rules?.Source))
        {
            if (draft.Document[link.Key] is not JObject document) continue;
            var linked = new CaseFile((JObject)document.DeepClone(), draft.Name, draft.Folder, []);
            var prefix = $"{link.Key}.";
            var problems = new ProblemList();
            Check(linked, link.RuleSet, prefix, problems);
            foreach (var problem in problems.Sorted())
                found.Add(problem with { Field = (prefix + problem.Field).TrimEnd('.') });
        }

        return found;
    }

    private CaseResult? Check(CaseFile draft, string? ruleSet, string prefix, ProblemList problems)
    {
        var prepared = problems.Catch(() => PreparedCase.Of(draft, library, ruleSet, cancel: cancel));
        if (prepared is null) return null;

        var result = problems.Catch(() => prepared.Check(cancel));
        foreach (var input in new InputStateReader(prepared, result, cancel).Read(prefix)) inputs[input.Path] = input;
        return result;
    }
}
