namespace AnchorRules.Engine;

/// <summary>
/// Follows one evaluation of a formula after the fact: its form with numbers, what it read, and which limits took effect.
/// Like the evaluation, it passes over the arm of an <c>if</c> that was not taken. It calculates only by probing the program.
/// </summary>
internal sealed class FormulaWalk(Program program, Frame frame, int[] current)
{
    private const int MostTermsShown = 8;

    private readonly Values values = new(program.Rules, frame);
    private HashSet<int>? readInAggregates;
    private int insideAggregate;

    /// <summary>The instances read, in order. Repeats are kept, except in aggregates, where they can run to millions.</summary>
    public List<Instance> Reads { get; } = [];

    /// <summary>The inputs whose presence alone was tested.</summary>
    public List<Instance> Tested { get; } = [];

    public List<string> LimitsInEffect { get; } = [];

    /// <summary>The arms taken of each <c>if</c>, <c>Else</c>, <c>Min</c> and <c>Max</c>, and the rows taken of a table.</summary>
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

    private double Probe(Node node) => program.Probe(node, frame, current);

    private Term Read(Reference reference)
    {
        var instance = Instance.Of(reference, current);
        if (insideAggregate == 0 || (readInAggregates ??= []).Add(instance.Address(frame.Layout))) Reads.Add(instance);
        var term = values.TermOf(
            frame[instance], reference.Target.Type, reference.PlainIn ?? reference.Target.Unit, reference.Target.Role == Role.Input ? 6 : NumberText.Digits);
        return reference.PlainIn is not null && term is NumberTerm number ? number with { Unit = Unit.One } : term;
    }

    private Term Apply(Operation operation)
    {
        var operands = operation.Operands;
        switch (operation.Operator)
        {
            case Operator.Given or Operator.Applies:
                var tested = Instance.Of((Reference)operands[0], current);
                (operation.Operator == Operator.Given ? Tested : Reads).Add(tested);
                return values.TermOf(Probe(operation), DataType.Boolean, Unit.One);
            case Operator.If:
                var condition = Numeric(operands[0]);
                var holds = Probe(operands[0]);
                return double.IsNaN(holds) ? condition : Arm(operation, holds == 1 ? 1 : 2);
            case Operator.Else:
                if (!Slot.Is(Probe(operands[0]), Slot.NotApplicable)) return Arm(operation, 0);
                Numeric(operands[0]);
                return Arm(operation, 1);
            case Operator.And or Operator.Or when Probe(operands[0]) is var first && first != (operation.Operator == Operator.And ? 1 : 0):
                return Numeric(operands[0]);
        }

        var term = new OperationTerm(operation.Operator, [.. operands.Select(Numeric)]);
        if (operation.Operator is Operator.Min or Operator.Max && Probe(operation) is var result && !double.IsNaN(result))
        {
            var winner = operands.TakeWhile(operand => Probe(operand) != result).Count();
            Arms.Add((operation, winner));
            if (insideAggregate == 0)
                LimitsInEffect.Add($"{TermText.Of(Terms.Symbolic(operands[winner]))} is the {(operation.Operator == Operator.Min ? "smallest" : "largest")}");
        }

        return term;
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
            if (aggregate.Term is not null && (aggregate.Filter is null || Probe(aggregate.Filter) == 1)) terms.Add(Numeric(aggregate.Term));
        }

        insideAggregate--;
        var op = aggregate.Fold switch
        {
            Fold.Sum => Operator.Add,
            Fold.Highest => Operator.Max,
            Fold.Lowest => Operator.Min,
            Fold.Any => Operator.Or,
            _ => Operator.And,
        };
        if (terms.Count == 1) return terms[0];
        if (terms.Count is > 0 and <= MostTermsShown && insideAggregate == 0) return new OperationTerm(op, terms);

        var unit = aggregate.Walk()
            .OfType<Reference>()
            .Select(reference => reference.Target.Unit)
            .FirstOrDefault(known => known.Dimension == aggregate.Type.Dimension);
        return values.TermOf(
            Probe(aggregate), aggregate.Type, aggregate.Type.Dimension == Dimension.None ? Unit.One : unit ?? Unit.Base(aggregate.Type.Dimension));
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
