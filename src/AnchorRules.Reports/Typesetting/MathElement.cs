using AnchorRules.Inspection;

namespace AnchorRules.Reports.Typesetting;

/// <summary>
/// Sets a formula as exactly one MathML element. Within a fraction or script it is <c>flat</c>: a further fraction gets
/// a slash, and not smaller letters.
/// </summary>
internal static class MathElement
{
    public static Markup Comma => $"<mo>,</mo>";

    public static Markup Minus => $"<mo>−</mo>";

    public static Markup Of(Formula formula, bool flat = false) => formula switch
    {
        SymbolFormula symbol => Symbol(symbol.Symbol),
        NumberFormula number => Number(number),
        TextFormula words => Text(words.Text),
        CallFormula call => Function(call.Name, call.Arguments, flat),
        AggregateFormula aggregate => Aggregate(aggregate, flat),
        OperationFormula operation => Operation(operation, flat),
        _ => throw new ArgumentOutOfRangeException(nameof(formula)),
    };

    public static Markup Symbol(string symbol)
    {
        var (stem, below, above) = SymbolParts.Of(symbol);
        var letters = stem is [_, '′'] ? Row($"<mi>{stem[..1]}</mi>{Text("′")}") : $"<mi>{stem}</mi>";
        return (below.Length, above.Length) switch
        {
            (0, 0) => letters,
            (_, 0) => $"<msub>{letters}{Text(below)}</msub>",
            (0, _) => $"<msup>{letters}{Text(above)}</msup>",
            _ => $"<msubsup>{letters}{Text(below)}{Text(above)}</msubsup>",
        };
    }

    /// <summary>A fraction bar does the work of brackets, except under a power.</summary>
    public static Markup Operand(OperationFormula operation, int position, bool flat = false)
    {
        var operand = operation.Operands[position];
        var hasBar = !flat && operand is OperationFormula { Operator: FormulaOperator.Divide };
        if (hasBar && operation.Operator != FormulaOperator.Pow) return Of(operand);
        return operation.NeedsBrackets(position) ? Bracketed(operand, flat) : Of(operand, flat);
    }

    public static Markup Infix(string sign) =>
        char.IsLetter(sign[0]) ? Word(sign) : $"<mo form=\"infix\" stretchy=\"false\">{sign}</mo>";

    public static Markup Text(string text) => $"<mtext>{text}</mtext>";

    /// <summary>A text with room on either side.</summary>
    public static Markup Word(string word) => $"<mtext class=\"word\">{word}</mtext>";

    public static string NameOf(OperationFormula function) => function.Operator.ToString().ToLowerInvariant();

    public static OperationFormula SumOfSquares(OperationFormula hypot)
    {
        var two = new NumberFormula("2");
        var squares = hypot.Operands.Select(side => new OperationFormula(FormulaOperator.Pow, side, two));
        return new OperationFormula(FormulaOperator.Add, [.. squares]);
    }

    private static Markup Row(Markup content) => $"<mrow>{content}</mrow>";

    private static Markup Number(NumberFormula number)
    {
        var unit = Display.UnitName(number.Unit);
        var suffix = Markup.If(unit.Length > 0, $"<mtext class=\"unit\">{unit}</mtext>");
        return Row($"<mn>{number.Text.Replace('-', '−')}</mn>{suffix}");
    }

    private static Markup Operation(OperationFormula operation, bool flat)
    {
        var operands = operation.Operands;
        if (operation.Operator == FormulaOperator.Divide && !flat)
        {
            return $"<mfrac>{Of(operands[0], flat: true)}{Of(operands[1], flat: true)}</mfrac>";
        }

        if (operation.InfixSign is { } sign)
        {
            return Row(Separated(operands.Select((_, position) => Operand(operation, position, flat)), Infix(sign)));
        }

        var tall = !flat && FormulaSize.IsTall(operation);
        return operation.Operator switch
        {
            FormulaOperator.Negate => Row($"{Minus}{Operand(operation, 0, flat)}"),
            FormulaOperator.Not => Row($"{Word("not")}{Operand(operation, 0, flat)}"),
            FormulaOperator.Pow => Power(operation, flat),
            FormulaOperator.Sqrt => $"<msqrt>{At(0)}</msqrt>",
            FormulaOperator.Hypot => $"<msqrt>{Operation(SumOfSquares(operation), flat)}</msqrt>",
            FormulaOperator.Abs => $"<mrow class=\"absolute\">{At(0)}</mrow>",
            FormulaOperator.Pi => $"<mi>π</mi>",
            FormulaOperator.If => Brackets($"{At(1)}{Word("if")}{At(0)}{Text(",")}{Word("else")}{At(2)}", tall),
            FormulaOperator.Else => Brackets($"{At(0)}{Text(",")}{Word("else")}{At(1)}", tall),
            _ => Function(NameOf(operation), operands, flat),
        };

        Markup At(int position) => Of(operands[position], flat);
    }

    private static Markup Power(OperationFormula power, bool flat)
    {
        var raised = power.Operands[0];
        var hasSuperscript = raised is SymbolFormula symbol && SymbolParts.Of(symbol.Symbol).Above.Length > 0;
        var below = hasSuperscript || raised is AggregateFormula
            ? Brackets(Of(raised, flat), tall: false)
            : Operand(power, 0, flat);
        return $"<msup>{below}{Of(power.Operands[1], flat: true)}</msup>";
    }

    private static Markup Aggregate(AggregateFormula aggregate, bool flat)
    {
        if (FormulaSize.HasLongFilter(aggregate)) return Row(Markup.Join(MathPieces.InWords(aggregate)));

        // A flag that picks the members says enough by itself.
        var range = aggregate.Filter switch
        {
            null => Text(aggregate.Over),
            SymbolFormula flag => Of(flag),
            var filter => Row($"{Text($"{aggregate.Over}:")}<mspace width=\"0.3em\"/>{Of(filter, flat: true)}"),
        };
        var body = aggregate.Body switch
        {
            null => Markup.None,
            { IsAtomic: true } atom => Of(atom, flat),
            var compound => Bracketed(compound, flat),
        };
        return Row($"<msub>{Text(aggregate.Sign)}{range}</msub><mspace width=\"0.2em\"/>{body}");
    }

    private static Markup Function(string name, IReadOnlyList<Formula> arguments, bool flat)
    {
        var list = Separated(arguments.Select(argument => Of(argument, flat)), Comma);
        var tall = !flat && arguments.Any(FormulaSize.IsTall);
        return Row($"{Text(name)}{Brackets(list, tall)}");
    }

    private static Markup Separated(IEnumerable<Markup> elements, Markup separator) =>
        Markup.Join(elements.Select((element, position) => position == 0 ? element : $"{separator}{element}"));

    private static Markup Bracketed(Formula formula, bool flat) =>
        Brackets(Of(formula, flat), tall: !flat && FormulaSize.IsTall(formula));

    /// <summary>Only an operator stretches to the height of what it holds.</summary>
    private static Markup Brackets(Markup inner, bool tall) =>
        tall ? Row($"<mo>(</mo>{inner}<mo>)</mo>") : Row($"{Text("(")}{inner}{Text(")")}");
}
