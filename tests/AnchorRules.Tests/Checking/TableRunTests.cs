using AnchorRules.Testing;

namespace AnchorRules.Tests;

public sealed class TableRunTests : IDisposable
{
    private const int Many = 20_000;

    private readonly Scratch scratch = new();
    private readonly CaseFile plate = Edits.Case("base-plate.json");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void CheckTable_ManyRows_HandsThemOnInOrderAndKeepsOnlyTheGoverning()
    {
        // Pull-out: 16 kN / 1.5 for each of four anchors. Row 12345 has 40 kN, all others under 10.
        var table = Table(row => row switch
        {
            12_345 => "40,0",
            777 => "0,-12",
            _ => $"{row % 10},0",
        });
        var names = new List<string>();

        var result = Shipped.Library.CheckTable(plate, table, onRow: row => names.Add(row.Name));

        Assert.Equal(Enumerable.Range(1, Many).Select(row => $"L{row}"), names);
        Assert.Equal(
            (Verdict.Fail, Many - 1, 1),
            (result.Verdict, result.LoadCounts[Verdict.Pass], result.LoadCounts[Verdict.Fail]));
        Assert.Equal(["L777", "L12345"], result.Loads.Select(load => load.Name));
        var pullOut = result.WorstChecks.Single(worst => worst.Check.Id == "tension.pullout");
        Assert.Equal("L12345", pullOut.Load!.Name);
        Assert.Equal(0.9375, pullOut.Check.Utilisation!.Value, 9);
    }

    [Fact]
    public void CheckTable_OneRowOutOfScope_DecidesTheVerdictAndIsNamed()
    {
        var holes = Edits.Case("base-plate.json", """{ "fixture": { "holeDiameter": 18 } }""");

        var result = Shipped.Library.CheckTable(holes, Table(row => row == 15_000 ? "0,1" : "5,0"));

        Assert.Equal((Verdict.OutOfScope, "L15000"), (result.Verdict, result.Messages[0].Load));
    }

    [Fact]
    public void CheckTable_FaultInALateRow_RefusesTheWholeTable()
    {
        var table = Table(row => row == Many - 1 ? "n/a,0" : "1,0");

        var refusal = Assert.Throws<InputException>(() => Shipped.Library.CheckTable(plate, table));

        Assert.Equal(Many, Assert.Single(refusal.Problems).Line);
    }

    [Fact]
    public void CheckTable_InputThatOnlyALateRowNeeds_IsAskedFor()
    {
        var noSplitting = Edits.Case(
            "base-plate.json",
            """{ "anchor": { "NRkpUncracked": null }, "member": { "cracked": false } }""");

        var refusal = Assert.Throws<InputException>(() =>
            Shipped.Library.CheckTable(noSplitting, Table(row => row == 9000 ? "1,0" : "0,1")));

        Assert.Equal("anchor.NRkpUncracked", Assert.Single(refusal.Problems).Field);
    }

    [Fact]
    public void CheckTable_Cancelled_StopsBeforeTheEnd()
    {
        using var stop = new CancellationTokenSource();
        var rows = 0;

        var table = Table(_ => "1,0");

        Assert.ThrowsAny<OperationCanceledException>(() =>
            Shipped.Library.CheckTable(plate, table, cancel: stop.Token, onRow: _ =>
            {
                rows++;
                stop.Cancel();
            }));

        Assert.InRange(rows, 1, Many - 1);
    }

    [Fact]
    public void CheckTable_CaseWithoutLoadsOfItsOwn_TakesThoseOfTheTable()
    {
        var result = Shipped.Library.CheckTable(
            Edits.Case("base-plate.json", """{ "loads": null }"""),
            new LoadSource(Edits.PathOf("base-plate-loads.csv")));

        // The row "Wind north" repeats the load of the example.
        Assert.Equal((6, Shipped.Library.Check(plate).Utilisation), (result.Loads.Count, result.Utilisation));
    }

    private LoadSource Table(Func<int, string> cells)
    {
        var rows = Enumerable.Range(1, Many).Select(row => $"L{row},{cells(row)}");
        return new(scratch.Write("loads.csv", string.Join('\n', rows.Prepend("name,N,Vy"))));
    }
}
