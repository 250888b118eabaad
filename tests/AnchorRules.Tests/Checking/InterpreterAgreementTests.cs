using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Tests;

/// <summary>
/// Every shipped formula gives in the engine what NCalc's own interpreter gives, on seeded random values of all that it
/// reads.
/// </summary>
public class InterpreterAgreementTests
{
    private const int Frames = 12;

    [Theory]
    [MemberData(nameof(Shipped.Names), MemberType = typeof(Shipped))]
    public void Evaluate_EveryShippedFormula_AgreesWithNCalc(string name)
    {
        var rules = Shipped.Entry(name).Rules;
        var random = new Random(20);
        var frames = Enumerable.Range(0, Frames).Select(i => RandomFrame(rules, random, withGaps: i % 2 == 1)).ToList();
        var formulas =
            from quantity in rules.Quantities
            from branch in quantity.Branches
            let text = TextOf(branch)
            where text is not null
            select (quantity, branch.Formula, text);
        foreach (var (quantity, formula, text) in formulas)
        {
            var compared = 0;
            for (var attempt = 0; attempt < Frames || (compared == 0 && attempt < 50 * Frames); attempt++)
            {
                var frame = attempt < Frames ? frames[attempt] : RandomFrame(rules, random, withGaps: attempt % 2 == 1);
                var current = rules.Indices.Select(index => random.Next(frame.Layout.Count(index))).ToArray();
                var ours = rules.Compiled.Probe(formula!, frame, current);
                if (double.IsNaN(ours)) continue;

                var theirs = new NCalcInterpreter(rules, frame, current).Evaluate(formula!, text!);
                Assert.True(
                    Math.Abs(ours - theirs) <= 1e-9 * Math.Abs(ours) + 1e-9,
                    $"{quantity.Id}: {text} gives {ours}, and in NCalc {theirs}");
                compared++;
            }

            Assert.True(compared > 0, $"{quantity.Id}: {text} never had a value");
        }
    }

    private static string? TextOf(Branch branch) => branch.Source is JValue text
        ? (string?)text
        : branch.Source["table"]?.Text("by") ?? branch.Source.Text("formula");

    private static Frame RandomFrame(RuleSet rules, Random random, bool withGaps)
    {
        var layout = new Layout(rules, [.. rules.Collections.Select(collection => collection.Names?.Count ?? 3)]);
        var frame = new Frame(layout);
        foreach (var quantity in rules.Quantities)
        {
            var gap = quantity.Role == Role.Input ? Slot.Missing : Slot.NotApplicable;
            foreach (ref var slot in frame.SlotsOf(quantity))
            {
                var isGap = withGaps && random.Next(8) == 0;
                slot = isGap ? gap : RandomValue(rules, quantity, random, fewValues: withGaps);
            }
        }

        return frame;
    }

    private static double RandomValue(RuleSet rules, Quantity quantity, Random random, bool fewValues)
    {
        var type = quantity.Type;
        if (type.Kind == DataKind.Boolean) return random.Next(2);
        if (type.Kind == DataKind.Choice) return rules.Words[type.Choices![random.Next(type.Choices.Count)]];

        // Few distinct values, so that comparisons come out equal too.
        if (fewValues) return quantity.Unit.ToBase(random.Next(-1, 4));

        var magnitude = Math.Pow(10, (random.NextDouble() * 3.5) - 0.5);
        return quantity.Unit.ToBase(Math.Round(magnitude, random.Next(3)) + 1);
    }
}
