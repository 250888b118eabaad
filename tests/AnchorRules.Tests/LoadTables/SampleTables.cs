using System.Text;
using AnchorRules.Engine.Units;
using AnchorRules.Tables.Files;
using AnchorRules.Tables.Readers;
using AnchorRules.Testing;

namespace AnchorRules.Tests.LoadTables;

internal static class SampleTables
{
    public static string WorkbookPath { get; } =
        Repository.PathOf("tests", "AnchorRules.Tests", "LoadTables", "situations.xlsx");

    public static Unit KiloNewton { get; } = Unit.Parse("kN")!;

    public static LoadColumn[] Loads { get; } =
    [
        new("N", KiloNewton, "Fz"), new("Vx", KiloNewton, "Fx"), new("Vy", KiloNewton, "Fy"),
        new("Mx", Unit.Parse("kNm")!), new("My", Unit.Parse("kNm")!), new("T", Unit.Parse("kNm")!, "Mz"),
    ];

    public static LoadTable Open(string text, TableOptions? options = null) =>
        new(TableFile.FromBytes(Encoding.UTF8.GetBytes(text), "loads.csv"), Loads, options);

    public static LoadTable Open(byte[] content, TableOptions? options = null) =>
        new(TableFile.FromBytes(content, "loads.csv"), Loads, options);

    public static List<(string Name, int Line, double[] Values)> Rows(this LoadTable table) =>
    [
        .. from batch in table.Read()
           from i in Enumerable.Range(0, batch.Count)
           select (batch.Names[i], batch.Lines[i], batch.Row(i).ToArray()),
    ];

    public static double[] Tensions(this LoadTable table) => [.. table.Rows().Select(row => row.Values[0])];

    public static IReadOnlyList<Problem> Faults(Func<LoadTable> open) =>
        Assert.Throws<InputException>(() => open().Rows()).Problems;

    public static void SetUnpackedSizeOfLastEntry(byte[] archive, int size)
    {
        // The unpacked size stands 24 bytes into the entry in the archive's directory.
        var lastEntry = archive.AsSpan().LastIndexOf("PK\u0001\u0002"u8);
        BitConverter.TryWriteBytes(archive.AsSpan(lastEntry + 24), size);
    }
}
