using AnchorRules.Inspection;

namespace AnchorRules.Reports.Tests;

public sealed class FormulaTests
{
    private static readonly Formula A = new SymbolFormula("a");
    private static readonly Formula B = new SymbolFormula("b");

    [Theory]
    [InlineData("N^0_Rk,c", "<msubsup><mi>N</mi><mtext>Rk,c</mtext><mtext>0</mtext></msubsup>")]
    [InlineData("ψ_s,N", "<msub><mi>ψ</mi><mtext>s,N</mtext></msub>")]
    [InlineData("k", "<mi>k</mi>")]
    public void Symbol_WithScripts_IsSetWithThem(string symbol, string expected) =>
        Assert.Equal($"<math>{expected}</math>", Typesetter.Symbol(symbol));

    [Fact]
    public void Formula_OperandsThatBindLessTightly_KeepTheirBrackets()
    {
        Assert.Equal("a−(a+b)", Text(new OperationFormula(FormulaOperator.Subtract, A, Sum(A, B))));
        Assert.Equal("(ab)b", Text(Power(Fraction(A, B), B)));
        Assert.Equal("(−2)b", Text(Power(new NumberFormula("-2"), B)));

        // Below a fraction bar, the inner fraction has a slash.
        Assert.Equal("aa/(a·b)", Text(Fraction(A, Fraction(A, Product(A, B)))));
    }

    [Fact]
    public void Formula_FractionTooWideForALine_BecomesPiecesInBrackets()
    {
        var sum = Sum([.. Enumerable.Repeat(A, 60)]);
        var tree = Html.Tree(Typesetter.Formula(Fraction(sum, Product(A, B))));

        Assert.Equal($"({string.Join(" +", Enumerable.Repeat("a", 60))}) /(a·b)", tree.Value);
        Assert.Equal(61, tree.Named("math").Count);
    }

    [Theory]
    [MemberData(nameof(Cases.RuleSets), MemberType = typeof(Cases))]
    public void Line_EveryShippedOne_GivesEachElementItsNumberOfParts(string ruleSet)
    {
        var lines = Cases.Library.Describe(ruleSet).SelectMany(rule => rule.StructuredLines);
        var tree = Html.Tree(string.Concat(lines.Select(Typesetter.Line)));

        Assert.NotEmpty(tree.Named("mfrac"));
        Assert.All(
            tree.Named("mfrac").Concat(tree.Named("msub")).Concat(tree.Named("msup")),
            pair => Assert.Equal(2, pair.Elements().Count()));
    }

    [Fact]
    public void Working_ValueCheckAndInput_GivesNumbersAPercentageAndNothing()
    {
        var result = Cases.BasePlate();
        var calculation = result.Inspect().Under(result.Loads[0]);
        var check = result.Worst("tension.steel");

        Assert.Equal("NRk,s =As·fuk =84.3mm²·800N/mm² = 67.44 kN", Working(calculation["NRks"]));
        Assert.EndsWith("= 13.6 %", Working(calculation[check.Step!]), StringComparison.Ordinal);
        Assert.Null(Typesetter.Working(calculation["hef"]));
        Assert.Equal("6.08 kN", ReportText.Action(check));
        Assert.Equal("44.96 kN", ReportText.Resistance(check));
    }

    [Fact]
    public void StyleSheet_ForAnotherPage_HasFormulasAndFiguresButNoLayout()
    {
        Assert.Contains("mtext.unit", Typesetter.StyleSheet, StringComparison.Ordinal);
        Assert.Contains("svg.figure", Typesetter.StyleSheet, StringComparison.Ordinal);
        Assert.DoesNotContain("@page", Typesetter.StyleSheet, StringComparison.Ordinal);
    }

    private static OperationFormula Sum(params Formula[] terms) => new(FormulaOperator.Add, terms);

    private static OperationFormula Product(Formula a, Formula b) => new(FormulaOperator.Multiply, a, b);

    private static OperationFormula Fraction(Formula a, Formula b) => new(FormulaOperator.Divide, a, b);

    private static OperationFormula Power(Formula a, Formula b) => new(FormulaOperator.Pow, a, b);

    private static string Working(TraceStep step) => Html.Tree(Typesetter.Working(step)!).Value;

    private static string Text(Formula formula) => Html.Tree(Typesetter.Formula(formula)).Value;
}
