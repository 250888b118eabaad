using AnchorRules.Testing;

namespace AnchorRules.Tests;

/// <summary>Editions that import modules, or derive from another edition.</summary>
public sealed class CompositionTests : IDisposable
{
    private const string Import = """{ "import": "hooks@1/steel" }""";

    private readonly Scratch scratch = new();

    public CompositionTests() => scratch.Write("common/hooks/1/steel.json", """
        { "title": "Steel", "group": "Hook",
          "inputs": [
            { "id": "N", "path": "loads[].N", "label": "Pull", "symbol": "N_Sd", "unit": "kN",
              "default": 0, "min": 0 }],
          "rules": [
            { "id": "R", "title": "Resistance", "unit": "kN", "formula": "10 kN" },
            { "id": "steel", "kind": "check", "title": "Steel", "unit": "kN", "action": "N", "resistance": "R" },
            { "id": "remark", "kind": "note", "title": "Remark", "text": "See Table A.1." } ] }
        """);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Import_Plain_GivesTheModulesRulesTheClauseOfTheFile()
    {
        Edition(Import);
        Assert.True(Check("hook").Governing!.Check is { Clause: "A.2", Utilisation: 0.4 });
    }

    [Fact]
    public void Import_AmendedAndCut_ChangesOnlyWhatItNames()
    {
        Edition("""
            { "import": "hooks@1/steel", "clause": "A.3", "omit": ["remark"],
              "amend": {
                "R": { "equation": "7", "symbol": "R_d", "cases": [{ "otherwise": true, "formula": "8 kN" }] } } }
            """);
        var result = Check("hook");

        Assert.Equal(0.5, result.Utilisation);
        Assert.True(
            result.Explain("R")[0].Step is { Clause: "A.3", Equation: "7", Symbol: "R_d", Title: "Resistance" });
        Assert.DoesNotContain(result.Messages, message => message.Title == "Remark");
    }

    [Fact]
    public void Import_ModuleChanged_ChangesTheHash()
    {
        Edition(Import);
        var before = Check("hook").RuleSet.Sha256;
        var module = scratch.PathOf("common/hooks/1/steel.json");
        File.WriteAllText(module, File.ReadAllText(module).Replace("10 kN", "11 kN", StringComparison.Ordinal));
        Assert.NotEqual(before, Check("hook").RuleSet.Sha256);
    }

    [Fact]
    public void Import_ShippedModule_IsFoundOutsideTheFolder()
    {
        Edition($$"""{{Import}}, { "import": "inputs@1/anchor" }""");
        Assert.Contains(
            new RuleLibrary(scratch.Folder).Describe("hook"),
            rule => rule.File == "common/inputs/1/anchor.json");
    }

    [Theory]
    [InlineData("""{ "import": "inputs@1/ancor" }""", "A.2-steel.json", "did you mean inputs@1/anchor?")]
    [InlineData("""{ "import": "../hooks@1/steel" }""", "A.2-steel.json", "module@version/file")]
    [InlineData("""{ "import": "hooks@1/steel", "omit": ["remarks"] }""", "A.2-steel.json", "did you mean remark?")]
    [InlineData("""{ "import": "hooks@1/steel", "amend": { "r": {} } }""", "A.2-steel.json", "hooks@1/steel has no r")]
    [InlineData(
        """{ "import": "hooks@1/steel", "amend": { "R": { "symbl": "R" } } }""",
        "A.2-steel.json",
        "did you mean symbol?")]
    [InlineData("""{ "import": "hooks@1/steel", "omit": ["R"] }""", "steel.json", "R is not defined")]
    public void Import_Faulty_IsRefusedWhereItWasWritten(string import, string file, string words)
    {
        Edition(import);
        var problem = Assert.Single(Assert.Throws<InputException>(() => Check("hook")).Problems);

        Assert.Equal(file, Path.GetFileName(problem.File));
        Assert.Contains(words, problem.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Derive_FromAnEdition_RenumbersAmendsAndAdds()
    {
        Edition(Import);
        Derived("1.0.0");
        scratch.Write("clamp/1/4-steel.json", """
            { "title": "Steel", "amend": { "R": { "formula": "k * 10 kN" } },
              "rules": [{ "id": "k", "title": "Factor", "unit": "1", "formula": "0.5" }] }
            """);
        var result = Check("clamp");

        Assert.True(result.Governing!.Check is { Clause: "4", Utilisation: 0.8 });
        Assert.Equal("4", result.Explain("k")[0].Step.Clause);
        Assert.Equal("N_Ed", result.Explain("N")[0].Step.Symbol);
        Assert.Contains(result.Messages, message => message.Text == "See Table 1.");
        Assert.Equal(0.4, Check("hook").Utilisation);
    }

    [Fact]
    public void Record_OfADerivedEdition_ReproducesWithoutItsFiles()
    {
        Edition(Import);
        Derived("1.0.0");
        var record = new RuleLibrary(scratch.Folder).Record(Check("clamp"));

        Assert.True(new RuleLibrary().Verify(record).Reproduces);
        Assert.DoesNotContain("hooks@1", record, StringComparison.Ordinal);
    }

    [Fact]
    public void Derive_FromAnotherRevision_IsRefused()
    {
        Edition(Import);
        Derived("2.0.0");
        var problem = Assert.Single(Assert.Throws<InputException>(() => Check("clamp")).Problems);
        Assert.Equal("revision 2.0.0 of hook@1 is not at hand", problem.Cause);
    }

    [Fact]
    public void Derive_InACircle_IsRefused()
    {
        Manifest("hook", """, "derivesFrom": { "id": "clamp", "edition": "1", "revision": "1.0.0" }""");
        Derived("1.0.0");
        Assert.Equal("limit", Assert.Single(Assert.Throws<InputException>(() => Check("clamp")).Problems).Code);
    }

    private void Manifest(string id, string more = "") => scratch.Write($"{id}/1/ruleset.json", $$"""
        { "formatVersion": 1, "id": "{{id}}", "edition": "1", "revision": "1.0.0",
          "title": "T", "status": "current" {{more}} }
        """);

    private void Edition(string rules)
    {
        Manifest("hook");
        scratch.Write("hook/1/A.2-steel.json", $$"""{ "title": "Steel", "clause": "A.2", "rules": [{{rules}}] }""");
    }

    private void Derived(string revision) => Manifest("clamp", $$"""
        , "derivesFrom": { "id": "hook", "edition": "1", "revision": "{{revision}}",
            "renumber": { "A.2": "4", "Table A.1": "Table 1" }, "subscripts": { "Sd": "Ed" } }
        """);

    private CaseResult Check(string ruleSet) =>
        new RuleLibrary(scratch.Folder)
            .Check(CaseFile.Parse("""{ "formatVersion": 1, "loads": [{ "N": 4 }] }"""), ruleSet);
}
