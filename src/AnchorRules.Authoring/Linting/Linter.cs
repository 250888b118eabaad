using AnchorRules.Authoring.Examples;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.RuleSets;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Authoring.Linting;

/// <summary>
/// Finds what is wrong with a rule set without running a case. An overlay answers for its own files only.
/// </summary>
internal static class Linter
{
    public static LintReport Report(RuleSetReference rules, CancellationToken cancel) => new()
    {
        Name = rules.Name,
        RuleSet = new ProblemList().Catch(() => rules.Info),
        Findings = Lint(rules.Entry, cancel),
    };

    public static List<LintFinding> Lint(RuleSetEntry entry, CancellationToken cancel = default)
    {
        var refused = new ProblemList();
        var rules = refused.Catch(() => entry.Rules);
        refused.Catch(() => rules?.Presentation);
        refused.Catch(() => WorkedExample.Of(entry, cancel));

        List<Problem> errors = [.. refused.Sorted()];
        List<Problem> warnings = [];
        if (rules is not null)
        {
            var own = RulePlace.OwnFiles(rules.Source);
            var slips = new CaseCheck(rules, cancel).Problems().Concat(FormulaSlips.In(rules));
            errors.AddRange(slips.Where(problem => own.Contains(problem.File)));
            errors.AddRange(UncheckedBalances(rules));
            warnings.AddRange(Unused(rules).Where(problem => own.Contains(problem.File)));
            warnings.AddRange(new Coverage(rules.Source).Problems());
        }

        return errors.Distinct().Select(problem => new LintFinding(LintSeverity.Error, problem))
            .Concat(warnings.Distinct().Select(problem => new LintFinding(LintSeverity.Warning, problem)))
            .InFileOrder(finding => new Place(finding.Problem.File, finding.Problem.Line));
    }

    /// <summary>Reported wherever the use stands, since an overlay can cause it by replacing the requirement.</summary>
    private static IEnumerable<Problem> UncheckedBalances(RuleSet rules)
    {
        var required = Reachable(
            rules.Quantities.Where(quantity => quantity.Role == Role.Requirement),
            quantity => quantity.Branches.SelectMany(branch => branch.Formula?.Reads() ?? []));
        return rules.Quantities.Where(quantity => IsBalance(quantity) && !required.Contains(quantity))
            .Select(balanced => RulePlace.Of(balanced.Source).Problem(
                Codes.UncheckedBalance,
                $"no requirement reads {balanced.Id}, so forces that do not carry the load could pass",
                $"add a requirement that holds {balanced.Id}"));

        static bool IsBalance(Quantity quantity) =>
            quantity.Role == Role.Output && quantity.Id.EndsWith(".balanced", StringComparison.Ordinal);
    }

    private static IEnumerable<Problem> Unused(RuleSet rules)
    {
        var outcomes = rules.Quantities.Where(quantity => quantity.IsOutcome);
        var conditions = rules.Inputs.Select(input => input.Input!.RequiredWhen?.Target).OfType<Quantity>();
        var live = Reachable(outcomes.Concat(conditions), quantity => quantity.Reads.Concat(quantity.Shows));
        return [.. UnusedRules(rules, live), .. UnusedBlocks(rules), .. UnusedUsesOfBlocks(rules, live)];
    }

    /// <summary>
    /// Free text is there for the report. A rule of a block is used if any use of the block needs it.
    /// </summary>
    private static IEnumerable<Problem> UnusedRules(RuleSet rules, HashSet<Quantity> live) => rules.Quantities
        .Where(quantity => quantity.Role is Role.Input or Role.Value or Role.Call)
        .Where(quantity => quantity.Type.Kind != DataKind.Text)
        .GroupBy(quantity => quantity.Source)
        .Where(rule => !rule.Any(live.Contains))
        .Select(rule => NothingDependsOn(rule.Key, rule.First().Role == Role.Input ? "input" : "rule"));

    private static IEnumerable<Problem> UnusedBlocks(RuleSet rules)
    {
        var inBlocks = rules.Book.Blocks.SelectMany(block => block.Json.Objects("rules"));
        var all = rules.Book.Rules.Select(rule => rule.Json).Concat(inBlocks);
        var used = all.Select(rule => rule.Text("use")).ToHashSet();
        return rules.Book.Blocks.Where(block => !used.Contains(block.Key))
            .Select(block => RulePlace.Of(block.Json).Problem(
                Codes.Unused,
                "no rule uses this block, so its formulas are never checked",
                "add a rule of kind use, or remove it"));
    }

    private static IEnumerable<Problem> UnusedUsesOfBlocks(RuleSet rules, HashSet<Quantity> live) => rules.Quantities
        .Where(quantity => quantity.Role != Role.Condition && quantity.Entry.Json["use"] is not null)
        .GroupBy(quantity => quantity.Entry.Json)
        .Where(use => !use.Any(live.Contains))
        .Select(use => NothingDependsOn(use.Key, "rule"));

    private static Problem NothingDependsOn(JToken source, string kind) => RulePlace.Of(source).Problem(
        Codes.Unused, $"no check, requirement, note or result depends on this {kind}", "use it, or remove it");

    private static HashSet<Quantity> Reachable(IEnumerable<Quantity> roots, Func<Quantity, IEnumerable<Quantity>> next)
    {
        var found = new HashSet<Quantity>();
        var open = new Stack<Quantity>(roots);
        while (open.TryPop(out var quantity))
        {
            if (!found.Add(quantity)) continue;
            foreach (var read in next(quantity)) open.Push(read);
        }

        return found;
    }
}
