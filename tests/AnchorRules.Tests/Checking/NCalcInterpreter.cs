using System.Globalization;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;
using NCalc;
using NCalc.Handlers;

namespace AnchorRules.Tests;

/// <summary>Evaluates a formula by NCalc's own interpreter, on the values of a frame.</summary>
internal sealed class NCalcInterpreter(RuleSet rules, Frame frame, int[] current)
{
    private static readonly string[] Folds = Enum.GetNames<Fold>();

    private Dictionary<string, Node> names = [];

    public double Evaluate(Node formula, string text)
    {
        if (formula is Lookup table) return LookUp(table, Evaluate(table.Key, text));
        var expression = new Expression(FormulaParser.ToNCalc(text, new Place("")));
        var syntax = new FormulaParser().Parse(text, new Place(""));
        var nodes = formula.Walk().Where(node => node is Reference or Member);
        names = NamesIn(syntax).Zip(nodes).DistinctBy(pair => pair.First).ToDictionary();
        expression.EvaluateParameter += (name, arguments) => arguments.Result = ValueOf(names[name]);
        expression.EvaluateFunction += Call;
        var result = expression.Evaluate();
        var value = result is string word ? rules.Words[word] : Number(result);
        return value * ((formula as Empirical)?.Unit.Scale ?? 1);
    }

    private static double Number(object? value) => Convert.ToDouble(value, CultureInfo.InvariantCulture);

    private static double LookUp(Lookup table, double key)
    {
        var rows = table.Rows
            .Select(row => (
                Key: row.Key.Unit.ToBase(row.Key.Written),
                Value: row.Value.Unit.ToBase(row.Value.Written)))
            .ToList();
        if (rows.Exists(row => row.Key == key)) return rows.Find(row => row.Key == key).Value;
        var below = rows.FindLast(row => row.Key < key);
        var above = rows.Find(row => row.Key > key);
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
        if (node is Member { Index: var index })
        {
            var position = current[index.Number];
            if (index.Collection.Names is { } members) return members[position];
            return (double)(position + index.Collection.First);
        }

        var slot = SlotOf(node);
        if (double.IsNaN(slot)) throw new NoValueException();
        return node.Type.Kind switch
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
            "Given" => !Slot.Is(SlotOf(names[Subject().Name]), Slot.Missing),
            "Applies" => !Slot.Is(SlotOf(names[Subject().Name]), Slot.NotApplicable),
            "Else" => Otherwise(),
            "At" => ByKey(((Member)names[MemberOf(Subject())]).Index),
            _ when Folds.Contains(name) => FoldOver(rules.Indices.Single(index => index.Name == Subject().Name)),
            _ => null,
        };
        if (result is not null) call.Result = result;

        Identifier Subject() => (Identifier)arguments[0];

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
            ref var member = ref current[index.Number];
            for (member = 0; member < frame.Layout.Count(index); member++)
            {
                if (arguments.Count <= filter || At(filter) == 1) terms.Add(name == "Count" ? 1 : At(1));
            }

            return name switch
            {
                "Any" => terms.Contains(1),
                "All" => !terms.Contains(0),
                "Sum" or "Count" => terms.Sum(),
                _ when terms.Count == 0 => throw new NoValueException(),
                "Highest" => terms.Max(),
                _ => terms.Min(),
            };
        }
    }

    private sealed class NoValueException : Exception;
}
