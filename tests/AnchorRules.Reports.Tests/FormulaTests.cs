using AnchorRules.Engine;

namespace AnchorRules.Reports.Tests;

public sealed class FormulaTests
{
    private static readonly Term A = new SymbolTerm("a");
    private static readonly Term B = new SymbolTerm("b");

    [Theory]
    [InlineData("N^0_Rk,c", "<msubsup><mi>N</mi><mtext>Rk,c</mtext><mtext>0</mtext></msubsup>")]
    [InlineData("ψ_s,N", "<msub><mi>ψ</mi><mtext>s,N</mtext></msub>")]
    [InlineData("k", "<mi>k</mi>")]
    public void Symbol_WithScripts_IsSetWithThem(string symbol, string expected) => Assert.Equal($"<math>{expected}</math>", MathMl.Symbol(symbol).ToString());

    [Fact]
    public void Of_OperandsThatBindLessTightly_KeepTheirBrackets()
    {
        Assert.Equal("a−(a+b)", Text(Op(Operator.Subtract, A, Op(Operator.Add, A, B))));
        Assert.Equal("(ab)b", Text(Op(Operator.Pow, Op(Operator.Divide, A, B), B)));
        Assert.Equal("(−2)b", Text(Op(Operator.Pow, new NumberTerm("-2", Unit.One), B)));

        // Below a fraction bar, the inner fraction has a slash.
        Assert.Equal("aa/(a·b)", Text(Op(Operator.Divide, A, Op(Operator.Divide, A, Op(Operator.Multiply, A, B)))));
    }

    [Fact]
    public void Of_FractionTooWideForALine_BecomesPiecesInBrackets()
    {
        var sum = Op(Operator.Add, [.. Enumerable.Repeat(A, 60)]);
        var tree = Cases.Tree(MathMl.Of(Op(Operator.Divide, sum, Op(Operator.Multiply, A, B))).ToString());

        Assert.Equal($"({string.Join(" +", Enumerable.Repeat("a", 60))}) /(a·b)", tree.Value);
        Assert.Equal(61, tree.Named("math").Count);
    }

    [Theory]
    [MemberData(nameof(ReportTests.RuleSets), MemberType = typeof(ReportTests))]
    public void Of_EveryShippedStatement_GivesEachElementItsNumberOfParts(string ruleSet)
    {
        var statements = Cases.Library.Describe(ruleSet).SelectMany(rule => rule.Statements);
        var tree = Cases.Tree(Markup.Each(statements, StepMath.Of).ToString());

        Assert.NotEmpty(tree.Named("mfrac"));
        Assert.All(tree.Named("mfrac").Concat(tree.Named("msub")).Concat(tree.Named("msup")), pair => Assert.Equal(2, pair.Elements().Count()));
    }

    private static OperationTerm Op(Operator op, params Term[] operands) => new(op, operands);

    private static string Text(Term term) => Cases.Tree(MathMl.Of(term).ToString()).Value;
}
