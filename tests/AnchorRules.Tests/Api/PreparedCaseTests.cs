namespace AnchorRules.Tests;

public class PreparedCaseTests
{
    private static readonly CaseFile Plate = Edits.Case("base-plate.json");
    private static readonly PreparedCase Prepared = Shipped.Library.Prepare(Plate.Without("loads"));

    public static TheoryData<string> BadLoads => [.. Bad.Keys];

    private static Dictionary<string, (LoadCase Load, string Fault)> Bad => new()
    {
        ["misspelt"] = (new("L") { ["N"] = 1, ["Vz"] = 90 }, "unknown-key loads[1].Vz"),
        ["letter case"] = (new("L") { ["n"] = 90 }, "unknown-key loads[1].n"),
        ["alias"] = (new("L") { ["Fz"] = 90 }, "unknown-key loads[1].Fz"),
        ["NaN"] = (new("L") { ["N"] = double.NaN }, "bad-value loads[1].N"),
        ["infinite"] = (new("L") { ["N"] = double.NegativeInfinity }, "bad-value loads[1].N"),
        ["huge"] = (new("L") { ["N"] = -1e300 }, "bad-value loads[1].N"),
        ["unit"] = (new("L") { ["Mx"] = new(1, "kN") }, "wrong-unit loads[1].Mx"),
        ["boolean"] = (new("L") { ["N"] = 1, ["Vx"] = true }, "wrong-type loads[1].Vx"),
        ["unset"] = (new("L") { ["N"] = 1, ["Vx"] = default }, "missing loads[1].Vx"),
        ["choice"] = (new("L") { ["N"] = 1, ["situation"] = "sismic" }, "bad-value loads[1].situation"),
        ["number as choice"] = (new("L") { ["N"] = 1, ["situation"] = 0 }, "wrong-type loads[1].situation"),
        ["empty"] = (new("L"), "missing loads[1]"),
        ["choice alone"] = (new("L") { ["situation"] = "persistent" }, "missing loads[1]"),
    };

    [Fact]
    public void CheckLoads_TypedLoads_GivesTheResultOfTheSameLoadsInTheCase()
    {
        LoadCase[] loads =
        [
            new("Wind") { ["N"] = 14, ["Vx"] = new(-3000, "N"), ["Mx"] = "600 Nm" },
            new("Quake") { ["N"] = 1, ["situation"] = "seismic" },
        ];

        var result = Prepared.CheckLoads(loads);

        Assert.Equal([Verdict.Pass, Verdict.OutOfScope], result.Loads.Select(load => load.Verdict));
        Assert.Equal(Shipped.Library.Check(Plate.WithLoads(loads)).ToJson(), result.ToJson());
    }

    [Theory]
    [MemberData(nameof(BadLoads))]
    public void CheckLoads_BadLoad_IsRefusedAndSpoilsNoLaterCheck(string name)
    {
        var fault = Assert.Throws<InputException>(() => Prepared.CheckLoads([Pull(1), Bad[name].Load])).Problems[0];

        Assert.Equal(Bad[name].Fault, $"{fault.Code} {fault.Field}");
        Assert.Equal(Verdict.Pass, Prepared.CheckLoads([Pull(1)]).Verdict);
    }

    [Fact]
    public void LoadCase_ComponentGivenTwice_IsRefused() =>
        Assert.Throws<ArgumentException>(() => new LoadCase("L", [new("N", 90), new("N", 1)]));

    [Fact]
    public void Check_NoLoads_IsRefused()
    {
        Assert.Equal("there is no load", FaultOf(() => Prepared.Check()).Cause);
        Assert.Equal("there is no load", FaultOf(() => Prepared.CheckLoads([])).Cause);
    }

    [Fact]
    public void CheckLoads_CaseThatTakesNone_IsRefused()
    {
        var tests = Shipped.Library.Prepare(Edits.Case("site-pull-out-tests.json"));

        Assert.Equal("not-covered", FaultOf(() => tests.CheckLoads([Pull(900)])).Code);
    }

    [Fact]
    public void Prepare_FaultyCase_IsRefused() =>
        Assert.Throws<InputException>(() => Shipped.Library.Prepare(Plate.Without("anchor.hef")));

    [Fact]
    public void CheckLoads_LoadOutsideTheConditionsOfTheProduct_IsRefusedWithoutARow()
    {
        var variant = Product.Parse(
            Edits.Json("products/wedge-anchor.json", """{ "holdsFor": { "loads[].N": { "max": 5 } } }""").ToString())
            .Variants[^1];
        var prepared = Shipped.Library.Prepare(Edits.Case("canopy.json").WithProduct(variant));
        var rows = new List<LoadRow>();

        var refusal = Assert.Throws<InputException>(() => prepared.CheckLoads([Pull(5), Pull(6)], rows.Add));

        Assert.Equal("loads[1].N", Assert.Single(refusal.Problems).Field);
        Assert.Single(rows);
    }

    [Fact]
    public void CheckLoads_SourceThatEndsWhenCancelled_GivesNoResult()
    {
        using var stop = new CancellationTokenSource();

        Assert.ThrowsAny<OperationCanceledException>(() => Prepared.CheckLoads(Loads(), cancel: stop.Token));

        IEnumerable<LoadCase> Loads()
        {
            yield return Pull(1);
            stop.Cancel();
        }
    }

    [Fact]
    public void CheckLoads_MoreThanAResultLists_KeepsTheOneThatFails()
    {
        var result = Prepared.CheckLoads(Enumerable.Range(0, 5000).Select(i => Pull(i == 4321 ? 90 : 1)));

        Assert.Equal((Verdict.Fail, 5000, 1), (result.Verdict, result.LoadCount, result.LoadCounts[Verdict.Fail]));
        Assert.Equal("Pull 90", result.Governing!.Load!.Name);
    }

    [Fact]
    public void CheckLoads_ManyThreadsAtOnce_GiveWhatOneDoes()
    {
        var shared = Shipped.Library.Prepare(Plate);
        var tensions = Enumerable.Range(1, 16).Select(i => 3 * i).ToList();

        var results = tensions.AsParallel().AsOrdered().WithDegreeOfParallelism(8)
            .Select(tension => shared.CheckLoads([Pull(tension)]).ToJson());

        Assert.Equal(tensions.Select(tension => Prepared.CheckLoads([Pull(tension)]).ToJson()), results.ToList());
    }

    [Fact]
    public void Record_TypedLoads_HoldsThemAndNotTheCasesOwn()
    {
        var result = Shipped.Library.Prepare(Plate).CheckLoads([Pull(90)]);

        var verification = Shipped.Library.Verify(Shipped.Library.Record(result));

        Assert.True(verification.Reproduces);
        Assert.Equal("Pull 90", Assert.Single(verification.Replayed!.Loads).Name);
    }

    [Fact]
    public void LoadComponents_ShippedRules_TellUnitsAndChoices()
    {
        var components = Prepared.LoadComponents.ToDictionary(component => component.Name);

        Assert.Equal(("kN", "kNm", null), (components["N"].Unit, components["T"].Unit, components["situation"].Unit));
        Assert.Contains("seismic", components["situation"].Choices);
    }

    private static Problem FaultOf(Func<CaseResult> check) => Assert.Throws<InputException>(check).Problems[0];

    private static LoadCase Pull(int tension) => new($"Pull {tension}") { ["N"] = tension };
}
