using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Tests.Robustness;

/// <summary>
/// What must hold under rounded coordinates, numerical noise and worse conditions. The only exceptions are those that
/// <c>docs/continuity.md</c> lists, which these tests read.
/// </summary>
public sealed class RealInputProperties
{
    /// <summary>
    /// Half a millimetre is over 1 % of the smallest distances, and the interaction raises that to a power.
    /// </summary>
    private const double Smooth = 0.06;

    private static readonly string[] Classes = ["C20/25", "C25/30", "C30/37", "C40/50", "C50/60"];
    private static readonly string[] Mortars = ["M2.5", "M5", "M10", "M20"];
    private static readonly string[] Components = ["N", "Vx", "Vy", "Mx", "My", "T"];
    private static readonly List<string> Limits = Variation.Listed("Limits");

    public static TheoryData<string, string> Designs => RandomCase.Designs;

    [Fact]
    public void Exceptions_InTheManual_NameShippedRules()
    {
        var rules = Shipped.Library.Catalog.Entries.SelectMany(entry => entry.Rules.Quantities).ToList();
        Assert.All(
            Limits.Concat(Variation.Listed("Worse")),
            id => Assert.Contains(rules, rule => Variation.Means(id, rule)));
    }

    [Theory]
    [MemberData(nameof(Designs))]
    public void Check_AnchorOrEdgeMovedHalfAMillimetre_JumpsOnlyAtAListedLimit(string ruleSet, string method) =>
        ForEachLoad(ruleSet, method, Limits, MoveHalfAMillimetre, load =>
        {
            var higher = Math.Max(load.Before.Utilisation, load.After.Utilisation);
            var step = Math.Abs(load.After.Utilisation - load.Before.Utilisation);
            var isSmooth = higher > 2 || step <= Smooth * Math.Max(higher, 0.5);
            return load.Before.Broken?.Id == load.After.Broken?.Id && (isSmooth || !load.IsInScope);
        });

    [Theory]
    [MemberData(nameof(Designs))]
    public void Check_NoiseInEveryComponent_ChangesNothing(string ruleSet, string method) =>
        ForEachLoad(ruleSet, method, [], AddNoise, load =>
        {
            var step = Math.Abs(load.After.Utilisation - load.Before.Utilisation);
            return load.Before.Verdict == load.After.Verdict && !(step > 1e-3 * Math.Max(load.Before.Utilisation, 1));
        });

    [Theory]
    [MemberData(nameof(Designs))]
    public void Check_NearerEdge_NeverLowersTheUtilisation(string ruleSet, string method) =>
        NeverBetter(ruleSet, method, (dice, anchorage) =>
            Scale(dice.Shuffled(Edges(anchorage)).Take(1), dice.Real(0.7, 0.98)));

    [Theory]
    [MemberData(nameof(Designs))]
    public void Check_ThinnerMember_NeverLowersTheUtilisation(string ruleSet, string method) =>
        NeverBetter(ruleSet, method, (dice, anchorage) => Scale([anchorage["member"]!["h"]], dice.Real(0.7, 0.98)));

    [Theory]
    [MemberData(nameof(Designs))]
    public void Check_WeakerSteel_NeverLowersTheUtilisation(string ruleSet, string method) =>
        NeverBetter(ruleSet, method, (dice, anchorage) =>
        {
            var ultimate = dice.Chance(0.7) ? anchorage["anchor"]!["fuk"] : null;
            Scale([ultimate, anchorage["anchor"]!["fyk"]], dice.Real(0.4, 0.98));
        });

    [Theory]
    [MemberData(nameof(Designs))]
    public void Check_WeakerMember_NeverLowersTheUtilisation(string ruleSet, string method) =>
        NeverBetter(ruleSet, method, (dice, anchorage) =>
        {
            Scale([anchorage["member"]!["fb"]], dice.Real(0.5, 0.98));
            StepDown(anchorage["member"]!["class"], Classes);
            StepDown(anchorage["member"]!["mortar"], Mortars);
        });

    [Theory]
    [MemberData(nameof(Designs))]
    public void Check_LoadsScaledUp_NeverLowersTheUtilisation(string ruleSet, string method) =>
        NeverBetter(ruleSet, method, (dice, anchorage) =>
            Scale(anchorage.Objects("loads").SelectMany(load => load.PropertyValues()), dice.Real(1.01, 2)));

    [Theory]
    [MemberData(nameof(Designs))]
    public void Check_ValueOfTheEta_IsUsedOrListedAsUnused(string ruleSet, string method) => Dice.ForEachSeed(5, dice =>
    {
        var anchorage = RandomCase.Of(ruleSet, method, dice);
        anchorage["options"] ??= new JObject();
        dice.Add((JObject)anchorage["options"]!, 1, new { engineeringJudgement = true });
        var result = Variation.Check(anchorage);
        if (result.Verdict == Verdict.OutOfScope) return;

        var given = result.Inputs.Where(input => input is { Origin: "ETA value", Value: double, Scope: null });
        foreach (var path in given.Select(input => input.Path!))
        {
            var isUnused = result.UnusedValues.Contains(path);
            var fault = isUnused ? "listed as unused, but matters" : "ignored in silence";
            Assert.True(
                isUnused ? !Matters(anchorage, path, result) : IsInAFormula(path, result),
                $"{path} is {fault}.\n{Text(anchorage)}");
        }
    });

    private static bool Matters(JObject anchorage, string path, CaseResult result)
    {
        var changed = (JObject)anchorage.DeepClone();
        Scale([changed.SelectToken(path)], 0.95);
        return new ProblemList().Catch(() => Variation.Check(changed)) is { } other
            && (other.Verdict != result.Verdict || other.Utilisation != result.Utilisation);
    }

    /// <summary>
    /// Whether a step shows the number, takes it as the ETA's value, or has a condition that compares it.
    /// </summary>
    private static bool IsInAFormula(string path, CaseResult result)
    {
        var input = result.Inputs.First(step => step.Path == path);
        var steps = result.Loads.SelectMany(load => load.Trace.Concat(Requirements(load.Load, result)))
            .Concat(result.Trace)
            .Where(step => step.Id != input.Id);
        return steps.Any(step => step.Path == path || (Uses(step) && Reads(step)));

        bool Uses(TraceStep step) => step.Uses.Concat(step.Conditions).Contains(input.Id);

        bool Reads(TraceStep step)
        {
            var rule = step.Instance.Quantity;
            var formulas = rule.Conditions.Concat(rule.Operands)
                .SelectMany(part => part.Branches)
                .Append(step.TakenBranch);
            var nodes = formulas.SelectMany(branch => branch?.Formula?.Walk() ?? []).ToList();
            var tested = nodes.OfType<Operation>()
                .Where(test => test.Operator == Operator.Given)
                .SelectMany(test => test.Operands);
            return rule.Role == Role.Output
                || nodes.Except(tested).OfType<Reference>().Any(read => read.Target == input.Instance.Quantity);
        }
    }

    /// <summary>
    /// A result does not trace a requirement that does not apply, though a value may have decided that.
    /// </summary>
    private static IEnumerable<TraceStep> Requirements(Load load, CaseResult result)
    {
        var tracer = result.Prepared.NewTracer(load);
        var limits =
            tracer.Plan.Rules.Quantities.Where(rule => rule is { Role: Role.Requirement, Message.Screens: false });
        foreach (var limit in limits.SelectMany(tracer.Plan.Layout.Instances)) tracer.Visit(limit);
        return tracer.Steps;
    }

    private static void NeverBetter(string ruleSet, string method, Action<Dice, JObject> worsen) =>
        ForEachLoad(ruleSet, method, Variation.Listed("Worse"), worsen, load =>
            !load.IsInScope || load.After.Utilisation >= load.Before.Utilisation * (1 - 1e-6));

    /// <summary>
    /// Holds every load of some random cases to a claim, unless the change switches one of the exceptions.
    /// </summary>
    private static void ForEachLoad(
        string ruleSet,
        string method,
        List<string> exceptions,
        Action<Dice, JObject> change,
        Func<Variation, bool> holds)
    {
        var all = 0;
        var excused = 0;
        Dice.ForEachSeed(20, dice =>
        {
            var anchorage = RandomCase.Of(ruleSet, method, dice);
            foreach (var load in Variation.Of(anchorage, changed => change(dice, changed)))
            {
                all++;
                if (holds(load)) continue;
                var governing = load.Before.Governing;
                var check = governing < 0 ? null : Variation.Check(anchorage).Prepared.Plan.Checks[governing];
                Assert.True(
                    load.Switches(exceptions),
                    $"{check?.Name} {load.Before.Broken?.Name} {load.After.Broken?.Name}\n{load}\n{Text(anchorage)}");
                excused++;
            }
        });
        Assert.InRange(excused, 0, all / 3);
    }

    private static void MoveHalfAMillimetre(Dice dice, JObject anchorage)
    {
        var coordinates = anchorage["fixture"]!.Objects("anchors")
            .SelectMany(anchor => new[] { anchor["x"]!, anchor["y"]! });
        var moved = (JValue)dice.Pick<JToken>([.. coordinates, .. Edges(anchorage)]);
        moved.Value = (double)moved + dice.Pick(-0.5, 0.5);
    }

    private static void AddNoise(Dice dice, JObject anchorage)
    {
        foreach (var load in anchorage.Objects("loads"))
        {
            foreach (var key in Components) load[key] = ((double?)load[key] ?? 0) + dice.Pick(-1e-6, 1e-6);
        }
    }

    private static IEnumerable<JToken> Edges(JObject anchorage) =>
        ((JObject)anchorage["member"]!["edges"]!).PropertyValues();

    private static void Scale(IEnumerable<JToken?> numbers, double factor)
    {
        foreach (var number in numbers.OfType<JValue>().ToList()) number.Value = (double)number * factor;
    }

    private static void StepDown(JToken? grade, string[] rising)
    {
        var position = Array.IndexOf(rising, (string?)grade);
        if (position > 0) ((JValue)grade!).Value = rising[position - 1];
    }

    private static string Text(JObject anchorage) => anchorage.ToString(Formatting.None);
}
