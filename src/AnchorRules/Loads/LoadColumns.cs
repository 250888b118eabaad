using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Tables.Cells;
using AnchorRules.Tables.Files;
using AnchorRules.Tables.Readers;
using AnchorRules.Threading;

namespace AnchorRules.Loads;

/// <summary>Tells the reader of tables, which knows no rules, what the loads of a rule set consist of.</summary>
internal static class LoadColumns
{
    public static List<LoadColumn> Of(RuleSet rules) => [.. rules.LoadInputs.Select(input => Of(input, rules.Words))];

    /// <summary>Reads the header of a table.</summary>
    /// <param name="file">The opened source.</param>
    /// <param name="source">What the user says about it.</param>
    /// <param name="rules">The rule set.</param>
    /// <param name="library">Knows the components of other rule sets, which this one cannot allow for.</param>
    /// <param name="cancel">Stops all reading of the table.</param>
    public static LoadTable Open(
        TableFile file, LoadSource source, RuleSet rules, RuleLibrary library, CancellationToken cancel)
    {
        var columns = Of(rules);
        var options = source.Options with
        {
            ForeignColumns = () => Interruptible.Run(() => Beyond(columns, library), cancel),
        };
        return new LoadTable(file, columns, options, cancel);
    }

    /// <summary>A table gives 0 for a column that it lacks, which is only safe where a case would get 0 too.</summary>
    public static IEnumerable<Problem> Lacking(LoadTable table, string file, RuleSet rules) =>
        from input in rules.LoadInputs
        let name = input.Input!.Path.Name
        where table.AbsentColumns.Contains(name) && DefaultOf(input, rules.Words) != 0
        select new Place(file, 0, name).Problem(
            Codes.Missing,
            "the table has no column for this, and the rules do not take it as 0",
            $"add the column ({input.Title})");

    /// <summary>A choice or a boolean of a row, as a case gives it.</summary>
    public static InputValue ValueOf(this LoadWords words, double value)
    {
        var word = words.Of(value);
        return word.Truth is { } truth ? (InputValue)truth : word.Text;
    }

    private static double DefaultOf(Quantity input, ChoiceTable words) =>
        input.Input!.Default is { } fallback ? InputReader.Read(fallback, input, words, []) : Slot.Missing;

    private static LoadColumn Of(Quantity input, ChoiceTable numbers)
    {
        var name = input.Input!.Path.Name;
        var aliases = input.Source.Texts("aliases");
        if (input.Type.Kind == DataKind.Number) return new(name, input.Unit, aliases);

        List<LoadWord> words = input.Type.Kind == DataKind.Choice
            ? [.. input.Type.Choices!.Select(choice => new LoadWord(choice, numbers[choice]))]
            : [.. LoadWords.Booleans];
        if (input.Input.NotApplicable is { } word) words.Add(new LoadWord(word, Slot.NotApplicable));

        // Reports head the column with its label, so people will too.
        return new(name, input.Unit, [.. aliases, input.Title])
        {
            Words = new LoadWords(words, DefaultOf(input, numbers)),
        };
    }

    /// <summary>The choices and booleans that other rule sets give a load, beyond its own columns.</summary>
    private static List<LoadColumn> Beyond(List<LoadColumn> own, RuleLibrary library)
    {
        var inputs = (library.OtherShapes?.Invoke() ?? []).SelectMany(shape => shape.Inputs)
            .Where(input => input is { PerLoad: true, Type.Kind: not DataKind.Number })
            .Where(input => own.TrueForAll(column => column.Name != input.Input!.Path.Name))
            .ToList();
        var words = new ChoiceTable();
        words.Add(inputs.SelectMany(input => input.Type.Choices ?? []));
        return inputs.ConvertAll(input => Of(input, words));
    }
}
