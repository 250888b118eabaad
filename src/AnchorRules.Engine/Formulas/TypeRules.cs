using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using AnchorRules.Engine.Units;

namespace AnchorRules.Engine.Formulas;

/// <summary>Works out the type and unit of each operation, and refuses operands that do not fit.</summary>
internal sealed class TypeRules(Place place)
{
    public static (int Least, int Most) Arity(Operator op) => op switch
    {
        Operator.Pi => (0, 0),
        Operator.Min or Operator.Max => (2, int.MaxValue),
        Operator.Pow or Operator.Hypot or Operator.Atan2 or Operator.Round or Operator.Else => (2, 2),
        Operator.If => (3, 3),
        _ => (1, 1),
    };

    public DataType Of(Operator op, IReadOnlyList<Node> operands)
    {
        switch (op)
        {
            case Operator.Add or Operator.Subtract or Operator.Negate:
            case Operator.Min or Operator.Max or Operator.Abs or Operator.Hypot:
                return CommonNumber(operands);
            case Operator.Multiply:
                return DataType.Number(DimensionOf(operands[0]) * DimensionOf(operands[1]));
            case Operator.Divide:
                return DataType.Number(DimensionOf(operands[0]) / DimensionOf(operands[1]));
            case Operator.Less or Operator.AtMost or Operator.Greater or Operator.AtLeast:
                CheckOrderable(operands);
                return DataType.Boolean;
            case Operator.Equal or Operator.NotEqual:
                CheckComparable(operands[0], operands[1]);
                return DataType.Boolean;
            case Operator.And or Operator.Or or Operator.Not:
                foreach (var operand in operands) Expect(operand, DataType.Boolean);
                return DataType.Boolean;
            case Operator.If:
                Expect(operands[0], DataType.Boolean);
                return Common([operands[1], operands[2]]);
            case Operator.Else:
                return Common(operands);
            case Operator.Given when operands[0] is not Reference { Target.Role: Role.Input }:
                throw NeedsName(op, "an input");
            case Operator.Applies when operands[0] is not Reference:
                throw NeedsName(op, "a quantity");
            case Operator.Given or Operator.Applies:
                return DataType.Boolean;
            case Operator.Sqrt:
                return DataType.Number(DimensionOf(operands[0]).Pow(0.5));
            case Operator.Pow:
                return Power(operands[0], operands[1]);
            case Operator.Atan2:
                CommonNumber(operands);
                return DataType.Dimensionless;
            default:
                foreach (var operand in operands) Expect(operand, DataType.Dimensionless);
                return DataType.Dimensionless;
        }
    }

    /// <summary>The type of an aggregate. A count has no term.</summary>
    public DataType Of(Fold fold, Node? term)
    {
        if (term is null) return DataType.Dimensionless;
        if (fold is not (Fold.Any or Fold.All)) return DataType.Number(DimensionOf(term));

        Expect(term, DataType.Boolean);
        return DataType.Boolean;
    }

    /// <summary>Refuses a node that cannot stand where <paramref name="expected"/> is needed.</summary>
    public void Expect(Node node, DataType expected)
    {
        if (node.Type.Kind != expected.Kind)
        {
            throw place.Refusal(
                Codes.WrongType,
                $"{Show(node)} is {node.Type}, but {expected} is needed",
                "mend the formula, or the type that the rule declares");
        }

        if (node.Type.Dimension != expected.Dimension && !IsBareZero(node))
        {
            throw place.Refusal(
                Codes.WrongUnit,
                $"{Show(node)} is {node.Type}, but {expected} is needed",
                "give constants their unit (60 mm), mend the rule's unit, "
                + "or declare takes and gives for an empirical formula");
        }

        if (node.Type.Choices?.FirstOrDefault(word => !expected.Choices!.Contains(word)) is { } unknown)
        {
            var mend = Spelling.Mend(unknown, expected.Choices!);
            throw place.Refusal(Codes.UnknownName, $"'{unknown}' is not among the choices", mend);
        }
    }

    private static string Show(Node node) => PlainText.Quote(TermText.Of(Terms.Symbolic(node, byId: true)));

    private static bool IsBareZero(Node node) => node is Constant { IsBareZero: true };

    /// <summary>The value of a constant, its negation or a fraction of such; null for anything else.</summary>
    private static double? ConstantValue(Node node) => node switch
    {
        Constant constant => constant.Unit.ToBase(constant.Written),
        Operation { Operator: Operator.Negate, Operands: [var operand] } => -ConstantValue(operand),
        Operation { Operator: Operator.Divide, Operands: [var dividend, var divisor] } =>
            ConstantValue(dividend) / ConstantValue(divisor),
        _ => null,
    };

    private InputException NeedsName(Operator op, string ofWhat) => place.Refusal(
        Codes.WrongType,
        $"{op} takes the name of {ofWhat}",
        "use Given for inputs and Applies for rules");

    private void ExpectNumber(Node node)
    {
        if (node.Type.Kind == DataKind.Number) return;
        throw place.Refusal(
            Codes.WrongType,
            $"{Show(node)} is {node.Type}, but a number is needed",
            "compare it, or use if(condition, a, b)");
    }

    private Dimension DimensionOf(Node node)
    {
        ExpectNumber(node);
        return node.Type.Dimension;
    }

    private DataType CommonNumber(IReadOnlyList<Node> operands)
    {
        foreach (var operand in operands) ExpectNumber(operand);
        return Common(operands);
    }

    private DataType Common(IReadOnlyList<Node> operands)
    {
        var deciding = operands.FirstOrDefault(operand => !IsBareZero(operand)) ?? operands[0];
        var type = deciding.Type;
        if (type.Kind is DataKind.Text or DataKind.List)
        {
            throw place.Refusal(
                Codes.WrongType,
                $"a formula cannot calculate with {type}",
                "test it with Given, or hand a list to a solver");
        }

        if (type.Kind == DataKind.Choice)
            type = DataType.Choice([.. operands.SelectMany(operand => operand.Type.Choices ?? []).Distinct()]);

        foreach (var operand in operands) Expect(operand, type);
        return type;
    }

    private void CheckOrderable(IReadOnlyList<Node> operands)
    {
        if (operands.Any(operand => operand.Type.Kind == DataKind.Boolean))
        {
            throw place.Refusal(
                Codes.WrongType,
                "true or false cannot be ordered",
                "for a < b < c write a < b and b < c");
        }

        CommonNumber(operands);
    }

    private void CheckComparable(Node left, Node right)
    {
        Common([left, right]);

        // A misspelt word would otherwise be silently unequal for ever.
        if (right is Constant { Word: not null }) Expect(right, left.Type);
        else if (left is Constant { Word: not null }) Expect(left, right.Type);
    }

    private DataType Power(Node basis, Node exponent)
    {
        Expect(exponent, DataType.Dimensionless);
        var dimension = DimensionOf(basis);
        if (dimension == Dimension.None) return DataType.Dimensionless;

        var power = ConstantValue(exponent) ?? double.NaN;
        if (double.IsFinite(power)) return DataType.Number(dimension.Pow(power));
        throw place.Refusal(
            Codes.WrongUnit,
            $"{Show(basis)} has a unit, so its exponent must be a constant",
            "declare takes and gives for an empirical formula");
    }
}
