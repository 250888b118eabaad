using System.Text;
using AnchorRules.Tables.Files;
using AnchorRules.Tables.Readers;

namespace AnchorRules.Tests.LoadTables;

public sealed class ReadingListTests
{
    [Theory]
    [InlineData("4.125\n3.500\n")]
    [InlineData("Load\r\n4,125\r\n\r\n3,5")]
    [InlineData("Site 7, wall A\nN,u [N];\n4125;\n3500;")]
    [InlineData("Load\ndaN\n412,5\n350")]
    [InlineData("\"4125 N\"\n3.5 kN")]
    public void Read_AsPeopleSaveIt_GivesTheSameReadings(string text) => Assert.Equal([4.125, 3.5], Read(text));

    [Theory]
    [InlineData("Load", "missing")]
    [InlineData("4,125\n3,500", "ambiguous")]
    [InlineData("n/a\n3.5", "wrong-type")]
    [InlineData("4.1x\n3.5", "wrong-type")]
    [InlineData("4.1\nfailed\n3.5", "wrong-type")]
    [InlineData("Load\nfailed\n3.5", "ambiguous")]
    [InlineData("Load [lbf]\n3.5", "wrong-unit")]
    [InlineData("No,Load\n1,45\n2,47", "syntax")]
    [InlineData("1\t45\n2\t47", "syntax")]
    public void Read_DoubtfulFile_IsRefused(string text, string code) =>
        Assert.Equal(code, Assert.Throws<InputException>(() => Read(text)).Problems[0].Code);

    private static double[] Read(string text) =>
        ReadingList.Read(TableFile.FromBytes(Encoding.UTF8.GetBytes(text), "readings.csv"), SampleTables.KiloNewton);
}
