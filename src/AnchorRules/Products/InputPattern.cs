using System.Globalization;
using System.Text.RegularExpressions;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Products;

/// <summary>
/// A key of <c>holdsFor</c>: an input, and which of its values are meant. A name or a position picks one, as in
/// <c>a.left</c> and <c>a[0].x</c>; <c>a.{side}</c> and <c>a[].x</c> mean all.
/// </summary>
/// <param name="Input">The input.</param>
/// <param name="Members">For each index of its scope, the member that is picked, or null for all.</param>
/// <param name="Item">For a list of numbers, the position that is picked, or null for all.</param>
internal sealed record InputPattern(Quantity Input, IReadOnlyList<int?> Members, int? Item)
{
    private const string Position = @"\[([0-9]{0,6})\]";

    /// <exception cref="InputException">The rule set has no such input.</exception>
    public static InputPattern Find(string key, RuleSet rules, Place place)
    {
        foreach (var input in rules.Inputs)
        {
            if (Of(key, input) is { } found) return found;
        }

        throw place.Refusal(
            Codes.UnknownName,
            $"{rules.Info.Name} has no such input",
            Spelling.Mend(key, Keys(rules.Shape, ""), "write the path of an input, such as member.h or loads[].N"));
    }

    /// <summary>None if the case has no item at the position that is picked.</summary>
    public List<Instance> Instances(Layout layout) => [.. layout.Instances(Input).Where(IsPicked)];

    private bool IsPicked(Instance instance) =>
        Members.Index().All(pick => pick.Item is null || pick.Item == instance.Members[pick.Index]);

    private static InputPattern? Of(string key, Quantity input)
    {
        if (!key.StartsWith(input.Input!.Path.Steps[0].Text, StringComparison.Ordinal)) return null;
        var match = Regex.Match(key, Expression(input));
        if (!match.Success) return null;
        var picks = match.Groups.Values.Skip(1).Select(group => group.Value).ToList();
        var members = input.Scope.Select((index, i) => Picked(picks[i], index.Collection.Names));
        return new(input, [.. members], input.Type.Kind == DataKind.List ? Picked(picks[^1], null) : null);
    }

    /// <summary>Has a group for each index of the scope, then one for the position in a list of numbers.</summary>
    private static string Expression(Quantity input)
    {
        var expression = "";
        var indices = new Queue<IndexVariable>(input.Scope);
        foreach (var step in input.Input!.Path.Steps)
        {
            IReadOnlyList<string> names = [];
            if (step.Kind is StepKind.EachName or StepKind.EachItem && indices.Count > 0)
                names = indices.Dequeue().Collection.Names ?? [];

            expression += step.Kind switch
            {
                StepKind.Key when expression.Length == 0 => step.Text,
                StepKind.Key => $@"\.{step.Text}",
                StepKind.Position => $@"\[{step.Text}\]",
                StepKind.EachItem => input.PerLoad ? @"\[\]" : Position,
                _ => $@"\.(?:\{{{step.Text}\}}|({string.Join('|', names.Select(Regex.Escape))}))",
            };
        }

        return input.Type.Kind == DataKind.List ? $@"^{expression}(?:{Position})?\z" : $@"^{expression}\z";
    }

    private static int? Picked(string text, IReadOnlyList<string>? names)
    {
        if (text.Length == 0) return null;
        return names?.ToList().IndexOf(text) ?? int.Parse(text, CultureInfo.InvariantCulture);
    }

    /// <summary>The keys to suggest, with each name of a collection written out.</summary>
    private static IEnumerable<string> Keys(CaseShape shape, string path)
    {
        if (shape.Input is not null) return [path.TrimStart('.')];
        return shape.IsList
            ? shape.Children.SelectMany(child => Keys(child.Shape, $"{path}[{child.Step.Text}]"))
            : shape.Keys.SelectMany(key => Keys(key.Shape, $"{path}.{key.Key}"));
    }
}
