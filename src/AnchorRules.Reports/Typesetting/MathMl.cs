using AnchorRules.Engine;

namespace AnchorRules.Reports;

/// <summary>
/// Typesets terms. Browsers do not break a line inside a math element, so a wide term becomes several, between which they can.
/// A fraction or root too wide for a line is written in a row instead.
/// </summary>
internal static class MathMl
{
    /// <summary>In letters; about three quarters of the column of a printed calculation.</summary>
    private const double WidestPiece = 62;

    public static Markup Of(Term term) => Chain([term]);

    public static Markup Symbol(string symbol) => $"<math>{Scripted(symbol)}</math>";

    /// <summary>Terms that equal each other. Each equals sign stays with what follows it.</summary>
    public static Markup Chain(IEnumerable<Term> terms) => Markup.Join(
        terms.SelectMany((term, i) => i == 0 ? Pieces(term) : Lead(Infix("="), Pieces(term)))
            .Select(Markup (piece) => $"<math displaystyle=\"true\">{piece}</math>"),
        " ");

    private static List<Markup> Pieces(Term term)
    {
        if (Width(term) <= WidestPiece) return [Whole(term)];
        return term switch
        {
            OperationTerm operation => Pieces(operation),
            CallTerm call => Listed(call.Name, call.Arguments),
            FoldTerm fold => InWords(fold),
            WordTerm words => [.. words.Text.Split(' ').Select(Word)],
            _ => [Whole(term)],
        };
    }

    private static List<Markup> Pieces(OperationTerm term) => term.Operator switch
    {
        _ when TermText.Sign(term.Operator) is { } sign => [.. term.Operands.SelectMany((_, i) => i == 0 ? Part(term, i) : Lead(Infix(sign), Part(term, i)))],
        Operator.Negate => Lead($"<mo>−</mo>", Part(term, 0)),
        Operator.Not => Lead(Word("not"), Part(term, 0)),
        Operator.Abs => Trail(Lead(Word("|"), Pieces(term.Operands[0])), Word("|")),
        Operator.Sqrt => Enclosed($"<mtext>√</mtext>", Pieces(term.Operands[0])),
        Operator.Hypot => Enclosed($"<mtext>√</mtext>", Pieces(Squares(term))),
        Operator.Pow when Width(term.Operands[1]) <= WidestPiece / 2 =>
            [.. Enclosed(Markup.None, Pieces(term.Operands[0])), $"<msup><mspace height=\"0.7em\"/>{Whole(term.Operands[1], true)}</msup>"],
        Operator.If => Enclosed(
            Markup.None, [.. Pieces(term.Operands[1]), .. Lead(Word("if"), Pieces(term.Operands[0])), .. Lead(Word("else"), Pieces(term.Operands[2]))]),
        Operator.Else => Enclosed(Markup.None, [.. Pieces(term.Operands[0]), .. Lead(Word("else"), Pieces(term.Operands[1]))]),
        _ => Listed(term.Operator.ToString().ToLowerInvariant(), term.Operands),
    };

    /// <summary>For a condition that would be unreadable as a subscript.</summary>
    private static List<Markup> InWords(FoldTerm fold) => Enclosed(
        Name(TermText.Name(fold.Fold)),
        [
            .. fold.Body is null ? [Name(fold.Index)] : Trail(Pieces(fold.Body), Word($"over {fold.Index}")),
            .. fold.Filter is null ? [] : Lead(Word("where"), Pieces(fold.Filter)),
        ]);

    private static bool IsLong(Term? filter) => filter is not (null or SymbolTerm) && Width(filter) > 20;

    private static List<Markup> Part(OperationTerm term, int i) =>
        Width(term.Operands[i]) <= WidestPiece && term.Operator != Operator.Divide ? [Operand(term, i)]
        : term.Brackets(i) ? Enclosed(Markup.None, Pieces(term.Operands[i]))
        : Pieces(term.Operands[i]);

    private static List<Markup> Listed(string name, IReadOnlyList<Term> arguments) =>
        Enclosed(Name(name), [.. arguments.SelectMany((argument, i) => i == arguments.Count - 1 ? Pieces(argument) : Trail(Pieces(argument), $"<mo>,</mo>"))]);

    private static List<Markup> Enclosed(Markup before, List<Markup> pieces) =>
        Trail(Lead($"{before}<mtext>(</mtext>", pieces), $"<mtext>)</mtext>");

    private static List<Markup> Lead(Markup first, List<Markup> pieces) => [$"{first}{pieces[0]}", .. pieces[1..]];

    private static List<Markup> Trail(List<Markup> pieces, Markup last) => [.. pieces[..^1], $"{pieces[^1]}{last}"];

    /// <summary>Exactly one element. Within a fraction or script it is <paramref name="flat"/>: a further fraction gets a slash, not smaller letters.</summary>
    private static Markup Whole(Term term, bool flat = false) => term switch
    {
        SymbolTerm symbol => Scripted(symbol.Symbol),
        NumberTerm number => Number(number),
        WordTerm word => $"<mtext>{word.Text}</mtext>",
        CallTerm call => Function(call.Name, call.Arguments, flat),
        FoldTerm fold when IsLong(fold.Filter) => $"<mrow>{Markup.Join(InWords(fold))}</mrow>",
        FoldTerm fold => Whole(fold, flat),
        OperationTerm operation => Whole(operation, flat),
        _ => throw new ArgumentOutOfRangeException(nameof(term)),
    };

    private static Markup Whole(OperationTerm term, bool flat)
    {
        var (operands, tall) = (term.Operands, !flat && IsTall(term));
        return term.Operator switch
        {
            Operator.Divide when !flat => $"<mfrac>{Whole(operands[0], true)}{Whole(operands[1], true)}</mfrac>",
            _ when TermText.Sign(term.Operator) is { } sign =>
                $"<mrow>{Markup.Each(operands.Index(), each => $"{Markup.If(each.Index > 0, Infix(sign))}{Operand(term, each.Index, flat)}")}</mrow>",
            Operator.Negate => $"<mrow><mo>−</mo>{Operand(term, 0, flat)}</mrow>",
            Operator.Not => $"<mrow>{Word("not")}{Operand(term, 0, flat)}</mrow>",
            Operator.Pow => $"<msup>{(IsRaised(operands[0]) ? Bracketed(At(0), false) : Operand(term, 0, flat))}{Whole(operands[1], true)}</msup>",
            Operator.Sqrt => $"<msqrt>{At(0)}</msqrt>",
            Operator.Hypot => $"<msqrt>{Whole(Squares(term), flat)}</msqrt>",
            Operator.Abs => $"<mrow class=\"absolute\">{At(0)}</mrow>",
            Operator.Pi => $"<mi>π</mi>",
            Operator.If => Bracketed($"{At(1)}{Word("if")}{At(0)}<mtext>,</mtext>{Word("else")}{At(2)}", tall),
            Operator.Else => Bracketed($"{At(0)}<mtext>,</mtext>{Word("else")}{At(1)}", tall),
            _ => Function(term.Operator.ToString().ToLowerInvariant(), operands, flat),
        };

        Markup At(int i) => Whole(operands[i], flat);
    }

    /// <summary>A flag that picks the members says enough by itself.</summary>
    private static Markup Whole(FoldTerm fold, bool flat)
    {
        Markup range = fold.Filter switch
        {
            null => Name(fold.Index),
            SymbolTerm flag => Whole(flag),
            var filter => $"<mrow>{Name($"{fold.Index}:")}<mspace width=\"0.3em\"/>{Whole(filter, true)}</mrow>",
        };
        var body = fold.Body is null
            ? Markup.None
            : fold.Body.Precedence < 8 ? Bracketed(Whole(fold.Body, flat), !flat && IsTall(fold.Body)) : Whole(fold.Body, flat);
        return $"<mrow><msub>{Name(TermText.Name(fold.Fold))}{range}</msub><mspace width=\"0.2em\"/>{body}</mrow>";
    }

    /// <summary>A fraction bar does the work of brackets, except under a power.</summary>
    private static Markup Operand(OperationTerm term, int i, bool flat = false)
    {
        var operand = term.Operands[i];
        var barred = !flat && term.Operator != Operator.Pow && operand is OperationTerm { Operator: Operator.Divide };
        return term.Brackets(i) && !barred ? Bracketed(Whole(operand, flat), !flat && IsTall(operand)) : Whole(operand, flat);
    }

    private static bool IsRaised(Term term) => term is FoldTerm || (term is SymbolTerm symbol && SymbolParts.Of(symbol.Symbol).Above.Length > 0);

    private static OperationTerm Squares(OperationTerm term) =>
        new(Operator.Add, [.. term.Operands.Select(side => new OperationTerm(Operator.Pow, [side, new NumberTerm("2", Unit.One)]))]);

    private static Markup Function(string name, IReadOnlyList<Term> arguments, bool flat)
    {
        var list = Markup.Each(arguments.Index(), argument => $"{Markup.If(argument.Index > 0, $"<mo>,</mo>")}{Whole(argument.Item, flat)}");
        return $"<mrow>{Name(name)}{Bracketed(list, !flat && arguments.Any(IsTall))}</mrow>";
    }

    private static Markup Bracketed(Markup inner, bool tall) =>
        tall ? $"<mrow><mo>(</mo>{inner}<mo>)</mo></mrow>" : (Markup)$"<mrow><mtext>(</mtext>{inner}<mtext>)</mtext></mrow>";

    private static Markup Infix(string sign) => char.IsLetter(sign[0]) ? Word(sign) : $"<mo form=\"infix\" stretchy=\"false\">{sign}</mo>";

    private static Markup Name(string name) => $"<mtext>{name}</mtext>";

    private static Markup Word(string word) => $"<mtext class=\"word\">{word}</mtext>";

    private static Markup Number(NumberTerm number) =>
        $"<mrow><mn>{number.Text.Replace('-', '−')}</mn>"
        + $"{Markup.If(number.Unit.Display.Length > 0, $"<mtext class=\"unit\">{number.Unit.Display}</mtext>")}</mrow>";

    private static Markup Scripted(string symbol)
    {
        var (stem, below, above) = SymbolParts.Of(symbol);
        var letters = stem is [_, '′'] ? (Markup)$"<mrow><mi>{stem[..1]}</mi><mtext>′</mtext></mrow>" : $"<mi>{stem}</mi>";
        return (below.Length, above.Length) switch
        {
            (0, 0) => letters,
            (_, 0) => $"<msub>{letters}<mtext>{below}</mtext></msub>",
            (0, _) => $"<msup>{letters}<mtext>{above}</mtext></msup>",
            _ => $"<msubsup>{letters}<mtext>{below}</mtext><mtext>{above}</mtext></msubsup>",
        };
    }

    private static bool IsTall(Term term) =>
        term is FoldTerm { Body: { } body } ? IsTall(body) : term is OperationTerm operation
            && (operation.Operator == Operator.Divide || operation.Operands.Take(operation.Operator == Operator.Pow ? 1 : int.MaxValue).Any(IsTall));

    private static double Width(Term term) => term switch
    {
        SymbolTerm symbol => SymbolParts.Of(symbol.Symbol).Width,
        OperationTerm { Operator: Operator.Divide } fraction => fraction.Operands.Max(side => IsTall(side) ? TermText.Of(side).Length : Width(side)) + 1,
        OperationTerm operation => operation.Operands.Sum(operand => Width(operand) + 1.5) + (operation.Precedence == 8 || operation.Precedence < 4 ? 4 : 0),
        CallTerm call => call.Name.Length + call.Arguments.Sum(argument => Width(argument) + 1.5),
        FoldTerm fold when IsLong(fold.Filter) => 20 + Width(fold.Filter!) + (fold.Body is null ? 0 : Width(fold.Body)),
        FoldTerm fold => (0.75 * (fold.Index.Length + (fold.Filter is null ? 0 : Width(fold.Filter)))) + (fold.Body is null ? 0 : Width(fold.Body)) + 4,
        _ => TermText.Of(term).Length,
    };
}
