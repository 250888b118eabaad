using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.RuleSets;

namespace AnchorRules.Authoring.Linting;

/// <summary>
/// Finds gaps and overlaps in cases, and words that a table lacks, by trying one value from each range that the
/// conditions tell apart. It keeps silent where the things tested may hang together, since the situation found might
/// then never arise.
/// </summary>
internal sealed class CaseCheck(RuleSet rules, CancellationToken cancel)
{
    private const double MostSituations = 200_000;

    private readonly Dictionary<Quantity, HashSet<string>> inputsBehind = [];

    /// <summary>
    /// A case that breaks one of these gets no verdict from its numbers, so the rules need not cover it.
    /// </summary>
    private readonly List<Quantity> refusals = [.. rules.Quantities.Where(IsRefusal)];

    private int steps;

    public IEnumerable<Problem> Problems() =>
        OfAllValues().DistinctBy(problem => (problem.Code, problem.File, problem.Line, problem.Field));

    private static bool IsRefusal(Quantity quantity) =>
        quantity is { Role: Role.Requirement, Message: { Otherwise: not Breach.Fail, AcceptedIf: null } };

    /// <summary>
    /// True if the unknowns can be put in an order in which each has an input that none before it has.
    /// </summary>
    private static bool AreIndependent(List<Unknown> unknowns)
    {
        var rest = unknowns.ToList();
        while (rest.Find(HasOwnInput) is { } free) rest.Remove(free);
        return rest.Count == 0;

        bool HasOwnInput(Unknown one)
        {
            var ofOthers = rest.Where(other => other != one).SelectMany(other => other.Inputs);
            return one.Inputs.Except(ofOthers).Any();
        }
    }

    private IEnumerable<Problem> OfAllValues()
    {
        foreach (var value in rules.Quantities.Where(quantity => quantity.Role == Role.Value))
        {
            foreach (var problem in OfCases(value).Concat(OfTables(value))) yield return problem;
            if (steps <= Limits.LintSteps) continue;
            yield return RulePlace.Of(value.Source).Problem(
                Codes.Limit,
                "the search for gaps and overlaps took too many steps, and ended here",
                "let the cases depend on fewer inputs, or use a table");
            yield break;
        }
    }

    private IEnumerable<Problem> OfCases(Quantity value)
    {
        var cases = value.Branches.Where(branch => branch.When is not null).ToList();
        var hasOtherwise = cases.Count < value.Branches.Count;
        if (!hasOtherwise && FindGap(value, cases) is { } gap)
        {
            yield return RulePlace.Of(value.Source).Problem(
                Codes.Gap,
                $"no case holds{gap}",
                "add that case or one for otherwise, or narrow the rule's when");
        }

        foreach (var (position, later) in cases.Index())
        {
            foreach (var earlier in cases.Take(position))
            {
                if (FindOverlap(value, earlier, later) is not { } overlap) continue;
                yield return RulePlace.Of(later.Source).Problem(
                    Codes.Overlap,
                    $"this case and {PlainText.Quote(earlier.When!.Target.Title)} both hold{overlap}",
                    "make their conditions exclude each other");
                break;
            }
        }
    }

    private IEnumerable<Problem> OfTables(Quantity value)
    {
        foreach (var branch in value.Branches)
        {
            if (branch.Formula is not Lookup { Key.Type.Kind: not DataKind.Number } table) continue;
            if (FindMissingRow(value, branch, table) is not { } gap) continue;
            yield return RulePlace.Of(branch.Source["table"]!).Problem(
                Codes.Gap,
                $"the table has no row{gap}",
                "add the row, or narrow the rule's when");
        }
    }

    private string? FindGap(Quantity value, List<Branch> cases) =>
        Find(value, (reader, used) => [.. cases.Select(branch => Not(reader.Read(branch.When!, used)))]);

    private string? FindOverlap(Quantity value, Branch earlier, Branch later) =>
        Find(value, (reader, used) => [reader.Read(earlier.When!, used), reader.Read(later.When!, used)]);

    private string? FindMissingRow(Quantity value, Branch branch, Lookup table) => Find(value, (reader, used) =>
    {
        var noRowFits = table.Rows.Select(row => reader.Compare(Operator.NotEqual, table.Key, row.Key, used)).ToList();
        if (branch.When is not null) return [.. noRowFits, reader.Read(branch.When, used)];

        var otherCases = value.Branches.Select(other => other.When).OfType<Reference>();
        return [.. noRowFits, .. otherCases.Select(other => Not(reader.Read(other, used)))];
    });

    private static Proposition Not(Proposition claim) => values => !claim(values);

    /// <summary>
    /// A situation, as the end of a sentence, in which all the claims hold and the value is needed; null if none is
    /// found.
    /// </summary>
    private string? Find(Quantity value, Func<Propositions, List<Unknown>, List<Proposition>> claim)
    {
        steps += 1 + refusals.Count;
        if (steps > Limits.LintSteps) return null;

        var reader = new Propositions(inputsBehind);
        var unknowns = new List<Unknown>();
        var claims = claim(reader, unknowns);
        var inGates = new List<Unknown>();
        var gates = Gates(value, inGates);
        if (!AreIndependent(unknowns)) return null;
        if (inGates.Except(unknowns).Any(DependsOnUnknowns)) return null;

        var requirements = refusals.ConvertAll(requirement => (
            Gates: Gates(requirement, []),
            Holds: reader.Read(requirement.Branches[0].Formula!, [])));
        var ranges = unknowns.ConvertAll(unknown => unknown.Values(rules.Words));
        if (ranges.Aggregate(1.0, (product, range) => product * range.Count) > MostSituations) return null;

        var situation = new Dictionary<Unknown, double>();
        if (!Search(0)) return null;
        if (unknowns.Count == 0) return "";
        var values = unknowns.Select(unknown => unknown.Describe(situation[unknown], rules.Words));
        return $" if {string.Join(" and ", values)}";

        List<Proposition> Gates(Quantity guarded, List<Unknown> used) =>
            [.. guarded.Gates.Select(gate => reader.Read(gate.Condition, used))];

        bool DependsOnUnknowns(Unknown other) => other.Inputs.Count > 0 && !AreIndependent([other, .. unknowns]);

        bool MayHold(List<Proposition> all) => all.TrueForAll(each => each(situation) != false);

        bool IsRefused() => requirements.Exists(each => each.Holds(situation) == false && MayHold(each.Gates));

        bool Search(int depth)
        {
            cancel.ThrowIfCancellationRequested();
            steps++;
            if (steps > Limits.LintSteps) return false;
            if (!MayHold(claims) || !MayHold(gates)) return false;
            if (depth == unknowns.Count) return !IsRefused();
            foreach (var option in ranges[depth])
            {
                situation[unknowns[depth]] = option;
                if (Search(depth + 1)) return true;
            }

            situation.Remove(unknowns[depth]);
            return false;
        }
    }
}
