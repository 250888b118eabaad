using System.Globalization;
using AnchorRules.Engine.Formulas;

namespace AnchorRules.Comparing;

/// <summary>
/// Writes a formula in a form that the order of terms, spare brackets and the units of constants do not change.
/// </summary>
internal static class CanonicalFormula
{
    public static string Of(Node? formula) => formula switch
    {
        null => "",
        Constant { Word: { } word } => $"'{word}'",
        Constant constant => Number(BaseValueOf(constant)),
        Reference reference => Of(reference),
        Member member => member.Index.Name,
        Empirical empirical => Call($"in {Number(empirical.Unit.Scale)}", [Of(empirical.Formula)]),
        Lookup table => Of(table),
        Aggregate fold => Call($"{fold.Fold} {fold.Index.Name}", [Of(fold.Term), Of(fold.Filter)]),
        Operation operation => Of(operation),
        _ => throw new ArgumentOutOfRangeException(nameof(formula)),
    };

    public static string Unordered(IEnumerable<string> parts) => string.Join(',', parts.Order(StringComparer.Ordinal));

    public static string Number(double value) => value.ToString("G14", CultureInfo.InvariantCulture);

    private static string Of(Reference reference)
    {
        var indices = string.Join(',', reference.Indices.Select(index => index.Name));
        var scale = reference.EmpiricalUnit?.Scale.ToString(CultureInfo.InvariantCulture);
        return $"{reference.Target.Id}[{indices}]{scale}";
    }

    private static string Of(Lookup table)
    {
        var rows = table.Rows.Select(row => $"{Of(row.Key)}:{Of(row.Value)}").Order(StringComparer.Ordinal);
        return Call($"table {table.Match}", [Of(table.Key), .. rows]);
    }

    private static string Of(Operation operation)
    {
        var name = $"{operation.Operator}";
        var operands = operation.Operands.Select(Of);
        return operation.Operator switch
        {
            Operator.Multiply => Product(Terms(operation)),
            Operator.Add or Operator.Min or Operator.Max => Call(name, [Unordered(Terms(operation).Select(Of))]),
            Operator.Hypot or Operator.Equal or Operator.NotEqual => Call(name, [Unordered(operands)]),
            Operator.Greater => Call($"{Operator.Less}", operands.Reverse()),
            Operator.AtLeast => Call($"{Operator.AtMost}", operands.Reverse()),

            // The order of these matters, as it decides which inputs are asked for.
            Operator.And or Operator.Or => Call(name, Terms(operation).Select(Of)),
            _ => Call(name, operands),
        };
    }

    private static string Product(List<Node> factors)
    {
        var constant = factors.OfType<Constant>().Aggregate(1.0, (product, factor) => product * BaseValueOf(factor));
        List<string> parts = [.. factors.Where(factor => factor is not Constant).Select(Of)];
        if (Number(constant) != Number(1) || parts.Count == 0) parts.Add(Number(constant));
        return parts is [var only] ? only : Call($"{Operator.Multiply}", [Unordered(parts)]);
    }

    /// <summary>The operands, with those of nested operations of the same kind in their place.</summary>
    private static List<Node> Terms(Operation operation)
    {
        var terms = new List<Node>();
        foreach (var operand in operation.Operands)
        {
            if (operand is Operation inner && inner.Operator == operation.Operator) terms.AddRange(Terms(inner));
            else terms.Add(operand);
        }

        return terms;
    }

    private static double BaseValueOf(Constant constant) => constant.Unit.ToBase(constant.Written);

    private static string Call(string name, IEnumerable<string> arguments) => $"{name}({string.Join(',', arguments)})";
}
