using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.RuleSets;

namespace AnchorRules.Authoring.Linting;

/// <summary>
/// Finds gaps and overlaps in cases, and words that a table lacks, by trying one value from each range that the conditions tell
/// apart. It keeps silent where the things tested may hang together, since the situation found might then never arise.
/// </summary>
internal sealed class CaseCheck(RuleSet rules, CancellationToken cancel)
{
    private const double MostSituations = 200_000;

    private readonly Dictionary<Quantity, HashSet<string>> inputsBehind = [];

    /// <summary>A case that breaks one of these gets no verdict from its numbers, so the rules need not cover it.</summary>
    private readonly List<Quantity> refusals =
    [
        .. rules.Quantities.Where(quantity => quantity is { Role: Role.Requirement, Message: { Otherwise: not Breach.Fail, AcceptedIf: null } }),
    ];

    private int steps;

    public IEnumerable<Problem> Problems() => OfAllValues().DistinctBy(problem => (problem.Code, problem.File, problem.Line, problem.Field));

    /// <summary>True if the unknowns can be put in an order in which each has an input that none before it has.</summary>
    private static bool AreIndependent(List<Unknown> unknowns)
    {
        var rest = unknowns.ToList();
        while (rest.Find(one => one.Inputs.Except(rest.Where(other => other != one).SelectMany(other => other.Inputs)).Any()) is { } free) rest.Remove(free);
        return rest.Count == 0;
    }

    private IEnumerable<Problem> OfAllValues()
    {
        foreach (var value in rules.Quantities.Where(quantity => quantity.Role == Role.Value))
        {
            foreach (var problem in OfCases(value).Concat(OfTables(value))) yield return problem;
            if (steps <= Limits.LintSteps) continue;
            yield return RulePlace.Of(value.Source).Problem(
                Codes.Limit, "the search for gaps and overlaps took too many steps, and ended here", "let the cases depend on fewer inputs, or use a table");
            yield break;
        }
    }

    private IEnumerable<Problem> OfCases(Quantity value)
    {
        var cases = value.Branches.Where(branch => branch.When is not null).ToList();
        if (cases.Count == value.Branches.Count && Find(value, (reader, used) => [.. cases.Select(branch => Not(reader.Read(branch.When!, used)))]) is { } gap)
            yield return RulePlace.Of(value.Source).Problem(Codes.Gap, $"no case holds{gap}", "add that case or one for otherwise, or narrow the rule's when");

        foreach (var (position, later) in cases.Index())
        {
            foreach (var earlier in cases.Take(position))
            {
                if (Find(value, (reader, used) => [reader.Read(earlier.When!, used), reader.Read(later.When!, used)]) is not { } overlap) continue;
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
            var others = value.Branches.Where(other => other != branch).Select(other => other.When).OfType<Reference>();
            var gap = Find(value, (reader, used) =>
            [
                .. table.Rows.Select(row => reader.Compare(Operator.NotEqual, table.Key, row.Key, used)),
                .. branch.When is null ? others.Select(other => Not(reader.Read(other, used))) : [reader.Read(branch.When, used)],
            ]);
            if (gap is not null)
                yield return RulePlace.Of(branch.Source["table"]!).Problem(Codes.Gap, $"the table has no row{gap}", "add the row, or narrow the rule's when");
        }
    }

    private static Proposition Not(Proposition claim) => values => !claim(values);

    /// <summary>A situation, as the end of a sentence, in which all the claims hold and the value is needed; null if none is found.</summary>
    private string? Find(Quantity value, Func<Propositions, List<Unknown>, List<Proposition>> claim)
    {
        if ((steps += 1 + refusals.Count) > Limits.LintSteps) return null;
        var (reader, unknowns) = (new Propositions(inputsBehind), new List<Unknown>());
        var claims = claim(reader, unknowns);
        var guarding = new List<Unknown>();
        var gates = Gates(value, guarding);
        if (!AreIndependent(unknowns) || guarding.Except(unknowns).Any(guard => guard.Inputs.Count > 0 && !AreIndependent([guard, .. unknowns]))) return null;

        var excuses = refusals.ConvertAll(requirement => (Gates: Gates(requirement, []), Holds: reader.Read(requirement.Branches[0].Formula!, [])));
        var ranges = unknowns.ConvertAll(unknown => unknown.Values(rules.Words));
        if (ranges.Aggregate(1.0, (product, range) => product * range.Count) > MostSituations) return null;

        var situation = new Dictionary<Unknown, double>();
        return Search(0)
            ? string.Concat(unknowns.Select((unknown, i) => $" {(i == 0 ? "if" : "and")} {unknown.Describe(situation[unknown], rules.Words)}"))
            : null;

        List<Proposition> Gates(Quantity guarded, List<Unknown> used) => [.. guarded.Gates.Select(gate => reader.Read(gate.Condition, used))];
        bool MayHold(List<Proposition> all) => all.TrueForAll(each => each(situation) != false);

        bool Search(int depth)
        {
            cancel.ThrowIfCancellationRequested();
            steps++;
            if (steps > Limits.LintSteps || !MayHold(claims) || !MayHold(gates)) return false;
            if (depth == unknowns.Count) return !excuses.Exists(excuse => excuse.Holds(situation) == false && MayHold(excuse.Gates));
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
