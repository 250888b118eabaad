using System.IO.Compression;
using static AnchorRules.Tests.LoadTables.SampleTables;

namespace AnchorRules.Tests.LoadTables;

/// <summary>The workbook beside this file was written by XlsxWriter, with a sheet for each situation.</summary>
public sealed class WorkbookTests
{
    private static readonly byte[] Sample = File.ReadAllBytes(WorkbookPath);

    [Fact]
    public void Read_TitlesUnitsFormulasAndAHiddenRow_GivesEveryLoad()
    {
        var table = Open(Sample, new() { Sheet = "good" });
        Assert.Equal(
            [("Stütze", 5, 1234), ("2", 6, 3000), ("Text", 8, 4500)],
            table.Rows().Select(row => (row.Name, row.Line, row.Values[0])));
        Assert.Contains("Hidden or filtered rows were checked like the others: 1.", table.Notes);
    }

    [Fact]
    public void Read_StrictOpenXml_GivesTheSameLoadsAndFaults()
    {
        var strict = Rewritten(xml => xml
            .Replace("schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org/ooxml/spreadsheetml")
            .Replace("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument"));

        Assert.Equal([1234, 3000, 4500], Open(strict, new() { Sheet = "Good" }).Tensions());
        Assert.Equal(
            Faults(() => Open(Sample, new() { Sheet = "Broken" })),
            Faults(() => Open(strict, new() { Sheet = "Broken" })));
    }

    [Fact]
    public void Read_ColumnsWithoutAWidth_GivesEveryLoad()
    {
        const string Columns = """<cols><col min="2" max="2" hidden="1"/></cols>""";
        var workbook = Rewritten(xml => xml.Replace("<sheetData>", Columns + "<sheetData>"));

        Assert.Equal([1234, 3000, 4500], Open(workbook, new() { Sheet = "Good" }).Tensions());
    }

    [Fact]
    public void Read_ErrorsDatesAndUncalculatedFormulas_NamesEachCell() => Assert.Equal(
        [
            "cell A2 (N): the cell holds the error \"#DIV/0!\"",
            "cell A3 (N): \"2024-05-01\" is a date or time",
            "cell A4 (N): \"True\" is not a number",
            "cell A5 (N): the formula was never calculated",
            "cell A7 (N): the cell holds the error \"#N/A\"",
        ],
        Faults(() => Open(Sample, new() { Sheet = "Broken" })).Select(fault => $"{fault.Field}: {fault.Cause}"));

    [Fact]
    public void Open_SeveralSheetsWithLoads_AsksForOne()
    {
        Assert.Equal(
            "loads stand on the sheets \"Good\", \"Broken\", \"Old\" (hidden)",
            Faults(() => Open(Sample))[0].Cause);
        Assert.Equal("did you mean Good?", Faults(() => Open(Sample, new() { Sheet = "God" }))[0].Mend);
    }

    [Fact]
    public void Open_DamagedOrOldWorkbook_IsRefused()
    {
        Assert.Contains("damaged", Faults(() => Open(Sample[..2000]))[0].Cause, StringComparison.Ordinal);
        Assert.Contains(
            "XLS",
            Faults(() => Open([0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1]))[0].Cause,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Open_WorkbookThatUnpacksTooLarge_IsRefused()
    {
        using var content = new MemoryStream();
        content.Write(Sample);
        using (var zip = new ZipArchive(content, ZipArchiveMode.Update, leaveOpen: true))
            zip.CreateEntry("xl/filler.xml").Open().Dispose();

        var bytes = content.ToArray();
        SetUnpackedSizeOfLastEntry(bytes, int.MaxValue);
        Assert.Equal("limit", Faults(() => Open(bytes))[0].Code);
    }

    private static byte[] Rewritten(Func<string, string> change)
    {
        using var content = new MemoryStream();
        using (var original = new ZipArchive(new MemoryStream(Sample)))
        using (var copy = new ZipArchive(content, ZipArchiveMode.Create))
        {
            foreach (var entry in original.Entries)
            {
                using var reader = new StreamReader(entry.Open());
                using var writer = new StreamWriter(copy.CreateEntry(entry.FullName).Open());
                writer.Write(change(reader.ReadToEnd()));
            }
        }

        return content.ToArray();
    }
}
