using System.Globalization;
using System.IO.Compression;
using System.Xml;
using AnchorRules.Engine.Problems;
using AnchorRules.Tables.Readers;

namespace AnchorRules.Tables.Files;

/// <summary>
/// A cell that holds an error, or a formula that was never calculated. The row counts from 1, the column from 0.
/// </summary>
internal readonly record struct BrokenCell(int Row, int Column, string Text)
{
    public const string Uncalculated = "#UNCALCULATED";
}

/// <summary>
/// What ExcelDataReader does not tell about an XLSX file: its unpacked size, and its broken cells. It gives those as
/// empty, so that a row of them would vanish.
/// </summary>
internal sealed class Workbook
{
    private const string WorkbookPart = "xl/workbook.xml";
    private const string SaveAsCsv = "save the sheet with the loads as CSV";

    private readonly Func<Stream> open;

    /// <summary>
    /// Programs that write formulas without calculating them store 0 as the result, and ask for a calculation on
    /// loading.
    /// </summary>
    private readonly bool awaitsCalculation;

    public Workbook(string file, Func<Stream> open)
    {
        this.open = open;
        try
        {
            using var zip = new ZipArchive(open());
            if (Find(zip, WorkbookPart) is null)
            {
                throw new Place(file).Refusal(
                    Codes.Unreadable,
                    "this is an archive or a spreadsheet of another kind than XLSX",
                    "save the table as XLSX or CSV");
            }

            if (IsTooLarge(zip))
                throw new Place(file).Refusal(Codes.Limit, "the workbook is too large once unpacked", SaveAsCsv);

            Sheets = ReadSheets(zip);
            awaitsCalculation = Tags(zip, WorkbookPart, "calcPr")
                .Any(tag => tag.GetValueOrDefault("fullCalcOnLoad") is "1" or "true");
            if (Sheets.Count > TableLimits.Sheets)
                throw new Place(file).Refusal(Codes.Limit, "the workbook has too many sheets", SaveAsCsv);
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw Damaged(file);
        }
    }

    public IReadOnlyList<Sheet> Sheets { get; }

    public static InputException Damaged(string file) =>
        new Place(file).Refusal(
            Codes.Unreadable,
            "the workbook is damaged or incomplete",
            "open it in a spreadsheet program and save it again");

    /// <summary>Streams the broken cells of a sheet in reading order.</summary>
    public IEnumerable<BrokenCell> BrokenCells(Sheet sheet, CancellationToken cancel)
    {
        using var zip = new ZipArchive(open());
        using var xml = Read(zip, sheet.Part);
        var row = 0;
        var column = -1;
        while (xml.Read())
        {
            if (xml.NodeType != XmlNodeType.Element) continue;
            if (xml.LocalName == "row")
            {
                cancel.ThrowIfCancellationRequested();
                row = xml.GetAttribute("r") is { } number ? int.Parse(number, CultureInfo.InvariantCulture) : row + 1;
                column = -1;
            }
            else if (xml.LocalName == "c")
            {
                column = xml.GetAttribute("r") is { } name ? ColumnOf(name) : column + 1;
                if (Fault(xml) is { } text) yield return new(row, column, text);
            }
        }
    }

    private string? Fault(XmlReader cell)
    {
        if (cell.IsEmptyElement) return null;
        var type = cell.GetAttribute("t");
        var depth = cell.Depth;
        var hasFormula = false;
        var inValue = false;
        var value = "";
        while (cell.Read() && cell.Depth > depth)
        {
            if (cell.NodeType == XmlNodeType.Element)
            {
                hasFormula |= cell.LocalName == "f";
                inValue = cell.LocalName == "v";
            }
            else if (cell.NodeType == XmlNodeType.Text && inValue)
            {
                value = cell.Value;
            }
        }

        if (type == "e") return value.StartsWith('#') ? value : "#VALUE!";
        if (!hasFormula) return null;
        var lacksResult = value == "" && type != "str";
        var isPlaceholder = awaitsCalculation && value is "" or "0";
        return lacksResult || isPlaceholder ? BrokenCell.Uncalculated : null;
    }

    private static bool IsDamage(Exception error) => error is InvalidDataException or IOException or XmlException
        or KeyNotFoundException or ArgumentException or OverflowException;

    /// <summary>Unpacking stops at the stated length of an entry, so these sums can be trusted.</summary>
    private static bool IsTooLarge(ZipArchive zip) =>
        zip.Entries.Sum(entry => entry.Length) > TableLimits.UnpackedBytes
        || zip.Entries.Where(StaysInMemory).Sum(entry => entry.Length) > TableLimits.ResidentBytes;

    private static bool StaysInMemory(ZipArchiveEntry entry) =>
        !entry.FullName.Contains("/worksheets/", StringComparison.Ordinal)
        && !entry.FullName.Contains("/media/", StringComparison.Ordinal);

    private static List<Sheet> ReadSheets(ZipArchive zip)
    {
        var targets = Tags(zip, "xl/_rels/workbook.xml.rels", "Relationship")
            .ToDictionary(tag => tag["Id"], tag => tag["Target"]);
        var sheets = new List<Sheet>();
        foreach (var tag in Tags(zip, WorkbookPart, "sheet"))
        {
            var isHidden = tag.GetValueOrDefault("state", "visible") != "visible";
            var target = targets[tag["id"]];
            var part = target.StartsWith('/') ? target[1..] : "xl/" + target;
            sheets.Add(new Sheet(tag["name"], isHidden, part));
        }

        return sheets.FindAll(sheet => !sheet.Part.Contains("/chartsheets/", StringComparison.Ordinal));
    }

    /// <summary>The column of a cell such as C7, from 0. The low five bits number a letter of either case.</summary>
    private static int ColumnOf(string cell) =>
        cell.TakeWhile(char.IsAsciiLetter).Aggregate(0, (sum, letter) => (26 * sum) + (letter & 31)) - 1;

    private static ZipArchiveEntry? Find(ZipArchive zip, string part) => zip.Entries
        .FirstOrDefault(entry => entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase));

    private static XmlReader Read(ZipArchive zip, string part)
    {
        var entry = Find(zip, part) ?? throw new InvalidDataException(part);
        return XmlReader.Create(entry.Open(), new() { CloseInput = true });
    }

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
