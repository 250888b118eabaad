using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Reports;
using AnchorRules.Results;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Tests.Robustness;

/// <summary>What must hold for any valid case, whatever the guideline says.</summary>
public sealed class CaseProperties
{
    /// <summary>
    /// Keys without a default or formula whose absence says something about the anchorage, so that a case may pass
    /// without them. They stand for an edge, gap, neighbour or load that is not there.
    /// </summary>
    private static readonly string[] MayBeAbsent =
        ["member.edges.", "fixture.standOff.", "fixture.neighbourDistance", "service.loads.", "service.shearRange"];

    public static TheoryData<string, string> Designs => RandomCase.Designs;

    public static TheoryData<string, string> Evaluations => RandomCase.Evaluations;

    [Fact]
    public void RandomCases_ShippedRuleSets_CoverEveryMethod()
    {
        var covered = Designs.Concat(Evaluations).Select(row => $"{row[0]} {row[1]}").Order(StringComparer.Ordinal);
        var shipped =
            from entry in Shipped.Library.Catalog.Entries
            let input = entry.Rules.Find("method") ?? entry.Rules.Find("kind")
            from method in input!.Type.Choices!
            select $"{entry.Name} {method}";
        Assert.Equal(shipped.Order(StringComparer.Ordinal), covered);
    }

    [Theory]
    [MemberData(nameof(Designs))]
    [MemberData(nameof(Evaluations))]
    public void Check_RandomValidCases_GivesEveryVerdictAndNoRefusal(string ruleSet, string method)
    {
        var verdicts = new HashSet<Verdict>();
        Dice.ForEachSeed(40, dice => verdicts.Add(Check(RandomCase.Of(ruleSet, method, dice)).Verdict));
        Assert.Equal(Enum.GetValues<Verdict>(), verdicts.Order());
    }

    [Theory]
    [MemberData(nameof(Designs))]
    [MemberData(nameof(Evaluations))]
    public void Views_RandomValidCase_ShowOnlyFiniteNumbers(string ruleSet, string method) =>
        Dice.ForEachSeed(4, dice =>
        {
            var result = Check(RandomCase.Of(ruleSet, method, dice));
            var json = result.ToJson();
            var html = Report.Html(result);
            Assert.Equal(result.Verdict.Word(), JObject.Parse(json).Text("verdict"));
            Assert.Contains("</html>", html, StringComparison.Ordinal);
            Assert.DoesNotMatch(@"\bNaN\b|Infinity", json + html);
        });

    [Theory]
    [MemberData(nameof(Designs))]
    public void Check_LoadScaledUp_NeverTurnsAFailIntoAPass(string ruleSet, string method) =>
        Dice.ForEachSeed(20, dice =>
        {
            var anchorage = RandomCase.Of(ruleSet, method, dice);
            var load = (JObject)anchorage["loads"]![0]!;
            var factors = Enumerable.Range(-10, 40).Select(step => Math.Pow(1.25, step));
            anchorage["loads"] = new JArray(factors.Select(factor => Scaled(load, factor)));
            var verdicts = Check(anchorage).Loads.Select(result => result.Verdict).ToList();
            Assert.True(
                verdicts.SkipWhile(verdict => verdict == Verdict.Pass).All(verdict => verdict != Verdict.Pass),
                $"A larger load passes.\n{string.Join(' ', verdicts)}\n{Text(anchorage)}");
        });

    [Theory]
    [MemberData(nameof(Designs))]
    public void Check_AnchorsMirroredAndReordered_GivesTheSameResult(string ruleSet, string method) =>
        Dice.ForEachSeed(15, dice =>
        {
            var anchorage = RandomCase.Of(ruleSet, method, dice);
            var mirror = dice.Pick(
                new Mirror("x", ["Vx", "My", "T"], "left", "right"),
                new Mirror("y", ["Vy", "Mx", "T"], "bottom", "top"));
            var image = (JObject)anchorage.DeepClone();
            image["fixture"]!["anchors"] = new JArray(dice.Shuffled(image["fixture"]!.Items("anchors")));
            mirror.Reflect(image);
            AssertSame(anchorage, image);
        });

    [Theory]
    [MemberData(nameof(Designs))]
    [MemberData(nameof(Evaluations))]
    public void Check_OtherUnits_GivesTheSameResult(string ruleSet, string method) => Dice.ForEachSeed(8, dice =>
    {
        // Written out here, so that a wrong factor in the engine's own table shows.
        var others = new Dictionary<string, (string Name, double PerUnit)[]>
        {
            ["mm"] = [("cm", 0.1), ("m", 0.001)],
            ["mm2"] = [("cm²", 0.01), ("m2", 1e-6)],
            ["kN"] = [("N", 1000), ("daN", 100), ("MN", 0.001)],
            ["kNm"] = [("Nm", 1000), ("kNcm", 100), ("N·mm", 1e6)],
            ["Nm"] = [("kNm", 0.001), ("Nmm", 1000)],
            ["N/mm2"] = [("MPa", 1), ("kN/cm²", 0.1), ("GPa", 0.001), ("kN/m2", 1000)],
        };
        var anchorage = RandomCase.Of(ruleSet, method, dice);
        var converted = (JObject)anchorage.DeepClone();
        var convertible = Written(converted, Shipped.Entry(ruleSet).Rules.Shape)
            .Where(value => others.ContainsKey(value.Input.Unit.Name))
            .ToList();
        foreach (var (token, input) in convertible)
        {
            var items = token is JArray list ? list.Children().ToList() : [token];
            foreach (var number in items.Where(JsonAccess.IsNumber))
            {
                var (name, perUnit) = dice.Pick(others[input.Unit.Name]);
                ((JValue)number).Value = FormattableString.Invariant($"{(double)number * perUnit:R} {name}");
            }
        }

        Assert.NotEqual(Text(anchorage), Text(converted));
        AssertSame(anchorage, converted);
    });

    [Theory]
    [MemberData(nameof(Designs))]
    [MemberData(nameof(Evaluations))]
    public void Check_KeyRemoved_NeverGainsAPass(string ruleSet, string method) => Dice.ForEachSeed(4, dice =>
    {
        var anchorage = RandomCase.Of(ruleSet, method, dice);
        var whole = Check(anchorage);
        var plan = whole.Prepared.Plan;
        var withFormula = plan.Rules.Quantities.Select(quantity => quantity.Given?.Target).ToHashSet();
        var keys = Written(anchorage, plan.Rules.Shape)
            .Where(value => value.Token.Parent is JProperty && !value.Input.PerLoad);
        foreach (var (token, input) in dice.Shuffled(keys))
        {
            var path = input.Input!.Path.Text;
            var required = input.Input.AlwaysRequired
                || (input.Input.RequiredWhen is { } when && plan.AnchorageFrame.SlotsOf(when.Target)[0] == 1);
            var hasStandIn = input.Input.Default is not null || input.Branches.Count > 0 || withFormula.Contains(input);
            var mayBeAbsent = MayBeAbsent.Any(key => path.StartsWith(key, StringComparison.Ordinal));
            if (required && !dice.Chance(0.3)) continue;
            if (!required && (whole.Verdict == Verdict.Pass || hasStandIn || mayBeAbsent)) continue;

            var cut = (JObject)anchorage.DeepClone();
            cut.SelectToken(token.Path)!.Parent!.Remove();
            if (new ProblemList().Catch(() => Check(cut)) is not { Verdict: Verdict.Pass } passed) continue;

            // An optional proof may be left out, if the result then says so.
            var saysSo = passed.Messages.Select(message => message.Text)
                .Except(whole.Messages.Select(message => message.Text))
                .Any();
            if (!required && saysSo) continue;

            var before = $"{whole.Verdict}: {whole.Messages[0].Text} {whole.Governing?.Check.Id}";
            Assert.Fail($"The case passes without {path}.\n{before}\n{Text(anchorage)}");
        }
    });

    private static JObject Scaled(JObject load, double factor) =>
        new(load.Properties().Select(component => new JProperty(component.Name, (double)component.Value * factor)));

    private static string Text(JObject anchorage) => anchorage.ToString(Formatting.None);

    private static CaseResult Check(JObject anchorage) => Shipped.Library.Check(CaseFile.Parse(Text(anchorage)));

    /// <summary>The values of a case with their inputs. Those of a linked case belong to another rule set.</summary>
    private static IEnumerable<(JToken Token, Quantity Input)> Written(JToken? token, CaseShape shape) => token switch
    {
        null or { Path: "siteTests" } => [],
        _ when shape.Input is { } input => [(token, input)],
        JArray items => items.SelectMany((item, i) =>
            Written(item, shape.Children[Math.Min(i, shape.Children.Count - 1)].Shape)),
        _ => shape.Keys.SelectMany(key => Written(token[key.Key], key.Shape)),
    };

    private static void AssertSame(JObject first, JObject second)
    {
        var expected = Figures(Check(first));
        var actual = Figures(Check(second));
        var differing = expected.Keys.Union(actual.Keys).FirstOrDefault(key => !Agrees(key));
        if (differing is null) return;

        var values = $"{expected.GetValueOrDefault(differing)} against {actual.GetValueOrDefault(differing)}";
        Assert.Fail($"{differing} differs.\n{values}\n{Text(first)}\n{Text(second)}");

        bool Agrees(string key) =>
            expected.TryGetValue(key, out var a)
            && actual.TryGetValue(key, out var b)
            && (a == b || Math.Abs(a - b) <= 1e-6 * Math.Max(a, 1e-3));
    }

    /// <summary>
    /// The verdicts and, for what is in scope, the results and the highest utilisation of each check under each load.
    /// </summary>
    private static Dictionary<string, double> Figures(CaseResult result)
    {
        var figures = new Dictionary<string, double> { ["verdict"] = (int)result.Verdict };
        foreach (var load in result.Loads) figures[$"verdict of {load.Name}"] = (int)load.Verdict;
        var inScope = result.Loads.Where(load => load.Verdict != Verdict.OutOfScope)
            .SelectMany(load => load.Checks.Select(check => (Key: $"{check.Id} of {load.Name}", check.Severity)));
        foreach (var same in inScope.GroupBy(check => check.Key, check => check.Severity))
            figures[same.Key] = same.Max();
        if (result.Verdict == Verdict.OutOfScope) return figures;

        foreach (var same in result.Checks.GroupBy(check => check.Id, check => check.Severity))
            figures[same.Key] = same.Max();
        foreach (var (name, step) in result.Results.Where(step => step.Value.Value is double))
            figures[name] = (double)step.Value!;
        return figures;
    }
}
