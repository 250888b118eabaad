using System.Globalization;
using AnchorRules.Authoring.Examples;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Loads;
using AnchorRules.Tables.Readers;
using AnchorRules.Testing;

namespace AnchorRules.Tests;

/// <summary>
/// A table runs compiled and untraced, a single check interpreted and traced. They must give the same bits.
/// </summary>
public class TracedAndUntracedTests
{
    private const int CasesPerRuleSet = 3;
    private const int Rows = 120;

    [Theory]
    [MemberData(nameof(Shipped.Names), MemberType = typeof(Shipped))]
    public void Run_CompiledForATableOrInterpretedForATrace_FillsEverySlotAlike(string name)
    {
        var entry = Shipped.Entry(name);
        var random = new Random(6);
        var examples = WorkedExample.Of(entry)
            .Where(example => example.Expect["refused"] is null)
            .OrderBy(_ => random.Next())
            .Take(CasesPerRuleSet)
            .ToList();
        Assert.NotEmpty(examples);
        foreach (var example in examples)
        {
            var interpreted = PreparedCase.Of(example.Case, Shipped.Library, name, new CompiledRules(entry.Rules));
            var compiled = PreparedCase.Of(example.Case, Shipped.Library, name).Plan;
            compiled.PrepareForManyLoads();
            var reused = compiled.NewFrame();
            for (var i = 0; i < 20; i++)
            {
                var load = new Load("random", RandomLoad(random, entry.Rules), new Place(""));
                var untraced = compiled.Run(reused, load.Values);
                var (tracer, traced) = interpreted.Trace(load);

                Assert.Equal(
                    (traced.Verdict, traced.Utilisation, traced.Governing),
                    (untraced.Verdict, untraced.Utilisation, untraced.Governing));
                Assert.Equal(
                    Array.ConvertAll(tracer.Frame.Slots, BitConverter.DoubleToInt64Bits),
                    Array.ConvertAll(reused.Slots, BitConverter.DoubleToInt64Bits));
            }
        }
    }

    [Fact]
    public void CheckTable_RandomRows_GivesTheNumbersOfTheTracedChecks()
    {
        using var scratch = new Scratch();
        var rules = Shipped.Entry("etag001-c@2010").Rules;
        var random = new Random(7);
        var columns = LoadColumns.Of(rules);
        var lines = Enumerable.Range(1, Rows)
            .Select(row => $"L{row}," + string.Join(',', RandomLoad(random, rules).Zip(columns, Cell)));
        var header = $"name,{string.Join(',', columns.Select(column => column.Name))}";
        var table = scratch.Write("loads.csv", string.Join('\n', lines.Prepend(header)));
        var rows = new List<LoadRow>();

        var result = Shipped.Library.CheckTable(
            CaseFile.Load(Repository.PathOf("examples", "base-plate.json")),
            new LoadSource(table),
            onRow: rows.Add);

        Assert.Equal(Rows, rows.Count);
        Assert.Equal(
            rows.Select(row => (row.Name, row.Check, row.Utilisation ?? 0)),
            result.Loads.Select(load => (load.Name, load.Governing?.Id, load.Governing?.Utilisation ?? 0)));
        Assert.Contains(rows, row => row.Verdict == Verdict.Fail);
        Assert.Contains(rows, row => row.Verdict == Verdict.Pass);
    }

    private static string Cell(double value, LoadColumn column) =>
        column.Words?.Of(value).Text
        ?? column.Unit.FromBase(value).ToString("R", CultureInfo.InvariantCulture);

    private static double[] RandomLoad(Random random, RuleSet rules) =>
        [.. rules.LoadInputs.Select(input => RandomValue(random, input, rules.Words))];

    /// <summary>A third of the numbers are 0, so that checks come and go. Most words are the default.</summary>
    private static double RandomValue(Random random, Quantity input, ChoiceTable words)
    {
        if (input.Type.Kind != DataKind.Number && random.Next(5) > 0)
            return InputReader.Read(input.Input!.Default!, input, words, []);
        if (input.Type.Choices is { } choices) return words[choices[random.Next(choices.Count)]];
        if (input.Type.Kind == DataKind.Boolean) return random.Next(2);
        if (random.Next(3) == 0) return 0;
        var range = input.Unit.Name == "kNm" ? 4 : 50;
        return input.Unit.ToBase(Math.Round((random.NextDouble() - 0.4) * range, 2));
    }
}
