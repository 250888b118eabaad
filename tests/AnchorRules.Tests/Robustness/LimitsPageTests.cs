using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using AnchorRules.Engine.Problems;
using AnchorRules.Records;
using AnchorRules.Tables.Readers;
using AnchorRules.Testing;

namespace AnchorRules.Tests.Robustness;

public sealed partial class LimitsPageTests
{
    /// <summary>In the order of the page, with the first words of each row.</summary>
    private static readonly (string Row, double Value)[] Stated =
    [
        ("Size of a file", Limits.FileBytes),
        ("Levels of nesting", Limits.JsonDepth),
        ("Values", Limits.JsonValues),
        ("Characters in a key", Limits.KeyLength),
        ("Faults", Limits.Problems),
        ("Anchors", Limits.Members),
        ("Loads", Limits.Loads),
        ("Readings", Limits.ListLength),
        ("Size of a number", Limits.Magnitude),
        ("Variants", Limits.Variants),
        ("Size of a record", RecordFormat.MostBytes),
        ("Levels of nesting in a record", RecordFormat.MostDepth),
        ("Values in a record", RecordFormat.MostValues),
        ("Lines", TableLimits.Lines),
        ("Rows", TableLimits.SheetRows),
        ("Columns", TableLimits.Columns),
        ("Characters in a line", TableLimits.LineLength),
        ("Filled rows", TableLimits.HeadRows),
        ("Sheets", TableLimits.Sheets),
        ("Unpacked", TableLimits.UnpackedBytes),
        ("Its texts", TableLimits.ResidentBytes),
        ("A table from a pipe", TableLimits.PipedBytes),
        ("A table from a stream", TableLimits.StreamBytes),
        ("Files", Limits.RuleFiles),
        ("Values in all", Limits.SchemaValues),
        ("Characters in a text", Limits.TextLength),
        ("Rules, and", Limits.Rules),
        ("Characters in a formula", Limits.FormulaLength),
        ("Characters in all", Limits.FormulaText),
        ("Levels of brackets", Limits.FormulaDepth),
        ("Collections", Limits.Indices),
        ("Rules in a chain", Limits.RuleChain),
        ("Levels of blocks", Limits.BlockDepth),
        ("Overlays", Limits.OverlayDepth),
        ("Different conditions", Limits.Conditions),
        ("Such conditions", Limits.Findings),
        ("The same", Limits.AllFindings),
        ("Situations", Limits.LintSteps),
        ("Values of one", Limits.Slots),
        ("Operations of one", Limits.Work),
        ("Operations for all", Limits.CaseWork),
        ("Operations for the loads", Limits.ListedWork),
    ];

    [Fact]
    public void Page_EveryRow_StatesItsConstant()
    {
        var rows = Row().Matches(File.ReadAllText(Repository.PathOf("docs", "limits.md")));
        Assert.Equal(Stated.Length, rows.Count);
        Assert.All(Stated.Zip(rows, (stated, row) => (stated, row.Groups)), pair =>
        {
            Assert.StartsWith(pair.stated.Row, pair.Groups["what"].Value, StringComparison.Ordinal);
            var number = double.Parse(pair.Groups["number"].Value, CultureInfo.InvariantCulture);
            var scale = pair.Groups["unit"].Value switch
            {
                "MiB" => 1 << 20,
                "GiB" => 1 << 30,
                _ => 1,
            };
            Assert.Equal(pair.stated.Value, number * scale);
        });
    }

    [Fact]
    public void Page_EveryConstant_HasARow()
    {
        var constants = typeof(Limits)
            .GetFields(BindingFlags.Public | BindingFlags.Static)
            .Concat(typeof(TableLimits).GetFields().Where(field => field.Name != nameof(TableLimits.Faults)));
        const int OfRecords = 3;
        Assert.Equal(constants.Count() + OfRecords, Stated.Length);
    }

    [GeneratedRegex(@"^\| (?<what>[^|]+) \| (?<number>[0-9,]+) ?(?<unit>[MG]iB)? \|", RegexOptions.Multiline)]
    private static partial Regex Row();
}
