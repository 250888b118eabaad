using System.Globalization;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Engine.Tracing;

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
        Aggregate aggregate => Of(aggregate, byId),
        Operation operation => Of(operation, byId),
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
    public static CallTerm Of(SolverCall call)
    {
        var arguments = call.Arguments.OfType<Quantity>().Select(argument => argument.Alias?.Target ?? argument);
        return new CallTerm(call.Solver.Name, [.. arguments.Select(argument => new SymbolTerm(argument.Symbol))]);
    }

    private static FoldTerm Of(Aggregate aggregate, bool byId)
    {
        var body = aggregate.Term is null ? null : Symbolic(aggregate.Term, byId);
        var filter = aggregate.Filter is null ? null : Symbolic(aggregate.Filter, byId);
        return new FoldTerm(aggregate.Fold, aggregate.Index.Name, body, filter);
    }

    private static OperationTerm Of(Operation operation, bool byId) =>
        new(operation.Operator, [.. operation.Operands.Select(operand => Symbolic(operand, byId))]);

    private static Term Of(Reference reference, bool byId)
    {
        // Read through an alias, a quantity belongs to another member than the current one.
        var target = reference.Target;
        var alias = reference.Indices.Except(target.Scope).FirstOrDefault();
        if (byId) return new WordTerm(alias is null ? target.Id : $"{alias.Name}.{target.Id}");
        if (alias is null) return new SymbolTerm(target.Symbol);

        var separator = target.Symbol.Contains('_', StringComparison.Ordinal) ? ',' : '_';
        return new SymbolTerm($"{target.Symbol}{separator}{alias.Name}");
    }
}
