namespace AnchorRules.Engine;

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
            case Operator.Add or Operator.Subtract or Operator.Negate or Operator.Min or Operator.Max or Operator.Abs or Operator.Hypot:
                return CommonNumber(operands);
            case Operator.Multiply:
                return DataType.Number(DimensionOf(operands[0]) * DimensionOf(operands[1]));
            case Operator.Divide:
                return DataType.Number(DimensionOf(operands[0]) / DimensionOf(operands[1]));
            case Operator.Less or Operator.AtMost or Operator.Greater or Operator.AtLeast:
                if (operands.Any(operand => operand.Type.Kind == DataKind.Boolean))
                    throw place.Refusal(Codes.WrongType, "true or false cannot be ordered", "for a < b < c write a < b and b < c");
                CommonNumber(operands);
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
            case Operator.Given or Operator.Applies:
                if (operands[0] is not Reference reference || (op == Operator.Given && reference.Target.Role != Role.Input))
                    throw place.Refusal(
                        Codes.WrongType,
                        $"{op} takes the name of {(op == Operator.Given ? "an input" : "a quantity")}",
                        "use Given for inputs and Applies for rules");
                return DataType.Boolean;
            case Operator.Sqrt:
                return DataType.Number(DimensionOf(operands[0]).Pow(0.5));
            case Operator.Pow:
                return Power(operands[0], operands[1]);
            case Operator.Atan2:
                CommonNumber(operands);
                return DataType.Plain;
            default:
                foreach (var operand in operands) Expect(operand, DataType.Plain);
                return DataType.Plain;
        }
    }

    public Dimension DimensionOf(Node node) => node.Type.Kind == DataKind.Number
        ? node.Type.Dimension
        : throw place.Refusal(Codes.WrongType, $"{Show(node)} is {node.Type}, but a number is needed", "compare it, or use if(condition, a, b)");

    /// <summary>Refuses a node that cannot stand where <paramref name="expected"/> is needed.</summary>
    public void Expect(Node node, DataType expected)
    {
        if (node.Type.Kind != expected.Kind)
            throw place.Refusal(
                Codes.WrongType, $"{Show(node)} is {node.Type}, but {expected} is needed", "mend the formula, or the type that the rule declares");
        if (node.Type.Dimension != expected.Dimension && node is not Constant { IsBareZero: true })
        {
            throw place.Refusal(
                Codes.WrongUnit,
                $"{Show(node)} is {node.Type}, but {expected} is needed",
                "give constants their unit (60 mm), mend the rule's unit, or declare takes and gives for an empirical formula");
        }

        if (node.Type.Choices?.FirstOrDefault(word => !expected.Choices!.Contains(word)) is { } stray)
            throw place.Refusal(Codes.UnknownName, $"'{stray}' is not among the choices", Spelling.Mend(stray, expected.Choices!));
    }

    private static string Show(Node node) => PlainText.Quote(TermText.Of(Terms.Symbolic(node, byId: true)));

    private DataType CommonNumber(IReadOnlyList<Node> operands)
    {
        foreach (var operand in operands) DimensionOf(operand);
        return Common(operands);
    }

    private DataType Common(IReadOnlyList<Node> operands)
    {
        var type = (operands.FirstOrDefault(operand => operand is not Constant { IsBareZero: true }) ?? operands[0]).Type;
        if (type.Kind is DataKind.Text or DataKind.List)
            throw place.Refusal(Codes.WrongType, $"a formula cannot calculate with {type}", "test it with Given, or hand a list to a solver");
        if (type.Kind == DataKind.Choice) type = type with { Choices = [.. operands.SelectMany(operand => operand.Type.Choices ?? []).Distinct()] };
        foreach (var operand in operands) Expect(operand, type);
        return type;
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
        Expect(exponent, DataType.Plain);
        if (DimensionOf(basis) == Dimension.None) return DataType.Plain;
        return Fixed(exponent) is { } power && double.IsFinite(power)
            ? DataType.Number(basis.Type.Dimension.Pow(power))
            : throw place.Refusal(
                Codes.WrongUnit, $"{Show(basis)} has a unit, so its exponent must be a constant", "declare takes and gives for an empirical formula");
    }

    private static double? Fixed(Node node) => node switch
    {
        Constant constant => constant.Unit.ToBase(constant.Written),
        Operation { Operator: Operator.Negate } negation => -Fixed(negation.Operands[0]),
        Operation { Operator: Operator.Divide } fraction => Fixed(fraction.Operands[0]) / Fixed(fraction.Operands[1]),
        _ => null,
    };
}
