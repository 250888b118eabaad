using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;

namespace AnchorRules.Authoring.Linting;

/// <summary>Something that conditions test, with one value from each range that they can tell apart.</summary>
/// <param name="name">It in the words of the rule file.</param>
/// <param name="node">Its formula; null for the order of two numbers, which is -1, 0 or 1.</param>
/// <param name="inputs">The inputs that decide it.</param>
internal sealed class Unknown(string name, Node? node, HashSet<string> inputs)
{
    private readonly SortedSet<double> limits = [];
    private bool mayBeNegative;
    private Unit unit = Unit.One;

    public HashSet<string> Inputs => inputs;

    public void CompareWith(Operator op, double limit, Unit shownIn)
    {
        limits.Add(limit);
        mayBeNegative |= limit < 0 || (limit == 0 && op is Operator.Less or Operator.AtLeast);
        if (shownIn != Unit.One) unit = shownIn;
    }

    public List<double> Values(ChoiceTable words)
    {
        if (node is null) return [-1, 0, 1];
        if (node.Type.Kind == DataKind.Boolean) return [0, 1];
        if (node.Type.Choices is { } choices) return [.. choices.Select(word => words[word])];

        var input = node is Reference { Target: { Input: not null } declared } ? declared : null;
        var bounds = new[] { input?.Input!.Min, input?.Input!.Max }.OfType<double>().Select(bound => input!.Unit.ToBase(bound));
        var marks = limits.Concat(bounds).Append(0).Distinct().Order().ToList();
        var values = Counts.IsCount(node)
            ? marks.SelectMany(mark => (double[])[Math.Ceiling(mark) - 1, Math.Round(mark), Math.Floor(mark) + 1])
            : marks.Concat(marks.Zip(marks.Skip(1), (low, high) => (low + high) / 2)).Append(marks[0] - unit.Scale).Append(marks[^1] + unit.Scale);
        return [.. values.Distinct().Order().Where(value => input is null ? IsLikely(value) : InputReader.OutOfRange(value, input) is null)];
    }

    public string Describe(double value, ChoiceTable words) => node?.Type.Kind switch
    {
        null => name.Replace(" ? ", value < 0 ? " < " : value > 0 ? " > " : " = ", StringComparison.Ordinal),
        DataKind.Boolean => value == 1 ? name : $"not {name}",
        DataKind.Choice => $"{name} = '{words[value]}'",
        _ => $"{name} = {(node is Reference known ? known.Target.Unit : unit).Format(value, 6)}",
    };

    /// <summary>The range of a computed number is not known. It is taken to be positive unless a condition suggests otherwise.</summary>
    private bool IsLikely(double value) => value > 0 || mayBeNegative || (value == 0 && limits.Contains(0));
}
