using AnchorRules.Engine.Documents;
using AnchorRules.Testing;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Tests;

/// <summary>What becomes of the symbols that an ETA prints.</summary>
public class EtaSymbolTests
{
    [Theory]
    [InlineData("gammaInst", "gamma2", 1.4)]
    [InlineData("k8", "k", 1)]
    [InlineData("V0Rks", "VRks", 3)]
    public void Check_OtherSpelling_MeansTheSameInput(string spelling, string key, double value)
    {
        var usual = Check(key, value).Loads[0].Checks.Select(check => check.Utilisation);

        Assert.Equal(usual, Check(spelling, value, without: key).Loads[0].Checks.Select(check => check.Utilisation));
        Assert.NotEqual(usual, Check("name", "M12").Loads[0].Checks.Select(check => check.Utilisation));
    }

    [Fact]
    public void Check_BothSpellings_IsRefused() =>
        Assert.Equal("this is another spelling of gamma2", Refusal("gammaInst").Cause);

    [Theory]
    [InlineData("kcr", "kcrN (Factor of the cone in cracked concrete, for EN 1992-4)")]
    [InlineData("NRK_s", "NRks (Steel resistance in tension, in kN)")]
    [InlineData("gamaMc", "gammaMc (Partial factor, cone)")]
    [InlineData("tauRkCraked", "tauRkCracked (Bond strength in cracked C20/25, in N/mm²)")]
    public void Check_SlipOfTheKeyboard_SuggestsTheInputWithItsLabelAndUnit(string typed, string suggested) =>
        Assert.Equal($"did you mean {suggested}?", Refusal(typed).Mend);

    [Fact]
    public void Check_SymbolWithoutItsDirection_SuggestsBoth()
    {
        Assert.Contains(
            "gammaMsN (Partial factor, steel in tension)",
            Refusal("gammaMs").Mend,
            StringComparison.Ordinal);
        Assert.Contains("gammaMsV (Partial factor, steel in shear)", Refusal("gammaMs").Mend, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("scrNp")]
    [InlineData("ccrV")]
    [InlineData("NRkc")]
    [InlineData("NRksp")]
    [InlineData("N0Rkc")]
    [InlineData("gammaMs2")]
    [InlineData("gammaMcp")]
    [InlineData("gammaC")]
    [InlineData("k1")]
    [InlineData("h1")]
    [InlineData("tmin")]
    public void Check_SymbolOfAnotherQuantity_SuggestsNone(string typed) =>
        Assert.DoesNotContain("did you mean", Refusal(typed).Mend, StringComparison.Ordinal);

    [Fact]
    public void Check_JointFactorAtVisibleFilledJoints_IsListedAsUnused()
    {
        var anchorage = JsonFile.Read(Repository.PathOf("examples", "sign-on-tested-brick.json"));
        anchorage["siteTests"] = JsonFile.Read(Repository.PathOf("examples", "site-pull-out-tests.json"));
        anchorage["anchor"]!["alphaJ"] = 0.5;
        var visible = Shipped.Library.Check(CaseFile.Parse(anchorage.ToString()));
        anchorage["member"]!["joints"]!["visible"] = false;

        Assert.Contains("anchor.alphaJ", visible.UnusedValues);
        Assert.Contains(visible.Messages, message => message.Text.Contains("anchor.alphaJ", StringComparison.Ordinal));
        Assert.DoesNotContain(
            "anchor.alphaJ",
            Shipped.Library.Check(CaseFile.Parse(anchorage.ToString())).UnusedValues);
    }

    private static Problem Refusal(string key) =>
        Assert.Single(Assert.Throws<InputException>(() => Check(key, 1)).Problems);

    private static CaseResult Check(string key, JToken value, string without = "")
    {
        var anchorage = JsonFile.Read(Repository.PathOf("examples", "base-plate.json"));
        var anchor = (JObject)anchorage["anchor"]!;
        anchor.Remove(without);
        anchor[key] = value;
        return Shipped.Library.Check(CaseFile.Parse(anchorage.ToString()));
    }
}
