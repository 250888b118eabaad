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
        var boundaries = limits.Concat(BoundsOf(input)).Append(0).Distinct().Order().ToList();
        var samples = Counts.IsCount(node) ? boundaries.SelectMany(WholeNumbersAround) : NumbersAround(boundaries);
        return [.. samples.Distinct().Order().Where(IsPossible)];

        bool IsPossible(double value) => input is null ? IsLikely(value) : InputReader.OutOfRange(value, input) is null;
    }

    public string Describe(double value, ChoiceTable words) => node?.Type.Kind switch
    {
        null => name.Replace(" ? ", $" {SignOf(value)} ", StringComparison.Ordinal),
        DataKind.Boolean => value == 1 ? name : $"not {name}",
        DataKind.Choice => $"{name} = '{words[value]}'",
        _ when node is Reference known => $"{name} = {known.Target.Unit.Format(value, 6)}",
        _ => $"{name} = {unit.Format(value, 6)}",
    };

    private static string SignOf(double order) => order switch
    {
        < 0 => "<",
        > 0 => ">",
        _ => "=",
    };

    private static IEnumerable<double> BoundsOf(Quantity? input)
    {
        if (input?.Input is not { } rule) yield break;
        if (rule.Min is { } min) yield return input.Unit.ToBase(min);
        if (rule.Max is { } max) yield return input.Unit.ToBase(max);
    }

    private static double[] WholeNumbersAround(double boundary) =>
        [Math.Ceiling(boundary) - 1, Math.Round(boundary), Math.Floor(boundary) + 1];

    private IEnumerable<double> NumbersAround(List<double> boundaries)
    {
        var midpoints = boundaries.Zip(boundaries.Skip(1), (low, high) => (low + high) / 2);
        return [.. boundaries, .. midpoints, boundaries[0] - unit.Scale, boundaries[^1] + unit.Scale];
    }

    /// <summary>
    /// The range of a computed number is not known. It is taken to be positive unless a condition suggests otherwise.
    /// </summary>
    private bool IsLikely(double value) => value > 0 || mayBeNegative || (value == 0 && limits.Contains(0));
}
