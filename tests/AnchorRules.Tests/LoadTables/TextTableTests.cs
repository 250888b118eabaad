using System.Globalization;
using System.Text;
using AnchorRules.Engine.Documents;
using AnchorRules.Tables.Files;
using AnchorRules.Tables.Readers;
using AnchorRules.Testing;
using CsCheck;
using static AnchorRules.Tests.LoadTables.SampleTables;

namespace AnchorRules.Tests.LoadTables;

public sealed class TextTableTests
{
    [Theory]
    [InlineData("name,N,Vx,T\nA,1.5,-2,0.25\nB,1200,0,0\n")]
    [InlineData("LC;NEd;V_Sd,x;Mz\r\nA;1,5;-2;0,25\r\nB;1.200,0;0;0")]
    [InlineData("Load case\tmz\tFZ\tvx\rA\t.25\t+1.5\t−2\rB\t-0\t1,200.00\t0\r")]
    [InlineData("sep=;\nProject 7, hall; rev. 2\n\n;;;\nLastfall;N [N];Vx (daN);T in Nm\n\n"
        + "A;1500;-200;250\n;;;\nB;1 200 000;0;0\n\n")]
    [InlineData("Cas de charge;N;Vx;T\n[-];N;[kN];(kN·cm)\nA;1500;-2;25\n"
        + "Cas de charge;N;Vx;T\n[-];N;[kN];(kN·cm)\nB;1'200'000;0;0")]
    [InlineData(";N;N;Nm\nLC;N;Vx;T\nA;1500;-2000;250\nB;1,2E+06;0;0")]
    [InlineData("\"Name\",\"N,Ed\n[kN]\",\"Vx/kN\",\"T_kNm\"\n"
        + "\"A\",\"1,5\",\"-2\",\"0,25\"\n \"B\" , 1200 ,0,0,\n")]
    [InlineData("No.|Combination|N|Vx|T|Remark\n1|A|1500 N|-2kN|250 Nm|wind\n2|B|1.2 MN|0|0|\n")]
    [InlineData(",,,\n,Situation\nSituation,N,Vx,T\nA,1.5,-2,0.25\nB,1200,0,0")]
    public void Read_AsPeopleSaveIt_GivesTheSameLoads(string text)
    {
        var rows = Open(text).Rows();
        Assert.Equal(["A", "B"], rows.Select(row => row.Name));
        Assert.Equal([1500, -2000, 0, 0, 0, 250_000, 1_200_000, 0, 0, 0, 0, 0], rows.SelectMany(row => row.Values));
    }

    [Theory]
    [InlineData(65001, true)]
    [InlineData(65001, false)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1252, false)]
    public void Read_UmlautOnlyInTheLastRow_IsDecoded(int codePage, bool mark)
    {
        var encoding = codePage == 1252 ? TextFile.Windows1252 : Encoding.GetEncoding(codePage);
        var text = "LC;N\n" + string.Concat(Enumerable.Repeat("plain;1\n", 10_000)) + "Stütze;2";
        var last = Open([.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]).Rows()[^1];
        Assert.Equal(("Stütze", 10_002), (last.Name, last.Line));
    }

    [Theory]
    [InlineData("N;Vx\n1,234;0\n0;0,5", 1234)]
    [InlineData("N;Vx\n1.234;0\n0;0.500", 1234)]
    [InlineData("N;Vx\n1.234;0\n0;2.000,5", 1_234_000)]
    [InlineData("N,Vx\n1.234,0", 1234)]
    [InlineData("N\n1,5", 1500)]
    [InlineData("N\nN\n5", 5000)]
    [InlineData(",N\nA,5", 5000)]
    [InlineData("N;T\ndaN;-\n5;0", 50)]
    public void Read_MarkThatTheTableSettles_IsRead(string text, double tension) =>
        Assert.Equal(tension, Open(text).Tensions()[0]);

    [Fact]
    public void Read_StatedDecimalMark_SettlesTheDoubt()
    {
        Assert.Equal([1234], Open("LC;N\nA;1,234", new() { Decimal = DecimalMark.Comma }).Tensions());
        Assert.Equal([1_234_000], Open("LC;N\nA;1,234", new() { Decimal = DecimalMark.Point }).Tensions());
        Assert.Equal("ambiguous", Faults(() => Open("LC;N\nA;1,5", new() { Decimal = DecimalMark.Point }))[0].Code);
    }

    [Theory]
    [InlineData("LC;N;Vx\nA;;1", "missing", 2, "B2")]
    [InlineData("LC;N;Vx\nA;1", "missing", 2, "C2")]
    [InlineData("LC;N\nA;1\nPrinted today", "missing", 3, "B3")]
    [InlineData("LC;N\nA;-", "wrong-type", 2, "B2")]
    [InlineData("LC;N;T\nA;-;-\nB;1;2", "wrong-type", 2, "B2")]
    [InlineData("LC;N\nA;NaN", "wrong-type", 2, "B2")]
    [InlineData("LC;N\nA;5-", "wrong-type", 2, "B2")]
    [InlineData("LC;N\nA;1 5", "wrong-type", 2, "B2")]
    [InlineData("LC;N\nA;1.5.2024", "wrong-type", 2, "B2")]
    [InlineData("LC;N\nA;=1+2", "wrong-type", 2, "B2")]
    [InlineData("LC;N\nA;5 kip", "wrong-type", 2, "B2")]
    [InlineData("LC;N\nA;#DIV/0!", "bad-value", 2, "B2")]
    [InlineData("LC;N\nA;1e999", "bad-value", 2, "B2")]
    [InlineData("LC;N\nA;5 kNm", "wrong-unit", 2, "B2")]
    [InlineData("LC;N [kip]\nA;5", "wrong-unit", 1, "B1")]
    [InlineData("LC;Mx [kN]\nA;5", "wrong-unit", 1, "B1")]
    [InlineData("LC;N [kN]\n;N\nA;5", "ambiguous", 1, "B1")]
    [InlineData("LC;N\nA;1,234", "ambiguous", 2, "B2")]
    [InlineData("LC\tN\nA\t1.234", "ambiguous", 2, "B2")]
    [InlineData("LC,N\nA,\"1,234\"\nB,2.5", "ambiguous", 2, "B2")]
    [InlineData("LC;N\nA;1,5\nB;2.5", "ambiguous", 3, "B3")]
    [InlineData("LC;N\nA;2 MN\nB;3", "ambiguous", 3, "B3")]
    [InlineData("LC;N\nA;1\nB;2\nTotal;3", "ambiguous", 4, "A4")]
    [InlineData("LC;N;Fz\nA;1;2", "ambiguous", 1, "C1")]
    [InlineData("Forces in MN\nLC;N\nA;1", "ambiguous", 2, "B2")]
    [InlineData("LC;N;Unit\nA;1;MN", "ambiguous", 2, "C2")]
    [InlineData("Situation;Shear\n;N\nA;1", "ambiguous", 2, "B2")]
    [InlineData("A;1;2\nLC;N;Vx\nB;1;2", "ambiguous", 1, "")]
    [InlineData("LC;N;Vx\nA;;\nB;1;\nLC;N;Vx\nC;1;2", "missing", 2, "B2")]
    [InlineData("LC;N;Vx\nA;1;2\nLC;Vx;N\nB;1;2", "wrong-type", 3, "B3")]
    [InlineData("LC;N;Vz\nA;1;\nB;1;7", "unknown-name", 3, "C3")]
    [InlineData("LC;N;Nk\nA;1;7", "unknown-name", 2, "C2")]
    [InlineData("LC;N;Load [kN]\nA;1;x", "unknown-name", 1, "C1")]
    [InlineData(",N\n0,5", "unknown-name", 2, "A2")]
    [InlineData("LC,N,Vx\nA,1,5,2", "syntax", 2, "D2")]
    [InlineData("N,Vx,LC\n1,17", "syntax", 2, "")]
    [InlineData("LC;N\n\";1\n\";2", "syntax", 2, "A2")]
    [InlineData("N;Remark\n1;\"open\n2;x", "syntax", 2, "B2")]
    [InlineData("LC;N", "missing", 1, "")]
    [InlineData("Tension;Shear\n1;2", "missing", 1, "")]
    [InlineData("", "missing", 0, "")]
    [InlineData("<html><table>", "unreadable", 0, "")]
    public void Read_DoubtfulTable_NamesTheCell(string text, string code, int line, string cell)
    {
        var fault = Faults(() => Open(text))[0];
        Assert.Equal((code, line, cell), (fault.Code, fault.Line, fault.Field.Split(' ').ElementAtOrDefault(1) ?? ""));
    }

    [Fact]
    public void Read_SeveralFaults_ReportsThemTogetherUpToALimit()
    {
        Assert.Equal(
            ["cell B2 (N)", "cell C2 (Vx)", "cell C4 (Vx)"],
            Faults(() => Open("LC;N;Vx\nA;x;\nB;1;2\nC;1;?")).Select(fault => fault.Field));
        Assert.Equal(
            TableLimits.Faults,
            Faults(() => Open("N\n" + string.Concat(Enumerable.Repeat("x\n", 1000)))).Count);
    }

    [Fact]
    public void Read_QuotesInNames_KeepsEveryRow() => Assert.Equal(
        ["2\" pipe", "3\" pipe", "a;\"b\"", "two\nlines", "row 7"],
        Open("LC;N\n2\" pipe;1\n3\" pipe;2\n\"a;\"\"b\"\"\";3\n\"two\nlines\";4\n;5").Rows().Select(row => row.Name));

    [Fact]
    public void Notes_AfterReading_StateWhatWasAssumed()
    {
        var table = Open("N°;LC;Fz;Remark\n1;A;1;wind\n2;Max;1;");
        Assert.Equal([1000, 1000], table.Tensions());
        Assert.Equal(["Vx", "Vy", "Mx", "My", "T"], table.AbsentColumns);
        Assert.Equal(["N°", "Remark"], table.IgnoredColumns);
        Assert.Contains("The column \"Fz\" was read as N.", table.Notes);
        Assert.Contains("The row \"Max\" on line 3 looks like a summary, but was checked as a load.", table.Notes);
    }

    [Fact]
    public void Read_WithAMap_AssignsFlipsAndIgnores()
    {
        var map =
            new TableOptions { Map = ["N=-Fx, T=Mx;Mx=Mz", "vx=Q,z [N]", "Vy=@G", "name=Node", "ignore=Station"] };
        var (name, _, values) =
            Assert.Single(Open("Node;Station;Fx [kN];Mx;Mz;Q,z;Other\n17;0,5;-3;1;2;40;5", map).Rows());
        Assert.Equal("17", name);
        Assert.Equal([3000, 40, 5000, 2e6, 0, 1e6], values);
    }

    [Theory]
    [InlineData("N", "syntax")]
    [InlineData("Fz=N", "unknown-name")]
    [InlineData("Vy=Qq", "unknown-name")]
    [InlineData("Vx=Q,Vx=N", "repeated-key")]
    [InlineData("Vx=Q,Vy=Q", "ambiguous")]
    [InlineData("N=Q", "ambiguous")]
    [InlineData("Vx=Q [N]", "ambiguous")]
    public void Open_FaultyMap_IsRefused(string map, string code) =>
        Assert.Contains(code, Faults(() => Open("N;Q [kN]\n1;2", new() { Map = [map] })).Select(fault => fault.Code));

    [Fact]
    public void Read_AnyNumber_HasTheBitsOfTheSameNumberInACase()
    {
        var random = new PCG(1, 2026);
        var numbers =
            from value in Gen.Double[-1e5, 1e5]
            from format in Gen.OneOf("R", "F1", "F3", "F9", "F14", "E5")
            select value.ToString(format, CultureInfo.InvariantCulture);
        var texts = numbers.Array[5000].Generate(random, null, out _);
        var expected = texts.Select(text => KiloNewton.ToBase(double.Parse(text, CultureInfo.InvariantCulture)) + 0.0)
            .ToList();
        Assert.Equal(expected, Open("N\n" + string.Join('\n', texts)).Tensions());
        Assert.Equal(expected, Open("N\n" + string.Join('\n', texts).Replace('.', ',')).Tensions());
    }

    [Fact]
    public void Read_LongFile_ReportsProgressAndCanBeCancelled()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("loads.xlsx", "N\n" + string.Concat(Enumerable.Repeat("1\n", 100_000)));
        using var file = TableFile.FromPath(path);
        using var stop = new CancellationTokenSource();
        var table = new LoadTable(file, SampleTables.Loads, cancel: stop.Token);
        var reports = new List<(long Read, long All)>();
        Assert.Equal(100_000, table.Read((read, all) => reports.Add((read, all))).Sum(batch => batch.Count));
        Assert.InRange(reports[0].Read, 1, 200_001);
        Assert.Equal((200_002, 200_002), reports[^1]);
        Assert.Throws<OperationCanceledException>(() => table.Read((_, _) => stop.Cancel()).Count());
    }

    [Theory]
    [InlineData('x', 70_000)]
    [InlineData('x', 20_000_000)]
    [InlineData(';', 2000)]
    public void Read_HugeRow_IsRefused(char filler, int length) =>
        Assert.Equal("limit", Faults(() => Open("LC;N\nA;1\n" + new string(filler, length)))[0].Code);
}
