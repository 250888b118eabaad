using System.Globalization;
using AnchorRules.Authoring.Linting;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using AnchorRules.Engine.Units;
using AnchorRules.RuleSets;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Authoring.Examples;

/// <summary>One small slip in a rule file, such as a maintainer might make.</summary>
/// <param name="Mutation">The change.</param>
/// <param name="Before">The part of the rule that holds it, as it is.</param>
/// <param name="After">That part as it would be.</param>
internal sealed record Mutant(Mutation Mutation, string Before, string After)
{
    private const double Step = 0.05;

    /// <summary>The quantities whose formulas hold the change: one for each use of a block.</summary>
    public IReadOnlyList<Quantity> Changed { get; private init; } = [];

    public Place Place => RulePlace.Of(Mutation.Site.Token);

    public static IEnumerable<Mutant> Of(RuleSet rules) =>
        from quantity in rules.Quantities
        where quantity.Role != Role.Note
        from mutant in OfDefault(quantity).Concat(OfFormulas(quantity, rules.Words))
        group (Mutant: mutant, Quantity: quantity) by (mutant.Mutation.Site, mutant.Mutation.Operator) into uses
        select uses.First().Mutant with { Changed = [.. uses.Select(use => use.Quantity)] };

    private static IEnumerable<Mutant> OfDefault(Quantity input)
    {
        if (input.PerLoad || input.Input?.Default is not { } token) return [];
        if (token.Type is not (JTokenType.Boolean or JTokenType.Integer or JTokenType.Float)) return [];

        var constant = new Constant(input.Type, (double)token, input.Unit, new Site(token));
        var after = Moved(constant, input.Input.IsWhole, input.Unit);
        var mutation = new Mutation(constant.Site, after.Written);
        return [new Mutant(mutation, $"default {Show(constant)}", $"default {Show(after)}")];
    }

    private static IEnumerable<Mutant> OfFormulas(Quantity quantity, ChoiceTable words) => quantity.Branches
        .Select(branch => branch.Formula)
        .OfType<Node>()
        .SelectMany(formula => In(formula, parent: null, quantity, words));

    private static IEnumerable<Mutant> In(Node node, Node? parent, Quantity quantity, ChoiceTable words)
    {
        var own = node switch
        {
            Constant { Word: not null } when parent is Operation { Type.Kind: DataKind.Boolean } => [],
            Constant constant => OfConstant(constant, parent as Operation, quantity, words),
            Operation operation => Slips(operation.Operator).Select(other => WithOperator(operation, other)),
            Lookup table => table.Rows.SelectMany(row => OfRow(row.Key, row.Value, table, quantity, words)),
            _ => [],
        };
        return own.Concat(node.Children.SelectMany(child => In(child, node, quantity, words)));
    }

    private static Mutant WithOperator(Operation operation, Operator other)
    {
        var changed = new Operation(operation.Type, other, operation.Operands, operation.Site);
        return new Mutant(new Mutation(operation.Site, Operator: other), Show(operation), Show(changed));
    }

    /// <summary>An ordering is changed twice: its boundary moves to the other side, and it is reversed.</summary>
    private static Operator[] Slips(Operator op) => op switch
    {
        Operator.Less => [Operator.AtMost, Operator.Greater],
        Operator.AtMost => [Operator.Less, Operator.AtLeast],
        Operator.Greater => [Operator.AtLeast, Operator.Less],
        Operator.AtLeast => [Operator.Greater, Operator.AtMost],
        Operator.Equal => [Operator.NotEqual],
        Operator.NotEqual => [Operator.Equal],
        _ => [],
    };

    private static IEnumerable<Mutant> OfConstant(
        Constant constant, Operation? parent, Quantity quantity, ChoiceTable words)
    {
        var after = constant.Word is null
            ? Moved(constant, IsCount(constant, parent, quantity), UnitOf(constant, parent, quantity))
            : OtherWord(constant, quantity, words);
        if (after is null) return [];

        var mutation = new Mutation(constant.Site, after.Written * (after.Unit.Scale / constant.Unit.Scale));
        if (parent is null) return [new Mutant(mutation, Show(constant), Show(after))];

        var operands = parent.Operands.Select(operand => operand == constant ? after : operand);
        var changed = new Operation(parent.Type, parent.Operator, [.. operands], parent.Site);
        return [new Mutant(mutation, Show(parent), Show(changed))];
    }

    private static bool IsCount(Constant constant, Operation? parent, Quantity quantity)
    {
        if (parent is null) return quantity.Role == Role.Argument && Counts.IsPort(quantity);
        if (parent.Operator == Operator.Round && parent.Operands[1] == constant) return true;
        if (parent.Operator is Operator.Multiply or Operator.Divide or Operator.Pow) return false;
        return parent.Operands.Any(Counts.IsCount);
    }

    /// <summary>A bare 0 takes the unit of what it stands beside.</summary>
    private static Unit UnitOf(Constant constant, Operation? parent, Quantity quantity)
    {
        if (!constant.IsBareZero) return constant.Unit;

        var beside = parent?.Operands.FirstOrDefault(other => other != constant && other.Type.Kind == DataKind.Number);
        var dimension = (beside?.Type ?? quantity.Type).Dimension;
        if (dimension == Dimension.None) return constant.Unit;

        var nearby = (parent?.Reads() ?? []).Append(quantity).Select(read => read.Unit);
        return nearby.FirstOrDefault(unit => unit.Dimension == dimension) ?? Unit.Base(dimension);
    }

    /// <summary>
    /// A key that is a word is left alone: changing it only takes the row away, which reaching the row already rules
    /// out.
    /// </summary>
    private static IEnumerable<Mutant> OfRow(
        Constant key, Constant value, Lookup table, Quantity quantity, ChoiceTable words)
    {
        if (key.Type.Kind == DataKind.Number)
        {
            var otherKey = Moved(key, Counts.IsCount(table.Key), key.Unit);
            yield return new(new Mutation(key.Site, otherKey.Written), Row(key, value), Row(otherKey, value));
        }

        var otherValue = value.Word is null
            ? Moved(value, isCount: false, value.Unit)
            : OtherWord(value, quantity, words);
        if (otherValue is not null)
            yield return new(new Mutation(value.Site, otherValue.Written), Row(key, value), Row(key, otherValue));

        static string Row(Constant first, Constant second) => $"[{Show(first)}, {Show(second)}]";
    }

    private static Constant Moved(Constant constant, bool isCount, Unit unit) =>
        new(constant.Type, MovedValue(constant, isCount, unit), unit, constant.Site);

    private static double MovedValue(Constant constant, bool isCount, Unit unit)
    {
        var written = constant.Written;
        if (constant.Type.Kind == DataKind.Boolean) return 1 - written;
        if (isCount && double.IsInteger(written)) return written + 1;
        if (written == 0) return unit != Unit.One && unit.Scale <= 1 ? 1 : Step;

        var rounded = (written * (1 + Step)).ToString("G12", CultureInfo.InvariantCulture);
        return double.Parse(rounded, CultureInfo.InvariantCulture);
    }

    private static Constant? OtherWord(Constant word, Quantity quantity, ChoiceTable words)
    {
        var other = quantity.Type.Choices?.FirstOrDefault(choice => choice != word.Word);
        return other is null ? null : new(word.Type, words[other], Unit.One, word.Site, other);
    }

    private static string Show(Node node) => TermText.Of(Terms.Symbolic(node, byId: true));
}
