using System.Text;
using AnchorRules.Tables.Files;

namespace AnchorRules.Tests;

public class TableApiTests
{
    private const string Rules = "etag001-c@2010";
    private static readonly CaseFile Plate = Edits.Case("base-plate.json");
    private static readonly PreparedCase Prepared = Shipped.Library.Prepare(Plate);
    private static readonly LoadCase Pull = new("=Pull") { ["N"] = 1 };

    [Fact]
    public void FromStream_StreamThatCannotSeek_ChecksSizesAndRecordsAsItsFile()
    {
        var path = Edits.PathOf("base-plate-loads.csv");
        var source = LoadSource.FromStream(new OneWayStream(File.ReadAllBytes(path)));
        Product[] products = [Product.Load(Edits.PathOf("products/wedge-anchor.json"))];

        Assert.Equal(
            Shipped.Library.Record(Shipped.Library.CheckTable(Plate, new LoadSource(path))),
            Shipped.Library.Record(Prepared.CheckTable(source)));
        Assert.Equal(
            Shipped.Library.Size(Plate, products, loads: new LoadSource(path)).Smallest!.Result!.Utilisation,
            Shipped.Library.Size(Plate, products, loads: source).Smallest!.Result!.Utilisation);
    }

    [Fact]
    public void FromStream_EmptyStreamNamedAsAFile_IsRefusedAndOpensNoFile()
    {
        var source = LoadSource.FromStream(Stream.Null, Edits.PathOf("base-plate-loads.csv"));

        var refusal = Assert.Throws<InputException>(() => Prepared.CheckTable(source));

        Assert.Equal("the table is empty", refusal.Problems[0].Cause);
    }

    [Fact]
    public void CheckTable_Twice_LeavesNoNoteOnALaterResult()
    {
        var first = Prepared.CheckTable(Source("Fz\n1"));
        var second = Prepared.Check();

        Assert.Contains(first.Messages, message => message.Title == "Load table");
        Assert.DoesNotContain(second.Messages, message => message.Title == "Load table");
    }

    [Fact]
    public void ReadLoads_TypedColumns_AssignFlipAndIgnore()
    {
        var source = Source("Node;Station;-R, z=up;Kind\n17;0,5;-1100;seismic") with
        {
            Columns =
            [
                ColumnMapping.Component("N", "-R, z=up", flipSign: true, unit: "N"),
                ColumnMapping.Component("situation", "Kind"),
                ColumnMapping.Names("Node"),
                ColumnMapping.Ignore("@B"),
            ],
        };

        var list = Shipped.Library.ReadLoads(source, Rules);

        var load = Assert.Single(list.Loads);
        Assert.Equal(("17", 2), (load.Name, load.Components.Count));
        Assert.Equal((1.1, "seismic"), (load["N"].Number, load["situation"].Text));
        Assert.Contains(list.Notes, note => note.Contains("sign flipped"));
    }

    [Theory]
    [InlineData("Vz", "Q", null, "unknown-name")]
    [InlineData("Vx", "Qq", null, "unknown-name")]
    [InlineData("Vx", "Q", "kip", "wrong-unit")]
    [InlineData("Vx", "Q", "N", "ambiguous")]
    [InlineData("situation", "Q", "N", "wrong-type")]
    public void CheckTable_FaultyColumnMapping_IsRefused(string component, string column, string? unit, string code)
    {
        var mapping = ColumnMapping.Component(component, column, unit: unit);
        var source = Source("N;Q [kN]\n1;2") with { Columns = [mapping] };

        Assert.Contains(Assert.Throws<InputException>(() => Prepared.CheckTable(source)).Problems, IsExpected);

        bool IsExpected(Problem problem) => problem.Code == code;
    }

    [Fact]
    public void ResultTable_OverALongerTable_LeavesOnlyItsOwnRows()
    {
        using var stream = new MemoryStream();
        stream.Write(new byte[100_000]);
        stream.Position = 0;
        using var table = new ResultTable(stream, TableFormat.Csv);

        table.CheckLoads(Prepared, [Pull]);
        table.Add(Prepared.Check());
        table.Complete();

        var rows = Encoding.UTF8.GetString(stream.ToArray()).Split('\n').Select(line => line.Split(',')[0]);
        Assert.Equal(["name", "'=Pull", "Wind", ""], rows);
    }

    [Fact]
    public void ResultTable_WorkbookToAStreamThatCannotSeek_ArrivesWhenComplete()
    {
        using var stream = new OneWayStream();
        using var table = new ResultTable(stream, TableFormat.Xlsx);

        var result = table.CheckTable(Shipped.Library, Plate, Source("name;N\nA;5"));
        Assert.Empty(stream.ToArray());
        table.Complete();

        using var rows = TableFile.FromBytes(stream.ToArray(), "").Views(null, default)[0].Open();
        Assert.True(rows.Next() && rows.Next());
        Assert.True(rows.IsNumber(2, out var utilisation));
        Assert.Equal(("A", result.Utilisation), (rows.Text(0).ToString(), utilisation));
    }

    [Theory]
    [InlineData(TableFormat.Csv)]
    [InlineData(TableFormat.Xlsx)]
    public void ResultTable_FaultAfterManyRows_CannotBeCompletedAndLeavesNothing(TableFormat format)
    {
        using var stream = new MemoryStream();
        using (var table = new ResultTable(stream, format))
        {
            var loads = Enumerable.Repeat(Pull, 2048 * (Environment.ProcessorCount + 2)).Append(new LoadCase("Empty"));
            Assert.Throws<InputException>(() => table.CheckLoads(Prepared, loads));
            table.Add(Prepared.Check());

            Assert.NotEqual(0, stream.Length);
            Assert.Throws<InvalidOperationException>(() => table.Complete());
        }

        Assert.Equal(0, stream.Length);
    }

    [Fact]
    public void ResultTable_NoRowsOrOnlyThoseThatGovern_IsRefused()
    {
        using var table = new ResultTable(TextWriter.Null);

        Assert.Throws<ArgumentException>(() => table.Add(Prepared.CheckLoads(Enumerable.Repeat(Pull, 1001))));
        Assert.Throws<InvalidOperationException>(() => table.Complete());
    }

    [Fact]
    public void ReleasedTypes_AskedOfTheLibrary_AreForwarded()
    {
        Assert.Equal(typeof(LoadSource), Type.GetType("AnchorRules.LoadSource, AnchorRules.Library"));
        Assert.Equal(typeof(DecimalMark), Type.GetType("AnchorRules.DecimalMark, AnchorRules.Library"));
    }

    private static LoadSource Source(string text) =>
        LoadSource.FromStream(new MemoryStream(Encoding.UTF8.GetBytes(text)));
}
