using System.Globalization;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;
using NCalc;
using NCalc.Handlers;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Tests;

/// <summary>Every shipped formula gives in the engine what NCalc's own interpreter gives, on seeded random values of all that it reads.</summary>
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
        var formulas = rules.Quantities.SelectMany(quantity => quantity.Branches.Select(branch => (Quantity: quantity, branch.Formula, Text: TextOf(branch))));
        foreach (var (quantity, formula, text) in formulas.Where(formula => formula.Text is not null))
        {
            var compared = 0;
            for (var attempt = 0; attempt < Frames || (compared == 0 && attempt < 50 * Frames); attempt++)
            {
                var frame = attempt < Frames ? frames[attempt] : RandomFrame(rules, random, withGaps: attempt % 2 == 1);
                var current = rules.Indices.Select(index => random.Next(frame.Layout.Count(index))).ToArray();
                var ours = rules.Compiled.Probe(formula!, frame, current);
                if (double.IsNaN(ours)) continue;

                var theirs = new Interpreter(rules, frame, current).Evaluate(formula!, text!);
                Assert.True(Math.Abs(ours - theirs) <= 1e-9 * Math.Abs(ours) + 1e-9, $"{quantity.Id}: {text} gives {ours}, and in NCalc {theirs}");
                compared++;
            }

            Assert.True(compared > 0, $"{quantity.Id}: {text} never had a value");
        }
    }

    private static string? TextOf(Branch branch) => branch.Source is JValue text ? (string?)text : branch.Source["table"]?.Text("by") ?? branch.Source.Text("formula");

    private static Frame RandomFrame(RuleSet rules, Random random, bool withGaps)
    {
        var frame = new Frame(new Layout(rules, [.. rules.Collections.Select(collection => collection.Names?.Count ?? 3)]));
        foreach (var quantity in rules.Quantities)
        {
            foreach (ref var slot in frame.SlotsOf(quantity))
            {
                slot = withGaps && random.Next(8) == 0 ? quantity.Role == Role.Input ? Slot.Missing : Slot.NotApplicable : quantity.Type.Kind switch
                {
                    DataKind.Boolean => random.Next(2),
                    DataKind.Choice => rules.Words[quantity.Type.Choices![random.Next(quantity.Type.Choices.Count)]],

                    // Few distinct values, so that comparisons come out equal too.
                    _ => quantity.Unit.ToBase(withGaps ? random.Next(-1, 4) : Math.Round(Math.Pow(10, (random.NextDouble() * 3.5) - 0.5), random.Next(3)) + 1),
                };
            }
        }

        return frame;
    }

    private sealed class Interpreter(RuleSet rules, Frame frame, int[] current)
    {
        private static readonly string[] Folds = Enum.GetNames<Fold>();

        private Dictionary<string, Node> names = [];

        public double Evaluate(Node formula, string text)
        {
            if (formula is Lookup table) return Look(table, Evaluate(table.Key, text));
            var expression = new Expression(FormulaParser.ToNCalc(text, new Place("")));
            var syntax = new FormulaParser().Parse(text, new Place(""));
            names = NamesIn(syntax).Zip(formula.Walk().Where(node => node is Reference or Member)).DistinctBy(pair => pair.First).ToDictionary();
            expression.EvaluateParameter += (name, arguments) => arguments.Result = ValueOf(names[name]);
            expression.EvaluateFunction += Call;
            var result = expression.Evaluate();
            return (result is string word ? rules.Words[word] : Number(result)) * ((formula as Empirical)?.Unit.Scale ?? 1);
        }

        private static double Number(object? value) => Convert.ToDouble(value, CultureInfo.InvariantCulture);

        private static double Look(Lookup table, double key)
        {
            var rows = table.Rows.Select(row => (Key: row.Key.Unit.ToBase(row.Key.Written), Value: row.Value.Unit.ToBase(row.Value.Written))).ToList();
            if (rows.Exists(row => row.Key == key)) return rows.Find(row => row.Key == key).Value;
            var (below, above) = (rows.FindLast(row => row.Key < key), rows.Find(row => row.Key > key));
            return table.Match switch
            {
                TableMatch.Floor => below.Value,
                TableMatch.Ceiling => above.Value,
                _ => double.Lerp(below.Value, above.Value, (key - below.Key) / (above.Key - below.Key)),
            };
        }

        private static IEnumerable<string> NamesIn(LogicalExpression syntax) => syntax switch
        {
            Identifier identifier => [identifier.Name],
            BinaryExpression binary => NamesIn(binary.LeftExpression).Concat(NamesIn(binary.RightExpression)),
            UnaryExpression unary => NamesIn(unary.Expression),
            Function { Identifier.Name: "At", Parameters: [Identifier table, var key] } =>
                [table.Name, MemberOf(table), .. NamesIn(key)],
            Function call => call.Parameters.Skip(Folds.Contains(call.Identifier.Name) ? 1 : 0).SelectMany(NamesIn),
            _ => [],
        };

        /// <summary>A name for the member that At compares with its key.</summary>
        private static string MemberOf(Identifier table) => $"member of {table.Name}";

        private double SlotOf(Node node) => frame[Instance.Of((Reference)node, current)];

        private object ValueOf(Node node)
        {
            if (node is Member { Index: var index }) return index.Collection.Names?[current[index.Number]] ?? (object)(double)(current[index.Number] + index.Collection.First);
            var slot = SlotOf(node);
            return double.IsNaN(slot) ? throw new NoValueException() : node.Type.Kind switch
            {
                DataKind.Boolean => slot == 1,
                DataKind.Choice => rules.Words[slot],
                _ => slot / (((Reference)node).EmpiricalUnit?.Scale ?? 1),
            };
        }

        /// <summary>Only the functions that NCalc lacks; the operators, if, Pow, Sqrt and the like are its own.</summary>
        private void Call(string name, FunctionEventArgs call)
        {
            var arguments = call.Parameters;
            object? result = name switch
            {
                FormulaParser.UnitFunction => Unit.Parse((string)arguments.Evaluate(1)!)!.ToBase(At(0)),
                "Min" when arguments.Count > 2 => Enumerable.Range(0, arguments.Count).Min(At),
                "Max" when arguments.Count > 2 => Enumerable.Range(0, arguments.Count).Max(At),
                "Hypot" => double.Hypot(At(0), At(1)),
                "Pi" => Math.PI,
                "Given" => !Slot.Is(SlotOf(names[((Identifier)arguments[0]).Name]), Slot.Missing),
                "Applies" => !Slot.Is(SlotOf(names[((Identifier)arguments[0]).Name]), Slot.NotApplicable),
                "Else" => Otherwise(),
                "At" => ByKey(((Member)names[MemberOf((Identifier)arguments[0])]).Index),
                _ when Folds.Contains(name) => FoldOver(rules.Indices.Single(index => index.Name == ((Identifier)arguments[0]).Name)),
                _ => null,
            };
            if (result is not null) call.Result = result;

            double At(int position) => Number(arguments.Evaluate(position));

            object? Otherwise()
            {
                try
                {
                    return arguments.Evaluate(0);
                }
                catch (NoValueException)
                {
                    return arguments.Evaluate(1);
                }
            }

            object? ByKey(IndexVariable index)
            {
                current[index.Number] = index.Collection.Names!.ToList().IndexOf((string)arguments.Evaluate(1)!);
                return arguments.Evaluate(0);
            }

            object FoldOver(IndexVariable index)
            {
                var filter = name == "Count" ? 1 : 2;
                var terms = new List<double>();
                for (current[index.Number] = 0; current[index.Number] < frame.Layout.Count(index); current[index.Number]++)
                {
                    if (arguments.Count <= filter || At(filter) == 1) terms.Add(name == "Count" ? 1 : At(1));
                }

                return name switch
                {
                    "Any" => terms.Contains(1),
                    "All" => !terms.Contains(0),
                    "Sum" or "Count" => terms.Sum(),
                    _ => terms.Count == 0 ? throw new NoValueException() : name == "Highest" ? terms.Max() : terms.Min(),
                };
            }
        }
    }

    private sealed class NoValueException : Exception;
}
