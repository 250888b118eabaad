using System.Globalization;

namespace AnchorRules.Engine;

/// <summary>Formulas in symbols, made from their nodes.</summary>
internal static class Terms
{
    /// <param name="node">The formula.</param>
    /// <param name="byId">Names quantities as the rule file does, rather than by their symbols.</param>
    public static Term Symbolic(Node node, bool byId = false) => node switch
    {
        Constant constant => Of(constant),
        Reference reference => Of(reference, byId),
        Member member => new WordTerm(member.Index.Name),
        Empirical empirical => Symbolic(empirical.Formula, byId),
        Lookup table => new CallTerm("table", [Symbolic(table.Key, byId)]),
        Aggregate { Key: { } key } keyed => new CallTerm("at", [Symbolic(keyed.Term!, byId), Symbolic(key, byId)]),
        Aggregate fold => new FoldTerm(
            fold.Fold, fold.Index.Name, fold.Term is null ? null : Symbolic(fold.Term, byId), fold.Filter is null ? null : Symbolic(fold.Filter, byId)),
        Operation operation => new OperationTerm(operation.Operator, [.. operation.Operands.Select(operand => Symbolic(operand, byId))]),
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };

    public static Term Of(Constant constant) => constant.Type.Kind switch
    {
        DataKind.Number => new NumberTerm(constant.Written.ToString(CultureInfo.InvariantCulture), constant.Unit),
        DataKind.Boolean => Truth(constant.Written == 1),
        _ => new WordTerm($"'{constant.Word}'"),
    };

    public static WordTerm Truth(bool value) => new(value ? "true" : "false");

    /// <summary>A call of a solver in symbols.</summary>
    public static CallTerm Of(SolverCall call) =>
        new(call.Solver.Name, [.. call.Arguments.OfType<Quantity>().Select(argument => new SymbolTerm((argument.Alias?.Target ?? argument).Symbol))]);

    private static Term Of(Reference reference, bool byId)
    {
        // Read through an alias, a quantity belongs to another member than the current one.
        var via = reference.Indices.Except(reference.Target.Scope).FirstOrDefault();
        if (byId) return new WordTerm(via is null ? reference.Target.Id : $"{via.Name}.{reference.Target.Id}");
        var symbol = reference.Target.Symbol;
        return new SymbolTerm(via is null ? symbol : $"{symbol}{(symbol.Contains('_', StringComparison.Ordinal) ? ',' : '_')}{via.Name}");
    }
}
