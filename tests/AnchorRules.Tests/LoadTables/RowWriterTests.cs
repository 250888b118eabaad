using System.Text;
using AnchorRules.Tables.Writers;
using static AnchorRules.Tests.LoadTables.SampleTables;

namespace AnchorRules.Tests.LoadTables;

public sealed class RowWriterTests
{
    [Fact]
    public void Csv_AwkwardNames_StayText()
    {
        var bytes = Write(
            stream => new CsvRowWriter(stream, ["name", "N"]),
            ("=1+1", -0.1),
            (" @x", null),
            ("-X, \"ü\"", 1e-7),
            ("\t+a\nb", double.NaN));
        Assert.Equal("name,N\n'=1+1,-0.1\n' @x,\n\"'-X, \"\"ü\"\"\",1E-07\n' +a b,\n", Encoding.UTF8.GetString(bytes));
    }

    [Fact]
    public void Csv_SemicolonsEmptyCellsAndExtremeNumbers_KeepTheirSpelling()
    {
        var bytes = Write(
            stream => new CsvRowWriter(stream, ["name", "N"]),
            ("a;=1", -0.0),
            ("", null),
            (new string('x', 5000), -double.MaxValue),
            ("b", 0.1 + 0.2));

        string[] lines =
            ["name,N", "\"a;=1\",0", ",", $"{new string('x', 5000)},-1.7976931348623157E+308", "b,0.30000000000000004"];
        Assert.Equal(string.Join('\n', lines) + "\n", Encoding.UTF8.GetString(bytes));
    }

    [Fact]
    public void Xlsx_MoreRowsThanASheetTakes_GoesOnUnderTheSameHeader()
    {
        var bytes = Write(
            stream => new XlsxRowWriter(stream, ["name", "N [N]"], rowsPerSheet: 3),
            ("=1+1", 0.1 + 0.2),
            ("<&>", 2),
            ("C", -3));
        Assert.Equal([("=1+1", 0.1 + 0.2), ("<&>", 2)], On("Results"));
        Assert.Equal([("C", -3)], On("Results 2"));

        IEnumerable<(string, double)> On(string sheet) =>
            Open(bytes, new() { Sheet = sheet }).Rows().Select(row => (row.Name, row.Values[0]));
    }

    private static byte[] Write(Func<Stream, RowWriter> create, params (string Name, double? Value)[] rows)
    {
        using var stream = new MemoryStream();
        using (var writer = create(stream))
        {
            foreach (var (name, value) in rows)
            {
                writer.Text(name);
                writer.Number(value);
                writer.EndRow();
            }

            writer.Finish();
        }

        Assert.True(stream.CanWrite);
        return stream.ToArray();
    }
}
