using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;

namespace AnchorRules.Engine.Tracing;

/// <summary>
/// Follows one evaluation of a formula after the fact: its form with numbers, what it read, and which limits took
/// effect. Like the evaluation, it passes over the arm of an <c>if</c> that was not taken. It calculates only by
/// probing the program.
/// </summary>
internal sealed class FormulaWalk(CompiledRules compiled, Frame frame, int[] current)
{
    private const int MostTermsShown = 8;

    private readonly SlotFormatter values = new(compiled.Rules, frame);
    private HashSet<int>? readInAggregates;
    private int insideAggregate;

    /// <summary>The instances read, in order. Repeats are kept, except in aggregates, which have too many.</summary>
    public List<Instance> Reads { get; } = [];

    /// <summary>The inputs whose presence alone was tested.</summary>
    public List<Instance> Tested { get; } = [];

    public List<string> LimitsInEffect { get; } = [];

    /// <summary>The arm taken of each <c>if</c>, <c>Else</c>, <c>Min</c> and <c>Max</c>, and a table's row.</summary>
    public List<(Node Node, int Arm)> Arms { get; } = [];

    public string? Row { get; private set; }

    public Term Numeric(Node node) => node switch
    {
        Constant constant => Terms.Of(constant),
        Reference reference => Read(reference),
        Empirical empirical => Numeric(empirical.Formula),
        Lookup table => Look(table),
        Aggregate aggregate => Expand(aggregate),
        Operation operation => Apply(operation),
        _ => values.TermOf(Probe(node), node.Type, Unit.One),
    };

    private static Operator OperatorOf(Fold fold) => fold switch
    {
        Fold.Sum => Operator.Add,
        Fold.Highest => Operator.Max,
        Fold.Lowest => Operator.Min,
        Fold.Any => Operator.Or,
        _ => Operator.And,
    };

    /// <summary>That of the first quantity in it that measures the same.</summary>
    private static Unit UnitOf(Aggregate aggregate)
    {
        var dimension = aggregate.Type.Dimension;
        if (dimension == Dimension.None) return Unit.One;

        var units = aggregate.Walk().OfType<Reference>().Select(reference => reference.Target.Unit);
        return units.FirstOrDefault(unit => unit.Dimension == dimension) ?? Unit.Base(dimension);
    }

    private double Probe(Node node) => compiled.Probe(node, frame, current);

    private Term Read(Reference reference)
    {
        var instance = Instance.Of(reference, current);
        NoteRead(instance);

        var target = reference.Target;
        var digits = target.Role == Role.Input ? SlotFormatter.InputDigits : NumberText.Digits;
        var term = values.TermOf(frame[instance], target.Type, reference.EmpiricalUnit ?? target.Unit, digits);
        if (reference.EmpiricalUnit is null || term is not NumberTerm number) return term;
        return number with { Unit = Unit.One };
    }

    private void NoteRead(Instance instance)
    {
        if (insideAggregate > 0)
        {
            readInAggregates ??= [];
            if (!readInAggregates.Add(instance.Address(frame.Layout))) return;
        }

        Reads.Add(instance);
    }

    private Term Apply(Operation operation)
    {
        var operands = operation.Operands;
        switch (operation.Operator)
        {
            case Operator.Given:
                return TestPresence(operation, Tested);
            case Operator.Applies:
                return TestPresence(operation, Reads);
            case Operator.If:
                var condition = Numeric(operands[0]);
                var holds = Probe(operands[0]);
                if (double.IsNaN(holds)) return condition;
                return Arm(operation, holds == 1 ? 1 : 2);
            case Operator.Else:
                if (!Slot.Is(Probe(operands[0]), Slot.NotApplicable)) return Arm(operation, 0);
                Numeric(operands[0]);
                return Arm(operation, 1);
            case Operator.And when Probe(operands[0]) != 1:
            case Operator.Or when Probe(operands[0]) != 0:
                return Numeric(operands[0]);
        }

        var term = new OperationTerm(operation.Operator, [.. operands.Select(Numeric)]);
        if (operation.Operator is Operator.Min or Operator.Max) NoteLimit(operation);
        return term;
    }

    private Term TestPresence(Operation test, List<Instance> noted)
    {
        noted.Add(Instance.Of((Reference)test.Operands[0], current));
        return values.TermOf(Probe(test), DataType.Boolean, Unit.One);
    }

    private void NoteLimit(Operation extreme)
    {
        var result = Probe(extreme);
        if (double.IsNaN(result)) return;

        var winner = extreme.Operands.TakeWhile(operand => Probe(operand) != result).Count();
        Arms.Add((extreme, winner));
        if (insideAggregate > 0) return;

        var rank = extreme.Operator == Operator.Min ? "smallest" : "largest";
        LimitsInEffect.Add($"{TermText.Of(Terms.Symbolic(extreme.Operands[winner]))} is the {rank}");
    }

    private Term Arm(Operation choice, int arm)
    {
        Arms.Add((choice, arm));
        return Numeric(choice.Operands[arm]);
    }

    private Term Expand(Aggregate aggregate)
    {
        var terms = new List<Term>();
        insideAggregate++;
        for (var member = 0; member < frame.Layout.Count(aggregate.Index); member++)
        {
            current[aggregate.Index.Number] = member;
            if (aggregate.Filter is not null) Numeric(aggregate.Filter);
            if (aggregate.Term is null) continue;
            if (aggregate.Filter is null || Probe(aggregate.Filter) == 1) terms.Add(Numeric(aggregate.Term));
        }

        insideAggregate--;
        if (terms.Count == 1) return terms[0];

        var isWrittenOut = terms.Count is > 0 and <= MostTermsShown && insideAggregate == 0;
        return isWrittenOut
            ? new OperationTerm(OperatorOf(aggregate.Fold), terms)
            : values.TermOf(Probe(aggregate), aggregate.Type, UnitOf(aggregate));
    }

    private CallTerm Look(Lookup table)
    {
        var term = new CallTerm("table", [Numeric(table.Key)]);
        var key = Probe(table.Key);
        var row = Arithmetic.Row(key, [.. table.Rows.Select(cells => Probe(cells.Key))], table.Match);
        if (double.IsNaN(key) || row < 0) return term;

        Arms.Add((table, row));
        var between = table.Match == TableMatch.Linear && !Tolerance.Same(key, Probe(table.Rows[row].Key));
        Row = between ? $"between the rows {KeyOf(row)} and {KeyOf(row + 1)}" : $"row {KeyOf(row)}";
        return term;

        string KeyOf(int position) => TermText.Of(Terms.Of(table.Rows[position].Key));
    }
}
