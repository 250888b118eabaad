using AnchorRules.Engine;

namespace AnchorRules;

/// <summary>A component of a load that a table may hold.</summary>
/// <param name="Name">Its name in the rule set.</param>
/// <param name="Unit">The unit of numbers for which the table states none.</param>
/// <param name="Aliases">Other names for it, without decoration such as a subscript for "design value".</param>
internal sealed record LoadColumn(string Name, Unit Unit, params IReadOnlyList<string> Aliases)
{
    /// <summary>What its cells may say, if it is a choice or a boolean; null for a number.</summary>
    public LoadWords? Words { get; init; }

    public static LoadColumn Of(Quantity input, Words words)
    {
        var name = input.Input!.Path.Name;
        var aliases = input.Source.Texts("aliases");
        if (input.Type.Kind == DataKind.Number) return new(name, input.Unit, aliases);

        // Reports head the column with its label, so people will too.
        return new(name, input.Unit, [.. aliases, input.Title]) { Words = new LoadWords(input, words) };
    }

    /// <summary>The choices and booleans that other rule sets give a load, beyond its own columns.</summary>
    public static List<LoadColumn> Beyond(IReadOnlyList<LoadColumn> own, IEnumerable<Shape> others)
    {
        var inputs = others.SelectMany(shape => shape.Inputs)
            .Where(input => input is { PerLoad: true, Type.Kind: not DataKind.Number })
            .Where(input => own.All(column => column.Name != input.Input!.Path.Name))
            .ToList();
        var words = new Words();
        words.Add(inputs.SelectMany(input => input.Type.Choices ?? []));
        return inputs.ConvertAll(input => Of(input, words));
    }
}
