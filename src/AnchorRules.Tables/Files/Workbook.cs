using System.Globalization;
using System.IO.Compression;
using System.Xml;
using AnchorRules.Engine.Problems;
using AnchorRules.Tables.Readers;

namespace AnchorRules.Tables.Files;

/// <summary>A cell that holds an error, or a formula that was never calculated. The row counts from 1, the column from 0.</summary>
internal readonly record struct BrokenCell(int Row, int Column, string Text)
{
    public const string Uncalculated = "#UNCALCULATED";
}

/// <summary>
/// What ExcelDataReader does not tell about an XLSX file: its unpacked size, and its broken cells. It gives those as empty,
/// so that a row of them would vanish.
/// </summary>
internal sealed class Workbook
{
    private readonly Func<Stream> open;

    /// <summary>Programs that write formulas without calculating them store 0 as the result, and ask for a calculation on loading.</summary>
    private readonly bool awaitsCalculation;

    public Workbook(string file, Func<Stream> open)
    {
        this.open = open;
        try
        {
            using var zip = new ZipArchive(open());
            if (Find(zip, "xl/workbook.xml") is null)
                throw new Place(file).Refusal(
                    Codes.Unreadable, "this is an archive or a spreadsheet of another kind than XLSX", "save the table as XLSX or CSV");

            // Unpacking stops at the stated length of an entry, so these sums can be trusted.
            var resident = zip.Entries.Where(entry =>
                !entry.FullName.Contains("/worksheets/", StringComparison.Ordinal) && !entry.FullName.Contains("/media/", StringComparison.Ordinal));
            if (zip.Entries.Sum(entry => entry.Length) > TableLimits.UnpackedBytes || resident.Sum(entry => entry.Length) > TableLimits.ResidentBytes)
                throw new Place(file).Refusal(Codes.Limit, "the workbook is too large once unpacked", "save the sheet with the loads as CSV");

            var parts = Tags(zip, "xl/_rels/workbook.xml.rels", "Relationship").ToDictionary(tag => tag["Id"], tag => tag["Target"]);
            awaitsCalculation = Tags(zip, "xl/workbook.xml", "calcPr").Any(tag => tag.GetValueOrDefault("fullCalcOnLoad") is "1" or "true");
            Sheets = [.. Tags(zip, "xl/workbook.xml", "sheet")
                .Select(tag => new Sheet(
                    tag["name"],
                    tag.GetValueOrDefault("state", "visible") != "visible",
                    parts[tag["id"]] is ['/', .. var path] ? path : "xl/" + parts[tag["id"]]))
                .Where(sheet => !sheet.Part.Contains("/chartsheets/", StringComparison.Ordinal))];
            if (Sheets.Count > TableLimits.Sheets)
                throw new Place(file).Refusal(Codes.Limit, "the workbook has too many sheets", "save the sheet with the loads as CSV");
        }
        catch (Exception error)
            when (error is InvalidDataException or IOException or XmlException or KeyNotFoundException or ArgumentException or OverflowException)
        {
            throw Damaged(file);
        }
    }

    public IReadOnlyList<Sheet> Sheets { get; }

    public static InputException Damaged(string file) =>
        new Place(file).Refusal(Codes.Unreadable, "the workbook is damaged or incomplete", "open it in a spreadsheet program and save it again");

    /// <summary>Streams the broken cells of a sheet in reading order.</summary>
    public IEnumerable<BrokenCell> BrokenCells(Sheet sheet, CancellationToken cancel)
    {
        using var zip = new ZipArchive(open());
        using var xml = Read(zip, sheet.Part);
        int row = 0, column = -1;
        while (xml.Read())
        {
            if (xml.NodeType != XmlNodeType.Element) continue;
            if (xml.LocalName == "row")
            {
                cancel.ThrowIfCancellationRequested();
                (row, column) = (xml.GetAttribute("r") is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : row + 1, -1);
            }
            else if (xml.LocalName == "c")
            {
                column = xml.GetAttribute("r") is { } name
                    ? name.TakeWhile(char.IsAsciiLetter).Aggregate(0, (sum, c) => (26 * sum) + (c & 31)) - 1
                    : column + 1;
                if (Fault(xml) is { } text) yield return new(row, column, text);
            }
        }
    }

    private string? Fault(XmlReader cell)
    {
        if (cell.IsEmptyElement) return null;
        var (type, depth, formula, inValue, value) = (cell.GetAttribute("t"), cell.Depth, false, false, "");
        while (cell.Read() && cell.Depth > depth)
        {
            if (cell.NodeType == XmlNodeType.Element) (formula, inValue) = (formula || cell.LocalName == "f", cell.LocalName == "v");
            else if (cell.NodeType == XmlNodeType.Text && inValue) value = cell.Value;
        }

        if (type == "e") return value.StartsWith('#') ? value : "#VALUE!";
        return formula && ((value == "" && type != "str") || (value is "" or "0" && awaitsCalculation)) ? BrokenCell.Uncalculated : null;
    }

    private static ZipArchiveEntry? Find(ZipArchive zip, string part) =>
        zip.Entries.FirstOrDefault(entry => entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase));

    private static XmlReader Read(ZipArchive zip, string part) =>
        XmlReader.Create((Find(zip, part) ?? throw new InvalidDataException(part)).Open(), new() { CloseInput = true });

    /// <summary>The attributes of each element of a name, without their namespaces.</summary>
    private static IEnumerable<Dictionary<string, string>> Tags(ZipArchive zip, string part, string name)
    {
        using var xml = Read(zip, part);
        while (xml.Read())
        {
            if (xml.NodeType != XmlNodeType.Element || xml.LocalName != name) continue;
            var attributes = new Dictionary<string, string>();
            while (xml.MoveToNextAttribute()) attributes[xml.LocalName] = xml.Value;
            yield return attributes;
        }
    }

    internal sealed record Sheet(string Name, bool Hidden, string Part);
}
