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

    public static IEnumerable<Mutant> Of(RuleSet rules) => rules.Quantities.Where(quantity => quantity.Role != Role.Note)
        .SelectMany(quantity => OfDefault(quantity).Concat(
            quantity.Branches.SelectMany(branch => branch.Formula is null ? [] : In(branch.Formula, null, quantity, rules.Words)))
            .Select(mutant => (Mutant: mutant, Quantity: quantity)))
        .GroupBy(found => (found.Mutant.Mutation.Site, found.Mutant.Mutation.Operator))
        .Select(same => same.First().Mutant with { Changed = [.. same.Select(found => found.Quantity)] });

    private static IEnumerable<Mutant> OfDefault(Quantity input)
    {
        if (input.PerLoad || input.Input?.Default is not { Type: JTokenType.Boolean or JTokenType.Integer or JTokenType.Float } token) return [];
        var constant = new Constant(input.Type, (double)token, input.Unit, new Site(token));
        var after = Moved(constant, input.Input.IsWhole, input.Unit);
        return [new(new(constant.Site, after.Written), $"default {Show(constant)}", $"default {Show(after)}")];
    }

    private static IEnumerable<Mutant> In(Node node, Node? parent, Quantity quantity, ChoiceTable words)
    {
        var own = node switch
        {
            Constant { Word: not null } when parent is Operation { Type.Kind: DataKind.Boolean } => [],
            Constant constant => OfConstant(constant, parent, quantity, words),
            Operation operation => Slips(operation.Operator).Select(other => new Mutant(
                new(operation.Site, Operator: other), Show(operation), Show(new Operation(operation.Type, other, operation.Operands, operation.Site)))),
            Lookup table => table.Rows.SelectMany(row => OfRow(row.Key, row.Value, table, quantity, words)),
            _ => [],
        };
        return own.Concat(node.Children.SelectMany(child => In(child, node, quantity, words)));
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

    private static IEnumerable<Mutant> OfConstant(Constant constant, Node? parent, Quantity quantity, ChoiceTable words)
    {
        var around = parent as Operation;
        var isCount = around is null
            ? quantity.Role == Role.Argument && Counts.IsPort(quantity)
            : (around.Operator == Operator.Round && around.Operands[1] == constant)
                || (around.Operator is not (Operator.Multiply or Operator.Divide or Operator.Pow) && around.Operands.Any(Counts.IsCount));

        // A bare 0 takes the unit of what it stands beside.
        var dimension = (around?.Operands.FirstOrDefault(other => other != constant && other.Type.Kind == DataKind.Number)?.Type ?? quantity.Type).Dimension;
        var unit = !constant.IsBareZero || dimension == Dimension.None ? constant.Unit
            : (around?.Reads() ?? []).Append(quantity).Select(read => read.Unit).FirstOrDefault(known => known.Dimension == dimension) ?? Unit.Base(dimension);
        if ((constant.Word is null ? Moved(constant, isCount, unit) : OtherWord(constant, quantity, words)) is not { } after) return [];

        var changed = around is null
            ? (Node)after
            : new Operation(around.Type, around.Operator, [.. around.Operands.Select(other => other == constant ? after : other)], around.Site);
        return [new(new(constant.Site, after.Written * (after.Unit.Scale / constant.Unit.Scale)), Show(around ?? (Node)constant), Show(changed))];
    }

    /// <summary>A key that is a word is left alone: changing it only takes the row away, which reaching the row already rules out.</summary>
    private static IEnumerable<Mutant> OfRow(Constant key, Constant value, Lookup table, Quantity quantity, ChoiceTable words)
    {
        if (key.Type.Kind == DataKind.Number && Moved(key, Counts.IsCount(table.Key), key.Unit) is var otherKey)
            yield return new(new(key.Site, otherKey.Written), Row(key, value), Row(otherKey, value));
        if ((value.Word is null ? Moved(value, false, value.Unit) : OtherWord(value, quantity, words)) is { } otherValue)
            yield return new(new(value.Site, otherValue.Written), Row(key, value), Row(key, otherValue));

        static string Row(Constant first, Constant second) => $"[{Show(first)}, {Show(second)}]";
    }

    private static Constant Moved(Constant constant, bool isCount, Unit unit)
    {
        var written = constant.Written;
        var value = constant.Type.Kind == DataKind.Boolean ? 1 - written
            : isCount && double.IsInteger(written) ? written + 1
            : written != 0 ? double.Parse((written * (1 + Step)).ToString("G12", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
            : unit != Unit.One && unit.Scale <= 1 ? 1
            : Step;
        return new Constant(constant.Type, value, unit, constant.Site);
    }

    private static Constant? OtherWord(Constant word, Quantity quantity, ChoiceTable words) =>
        quantity.Type.Choices?.FirstOrDefault(choice => choice != word.Word) is { } other ? new(word.Type, words[other], Unit.One, word.Site, other) : null;

    private static string Show(Node node) => TermText.Of(Terms.Symbolic(node, byId: true));
}
