using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;

namespace AnchorRules.Engine.Formulas;

/// <summary>A part of a formula, with its names resolved and its type known.</summary>
internal abstract class Node(DataType type)
{
    public DataType Type { get; } = type;

    public virtual IEnumerable<Node> Children => [];

    /// <summary>This node and all below it, each before its children.</summary>
    public List<Node> Walk()
    {
        var nodes = new List<Node>();
        Collect(this);
        return nodes;

        void Collect(Node node)
        {
            nodes.Add(node);
            foreach (var child in node.Children) Collect(child);
        }
    }

    public IEnumerable<Quantity> Reads() => Walk().OfType<Reference>().Select(reference => reference.Target);
}

/// <summary>A number as written, with its unit; a word; or true or false.</summary>
internal sealed class Constant(DataType type, double written, Unit unit, Site site, string? word = null) : Node(type)
{
    public double Written { get; } = written;

    public Unit Unit { get; } = unit;

    public string? Word { get; } = word;

    public Site Site { get; } = site;

    /// <summary>A bare 0 suits every unit.</summary>
    public bool IsBareZero => Type.Kind == DataKind.Number && Written == 0 && Unit == Unit.One;
}

/// <summary>The value of a quantity for the current members of <see cref="Indices"/>, which follow its scope.</summary>
internal sealed class Reference(Quantity target, IReadOnlyList<IndexVariable> indices, Unit? empiricalUnit = null)
    : Node(empiricalUnit is null ? target.Type : DataType.Dimensionless)
{
    public Quantity Target { get; } = target;

    public IReadOnlyList<IndexVariable> Indices { get; } = indices;

    /// <summary>In an empirical formula, the unit in which the value enters as a plain number.</summary>
    public Unit? EmpiricalUnit { get; } = empiricalUnit;
}

/// <summary>The current member of an index: its name, or its number.</summary>
internal sealed class Member(IndexVariable index, double[]? wordNumbers) : Node(index.Collection.Type)
{
    public IndexVariable Index { get; } = index;

    /// <summary>For a collection with names, the number of each as a word.</summary>
    public double[]? WordNumbers { get; } = wordNumbers;
}

/// <summary>The order matters: the comparisons stand together, and all from <see cref="If"/> on are called.</summary>
internal enum Operator
{
    Add, Subtract, Multiply, Divide, Negate,
    Less, AtMost, Greater, AtLeast, Equal, NotEqual,
    And, Or, Not, If,
    Min, Max, Abs, Sqrt, Pow, Hypot, Exp, Ln, Sin, Cos, Atan2, Floor, Ceiling, Round, Pi,
    Given, Applies, Else,
}

internal sealed class Operation(DataType type, Operator op, IReadOnlyList<Node> operands, Site site) : Node(type)
{
    public Operator Operator { get; } = op;

    public IReadOnlyList<Node> Operands { get; } = operands;

    public Site Site { get; } = site;

    public override IEnumerable<Node> Children => Operands;
}

internal enum Fold
{
    Sum, Count, Highest, Lowest, Any, All,
}

/// <summary>
/// A term folded over the members of an index for which <see cref="Filter"/> holds. A count has no term.
/// </summary>
internal sealed class Aggregate(DataType type, Fold fold, IndexVariable index, Node? term, Node? filter) : Node(type)
{
    public Fold Fold { get; } = fold;

    public IndexVariable Index { get; } = index;

    public Node? Term { get; } = term;

    public Node? Filter { get; } = filter;

    /// <summary>If it only reads the value for one member, the word that names it.</summary>
    public Node? Key { get; init; }

    public override IEnumerable<Node> Children => new[] { Term, Filter }.OfType<Node>();
}

/// <summary>The plain result of an empirical formula, taken as a number of <see cref="Unit"/>.</summary>
internal sealed class Empirical(Node formula, Unit unit) : Node(DataType.Number(unit.Dimension))
{
    public Node Formula { get; } = formula;

    public Unit Unit { get; } = unit;

    public override IEnumerable<Node> Children => [Formula];
}

internal enum TableMatch
{
    Exact,

    /// <summary>The last row whose key is not above the value.</summary>
    Floor,

    /// <summary>The first row whose key is not below the value.</summary>
    Ceiling,

    /// <summary>Interpolated between the rows on either side.</summary>
    Linear,
}

/// <summary>A value from a table. A key that no row covers is an error.</summary>
internal sealed class Lookup(
    DataType type,
    Node key,
    TableMatch match,
    IReadOnlyList<(Constant Key, Constant Value)> rows) : Node(type)
{
    public Node Key { get; } = key;

    public TableMatch Match { get; } = match;

    public IReadOnlyList<(Constant Key, Constant Value)> Rows { get; } = rows;

    public override IEnumerable<Node> Children => [Key];
}
