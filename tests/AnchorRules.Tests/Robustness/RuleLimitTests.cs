using AnchorRules.Authoring.Linting;
using AnchorRules.Engine.Problems;
using Newtonsoft.Json.Linq;
using static AnchorRules.Tests.Robustness.TrialRules;

namespace AnchorRules.Tests.Robustness;

public sealed class RuleLimitTests
{
    [Fact]
    public void Load_LongFormula_HoldsToTheLimit() =>
        Edge.Holds(Limits.FormulaLength, "formula is longer", length => new TrialRules(Result(Repeat("1", 500, "+").PadRight(length))).Check());

    [Theory]
    [InlineData("(", "1", ")")]
    [InlineData("Abs(", "1", ")")]
    [InlineData("-(1 * ", "1", " + 1)")]
    [InlineData("if(on, 1, ", "1", ")")]
    [InlineData("Min(1, ", "1", ", 2)")]
    public void Load_NestedBrackets_HoldToTheLimit(string open, string core, string close) =>
        Edge.Holds(Limits.FormulaDepth, "nested", depth => new TrialRules(Result(Repeat(open, depth) + core + Repeat(close, depth))).Check());

    [Theory]
    [InlineData("(", "1 +", ")")]
    [InlineData("(", "1", "")]
    [InlineData("Abs(", "1 1", ")")]
    [InlineData("Min(1, ", "*", "")]
    public void Load_BrokenFormulaInTheDeepestBrackets_IsRefused(string open, string core, string close)
    {
        var rules = new TrialRules(Result(Repeat(open, Limits.FormulaDepth) + core + Repeat(close, Limits.FormulaDepth)));
        Assert.Equal(Codes.Syntax, Assert.Throws<InputException>(() => rules.Check()).Problems[0].Code);
    }

    [Fact]
    public void Load_BracketsClosedInsideAWord_StillCount() =>
        Edge.Refuses("nested", () => new TrialRules(Result($"'{Repeat(")", 100)}' == {Repeat("(", 100)}1{Repeat(")", 100)}")).Check());

    [Fact]
    public void Load_ManyQuantities_HoldToTheLimit() =>
        Edge.Holds(Limits.Rules, "quantities", count => new TrialRules(Many(count - 3, i => Value($"v{i}", "1"))).Check());

    [Fact]
    public void Load_LongChain_HoldsToTheLimit() =>
        Edge.Holds(Limits.RuleChain, "chain", length => new TrialRules(Many(length - 1, i => Value($"v{i}", i == 0 ? "1" : $"v{i - 1} + v{i - 1}")).Append(Result($"v{length - 2}"))).Check());

    [Fact]
    public void Load_BlocksInBlocks_HoldToTheLimit() => Edge.Holds(Limits.BlockDepth, "deep", depth => Nested(depth, 1, id => Value(id, "1")).Check());

    [Fact]
    public void Load_BlocksThatMultiply_AreRefused()
    {
        Edge.Refuses("blocks written out", () => Nested(Limits.BlockDepth, 100, id => Value(id, "1")).Check());
        Edge.Refuses("in a circle", () => Nested(Limits.BlockDepth, 100, id => Use(id, "B0")).Check());
        Edge.Refuses("characters", () => Nested(2, 40, id => Value(id, "1".PadRight(Limits.FormulaLength))).Check());
    }

    [Fact]
    public void Load_MuchFormulaText_HoldsToTheLimit() => Edge.Holds(Limits.FormulaText, "characters", length =>
        new TrialRules(new char[length - 1].Chunk(Limits.FormulaLength).Select((text, i) => Value($"v{i}", "1".PadRight(text.Length)))).Check());

    [Fact]
    public void Load_LongText_HoldsToTheLimit() =>
        Edge.Holds(Limits.TextLength, "text is longer", length => new TrialRules(new { id = "n", kind = "note", title = "Note", text = new string('x', length) }).Check());

    [Fact]
    public void Load_ManyValues_HoldToTheLimit() => Edge.Holds(Limits.SchemaValues, "values", count =>
    {
        var rules = new TrialRules();
        var others = new[] { rules.Manifest, rules.File }.Sum(file => file.DescendantsAndSelf().Count(token => token is not JProperty));
        rules.Manifest["starter"] = new JObject { ["items"] = new JArray(new int[count - others - 2]) };
        return rules.Check();
    });

    [Fact]
    public void Load_ManyFiles_HoldToTheLimit() => Edge.Holds(Limits.RuleFiles, "files", count =>
    {
        var rules = new TrialRules();
        for (var i = 2; i < count; i++) rules.Folder.Write($"{i}.json", """{ "title": "Empty" }""");
        return rules.Check();
    });

    [Fact]
    public void Load_FilesTooLargeTogether_AreRefused() => Edge.Refuses("together", () =>
    {
        var rules = new TrialRules();
        for (var i = 0; i < 2; i++) rules.Folder.Write($"{i}.json", """{ "title": "Empty" }""".PadRight(Limits.FileBytes / 2));
        return rules.Check();
    });

    [Fact]
    public void Load_StackOfOverlays_HoldsToTheLimit() => Edge.Holds(Limits.OverlayDepth, "overlays", depth =>
    {
        using var rules = new TrialRules();
        var top = rules.Library().Load(Name).Info;
        for (var i = 0; i < depth; i++)
        {
            var extends = new { id = top.Id, edition = "1", sha256 = top.Sha256 };
            rules.Folder.Write($"o{i}/ruleset.json", JObject.FromObject(new { formatVersion = 1, id = $"o{i}", edition = "1", revision = "1.0.0", title = "Overlay", status = "draft", extends }).ToString());
            top = rules.Library().Load($"o{i}").Info;
        }

        return top;
    });

    [Fact]
    public void Load_NestedAggregates_HoldToTheLimit() => Edge.Holds(Limits.Indices, "indices", depth => new TrialRules(Result(Sums(depth))).Check(Items(2)));

    [Fact]
    public void Check_ManyConditions_HoldToTheLimit() => Edge.Holds(Limits.Conditions, "conditions", count => new TrialRules(Layer("g", count, "1")).Check());

    [Fact]
    public void Check_ConditionOnManyFindings_HoldsToTheLimit() =>
        Edge.Holds(Limits.Findings, "builds on", count => new TrialRules([.. Layer("g", count, "1"), .. Layer("h", 1, "g")]).Check());

    [Fact]
    public void Check_EntangledConditions_HoldToTheLimit() =>
        Edge.Holds(Limits.AllFindings / 50, "build on one another", count => new TrialRules([.. Layer("g", 50, "1"), .. Layer("h", count, "g")]).Check());

    [Fact]
    public void Check_AggregatesNestedOverTheLongestList_AreTracedOrRefused()
    {
        Assert.Equal(64.0 * 64, new TrialRules(Result(Sums(2))).Check(Items(Limits.Members)).Results["v"].Value);
        Edge.Refuses("too long", () => new TrialRules(Result(Sums(4))).Check(Items(Limits.Members)));
    }

    [Fact]
    public void Check_TooMuchWorkInACondition_IsRefused() =>
        Edge.Refuses("too long", () => new TrialRules(new { id = "n", kind = "note", title = "Note", text = "Many", when = $"{Sums(4, "w + b.w")} > 0" }).Check(Items(Limits.Members)));

    [Fact]
    public void Check_TooManyValuesToTrace_IsRefused() =>
        Edge.Refuses("too long", () => new TrialRules(Many(16, i => new { id = $"v{i}", title = "Value", unit = "1", each = "a b c".Split(' '), formula = "w" })).Check(Items(Limits.Members)));

    [Fact]
    public void Check_CostlySolverForEachPair_IsRefused()
    {
        var use = new { id = "k", kind = "use", use = "ToleranceFactor", title = "Factor", each = "a b".Split(' '), with = new { count = "2", fractile = "5 %", confidence = "90 %" } };
        Edge.Refuses("too long", () => new TrialRules(use, Result("Sum(a, Sum(b, k.factor))")).Check(Items(Limits.Members)));
    }

    [Fact]
    public void Check_CostlyRulesUnderManyLoads_AreRefused()
    {
        var rules = new TrialRules(new { id = "check", kind = "check", title = "Check", unit = "1", action = $"{Sums(3, "N")} + {Sums(3, "2 * N")} + {Sums(3, "3 * N")}", resistance = "1" })
            .Add("inputs", new { id = "N", path = "loads[].N", label = "Force", unit = "1", signed = true, @default = 0 });
        Edge.Refuses("so many loads", () => rules.Check($"{Items(Limits.Members)}, \"loads\": [{Repeat("{}", Limits.Loads, ",")}]"));
    }

    [Fact]
    public void Lint_CasesWithCountlessSituations_SaysWhereItStopped()
    {
        var anyFlags = string.Concat(Many(8, i => $"(f{i} or not f{i}) and "));
        using var rules = new TrialRules(new { id = "v", title = "Value", unit = "1", result = "v", cases = Many(100, i => new { when = $"{anyFlags}k == {i}", formula = "1" }) })
            .Add("inputs", Many(8, i => new { id = $"f{i}", path = $"f{i}", label = "Flag", type = "boolean" }))
            .Add("inputs", new { id = "k", path = "k", label = "Number", unit = "1", signed = true });
        Assert.Contains(Linter.Lint(rules.Library().Catalog.Find(Name, new Place(""))), finding => finding.Problem is { Code: Codes.Limit, Field: "v" });
    }

    private static string Sums(int depth, string term = "w") => string.Concat(Many(depth, i => $"Sum({(char)('a' + i)}, ")) + term + Repeat(")", depth);

    /// <summary>Values that each have a condition of their own on <paramref name="basis"/>, and their sum under the name of the layer.</summary>
    private static IEnumerable<object> Layer(string name, int count, string basis)
    {
        var groups = Many(count, i => $"{name}{i}").Chunk(50).ToList();
        return
        [
            .. Many(count, i => new { id = $"{name}{i}", title = "Value", unit = "1", when = $"{basis} + {i} > 0", formula = "1" }),
            .. groups.Select((group, i) => Value($"{name}Sum{i}", string.Join('+', group))),
            Result(string.Join('+', Many(groups.Count, i => $"{name}Sum{i}")), name),
        ];
    }

    private static object Use(string id, string block) => new { id, kind = "use", use = block, title = "Use", with = new { } };

    private static TrialRules Nested(int depth, int uses, Func<string, object> innermost) => new TrialRules(Use("top", "B0")).Add("blocks", Many(depth, level =>
        new { id = $"B{level}", title = "Block", parameters = Array.Empty<object>(), rules = Many(uses, i => level + 1 < depth ? Use($"u{i}", $"B{level + 1}") : innermost($"v{i}")) }));
}
