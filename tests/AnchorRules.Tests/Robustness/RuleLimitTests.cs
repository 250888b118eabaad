using AnchorRules.Authoring.Linting;
using AnchorRules.Engine.Problems;
using Newtonsoft.Json.Linq;
using static AnchorRules.Tests.Robustness.TrialRules;

namespace AnchorRules.Tests.Robustness;

public sealed class RuleLimitTests
{
    [Fact]
    public void Load_LongFormula_HoldsToTheLimit() =>
        LimitAssert.Holds(Limits.FormulaLength, "formula is longer", length =>
            new TrialRules(Result(Repeat("1", 500, "+").PadRight(length))).Check());

    [Theory]
    [InlineData("(", "1", ")")]
    [InlineData("Abs(", "1", ")")]
    [InlineData("-(1 * ", "1", " + 1)")]
    [InlineData("if(on, 1, ", "1", ")")]
    [InlineData("Min(1, ", "1", ", 2)")]
    public void Load_NestedBrackets_HoldToTheLimit(string open, string core, string close) =>
        LimitAssert.Holds(Limits.FormulaDepth, "nested", depth =>
            new TrialRules(Result(Repeat(open, depth) + core + Repeat(close, depth))).Check());

    [Theory]
    [InlineData("(", "1 +", ")")]
    [InlineData("(", "1", "")]
    [InlineData("Abs(", "1 1", ")")]
    [InlineData("Min(1, ", "*", "")]
    public void Load_BrokenFormulaInTheDeepestBrackets_IsRefused(string open, string core, string close)
    {
        var rules =
            new TrialRules(Result(Repeat(open, Limits.FormulaDepth) + core + Repeat(close, Limits.FormulaDepth)));
        Assert.Equal(Codes.Syntax, Assert.Throws<InputException>(() => rules.Check()).Problems[0].Code);
    }

    [Fact]
    public void Load_BracketsClosedInsideAWord_StillCount()
    {
        var formula = $"'{Repeat(")", 100)}' == {Repeat("(", 100)}1{Repeat(")", 100)}";
        LimitAssert.Refuses("nested", () => new TrialRules(Result(formula)).Check());
    }

    [Fact]
    public void Load_ManyQuantities_HoldToTheLimit() =>
        LimitAssert.Holds(Limits.Rules, "quantities", count =>
            new TrialRules(Many(count - 3, i => Value($"v{i}", "1"))).Check());

    [Fact]
    public void Load_LongChain_HoldsToTheLimit() => LimitAssert.Holds(Limits.RuleChain, "chain", length =>
    {
        var chain = Many(length - 1, i => Value($"v{i}", i == 0 ? "1" : $"v{i - 1} + v{i - 1}"));
        return new TrialRules(chain.Append(Result($"v{length - 2}"))).Check();
    });

    [Fact]
    public void Load_BlocksInBlocks_HoldToTheLimit() =>
        LimitAssert.Holds(Limits.BlockDepth, "deep", depth => Nested(depth, 1, id => Value(id, "1")).Check());

    [Fact]
    public void Load_BlocksThatMultiply_AreRefused()
    {
        LimitAssert.Refuses("blocks written out", () => Nested(Limits.BlockDepth, 100, id => Value(id, "1")).Check());
        LimitAssert.Refuses("in a circle", () => Nested(Limits.BlockDepth, 100, id => Use(id, "B0")).Check());
        LimitAssert.Refuses("characters", () =>
            Nested(2, 40, id => Value(id, "1".PadRight(Limits.FormulaLength))).Check());
    }

    [Fact]
    public void Load_MuchFormulaText_HoldsToTheLimit() => LimitAssert.Holds(Limits.FormulaText, "characters", length =>
    {
        var chunks = new char[length - 1].Chunk(Limits.FormulaLength);
        return new TrialRules(chunks.Select((text, i) => Value($"v{i}", "1".PadRight(text.Length)))).Check();
    });

    [Fact]
    public void Load_LongText_HoldsToTheLimit() =>
        LimitAssert.Holds(Limits.TextLength, "text is longer", length =>
            new TrialRules(new { id = "n", kind = "note", title = "Note", text = new string('x', length) }).Check());

    [Fact]
    public void Load_ManyValues_HoldToTheLimit() => LimitAssert.Holds(Limits.SchemaValues, "values", count =>
    {
        var rules = new TrialRules();
        var others = new[] { rules.Manifest, rules.File }
            .Sum(file => file.DescendantsAndSelf().Count(token => token is not JProperty));
        rules.Manifest["starter"] = new JObject { ["items"] = new JArray(new int[count - others - 2]) };
        return rules.Check();
    });

    [Fact]
    public void Load_ManyFiles_HoldToTheLimit() => LimitAssert.Holds(Limits.RuleFiles, "files", count =>
    {
        var rules = new TrialRules();
        for (var i = 2; i < count; i++) rules.Folder.Write($"{i}.json", """{ "title": "Empty" }""");
        return rules.Check();
    });

    [Fact]
    public void Load_FilesTooLargeTogether_AreRefused() => LimitAssert.Refuses("together", () =>
    {
        var rules = new TrialRules();
        for (var i = 0; i < 2; i++)
            rules.Folder.Write($"{i}.json", """{ "title": "Empty" }""".PadRight(Limits.FileBytes / 2));
        return rules.Check();
    });

    [Fact]
    public void Load_StackOfOverlays_HoldsToTheLimit() => LimitAssert.Holds(Limits.OverlayDepth, "overlays", depth =>
    {
        using var rules = new TrialRules();
        var top = rules.Library().Load(Name).Info;
        for (var i = 0; i < depth; i++)
        {
            var extends = new { id = top.Id, edition = "1", sha256 = top.Sha256 };
            var manifest = new
            {
                formatVersion = 1,
                id = $"o{i}",
                edition = "1",
                revision = "1.0.0",
                title = "Overlay",
                status = "draft",
                extends,
            };
            rules.Folder.Write($"o{i}/ruleset.json", JObject.FromObject(manifest).ToString());
            top = rules.Library().Load($"o{i}").Info;
        }

        return top;
    });

    [Fact]
    public void Load_NestedAggregates_HoldToTheLimit() =>
        LimitAssert.Holds(Limits.Indices, "indices", depth => new TrialRules(Result(Sums(depth))).Check(Items(2)));

    [Fact]
    public void Check_ManyConditions_HoldToTheLimit() =>
        LimitAssert.Holds(Limits.Conditions, "conditions", count => new TrialRules(Layer("g", count, "1")).Check());

    [Fact]
    public void Check_ConditionOnManyFindings_HoldsToTheLimit() =>
        LimitAssert.Holds(Limits.Findings, "builds on", count =>
            new TrialRules([.. Layer("g", count, "1"), .. Layer("h", 1, "g")]).Check());

    [Fact]
    public void Check_EntangledConditions_HoldToTheLimit() =>
        LimitAssert.Holds(Limits.AllFindings / 50, "build on one another", count =>
            new TrialRules([.. Layer("g", 50, "1"), .. Layer("h", count, "g")]).Check());

    [Fact]
    public void Check_AggregatesNestedOverTheLongestList_AreTracedOrRefused()
    {
        Assert.Equal(64.0 * 64, new TrialRules(Result(Sums(2))).Check(Items(Limits.Members)).Results["v"].Value);
        LimitAssert.Refuses("too long", () => new TrialRules(Result(Sums(4))).Check(Items(Limits.Members)));
    }

    [Fact]
    public void Check_TooMuchWorkInACondition_IsRefused()
    {
        var note = new { id = "n", kind = "note", title = "Note", text = "Many", when = $"{Sums(4, "w + b.w")} > 0" };
        LimitAssert.Refuses("too long", () => new TrialRules(note).Check(Items(Limits.Members)));
    }

    [Fact]
    public void Check_TooManyValuesToTrace_IsRefused()
    {
        var each = "a b c".Split(' ');
        var values = Many(16, i => new { id = $"v{i}", title = "Value", unit = "1", each, formula = "w" });
        LimitAssert.Refuses("too long", () => new TrialRules(values).Check(Items(Limits.Members)));
    }

    [Fact]
    public void Check_CostlySolverForEachPair_IsRefused()
    {
        var use = new
        {
            id = "k",
            kind = "use",
            use = "ToleranceFactor",
            title = "Factor",
            each = "a b".Split(' '),
            with = new { count = "2", fractile = "5 %", confidence = "90 %" },
        };
        LimitAssert.Refuses("too long", () =>
            new TrialRules(use, Result("Sum(a, Sum(b, k.factor))")).Check(Items(Limits.Members)));
    }

    [Fact]
    public void Check_CostlyRulesUnderManyLoads_AreRefused()
    {
        var action = $"{Sums(3, "N")} + {Sums(3, "2 * N")} + {Sums(3, "3 * N")}";
        var check = new { id = "check", kind = "check", title = "Check", unit = "1", action, resistance = "1" };
        var force = new { id = "N", path = "loads[].N", label = "Force", unit = "1", signed = true, @default = 0 };
        var rules = new TrialRules(check).Add("inputs", force);
        LimitAssert.Refuses("so many loads", () =>
            rules.Check($"{Items(Limits.Members)}, \"loads\": [{Repeat("{}", Limits.Loads, ",")}]"));
    }

    [Fact]
    public void Lint_CasesWithCountlessSituations_SaysWhereItStopped()
    {
        var anyFlags = string.Concat(Many(8, i => $"(f{i} or not f{i}) and "));
        var cases = Many(100, i => new { when = $"{anyFlags}k == {i}", formula = "1" });
        using var rules = new TrialRules(new { id = "v", title = "Value", unit = "1", result = "v", cases })
            .Add("inputs", Many(8, i => new { id = $"f{i}", path = $"f{i}", label = "Flag", type = "boolean" }))
            .Add("inputs", new { id = "k", path = "k", label = "Number", unit = "1", signed = true });
        Assert.Contains(
            Linter.Lint(rules.Library().Catalog.Find(Name, new Place(""))),
            finding => finding.Problem is { Code: Codes.Limit, Field: "v" });
    }

    private static string Sums(int depth, string term = "w") =>
        string.Concat(Many(depth, i => $"Sum({(char)('a' + i)}, ")) + term + Repeat(")", depth);

    /// <summary>
    /// Values that each have a condition of their own on <paramref name="basis"/>, and their sum under the name of the
    /// layer.
    /// </summary>
    private static IEnumerable<object> Layer(string name, int count, string basis)
    {
        var values = Many(count, i =>
            new { id = $"{name}{i}", title = "Value", unit = "1", when = $"{basis} + {i} > 0", formula = "1" });
        var groups = Many(count, i => $"{name}{i}").Chunk(50).ToList();
        return
        [
            .. values,
            .. groups.Select((group, i) => Value($"{name}Sum{i}", string.Join('+', group))),
            Result(string.Join('+', Many(groups.Count, i => $"{name}Sum{i}")), name),
        ];
    }

    private static object Use(string id, string block) =>
        new { id, kind = "use", use = block, title = "Use", with = new { } };

    private static TrialRules Nested(int depth, int uses, Func<string, object> innermost)
    {
        return new TrialRules(Use("top", "B0")).Add("blocks", Many(depth, Block));

        object Block(int level)
        {
            var rules = Many(uses, i => level + 1 < depth ? Use($"u{i}", $"B{level + 1}") : innermost($"v{i}"));
            return new { id = $"B{level}", title = "Block", parameters = Array.Empty<object>(), rules };
        }
    }
}
