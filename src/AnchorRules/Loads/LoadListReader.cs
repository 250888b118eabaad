using System.Globalization;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;
using AnchorRules.Tables.Readers;
using static System.FormattableString;

namespace AnchorRules.Loads;

/// <summary>Reads the rows of a table as loads that a case can hold.</summary>
internal static class LoadListReader
{
    /// <summary>The loads as they were typed, without the components that the table has no column for.</summary>
    public static LoadList Read(LoadSource source, RuleSet rules, RuleLibrary library, CancellationToken cancel)
    {
        if (rules.LoadInputs.Count == 0)
        {
            throw new Place(source.Path).Refusal(
                Codes.NotCovered, $"{rules.Info.Name} takes no loads", "choose another rule set");
        }

        using var file = source.Open(cancel);
        var table = LoadColumns.Open(file, source, rules, library, cancel);
        if (LoadColumns.Lacking(table, source.Path, rules).ToList() is [_, ..] lacking)
            throw new InputException(lacking);

        var loads = LoadsOf(table, rules, table.AbsentColumns, AsTyped).Take(Limits.Loads + 1).ToList();
        if (loads.Count <= Limits.Loads) return new LoadList(loads, table.Notes);
        throw new Place(source.Path).Refusal(
            Codes.Limit, Invariant($"there are more than {Limits.Loads:N0} loads"), "check them as a table");
    }

    /// <summary>The loads with every number, each of which reads back to the bits that the table gave.</summary>
    public static List<LoadCase> ReadExactly(LoadSource source, RuleSet rules, CancellationToken cancel)
    {
        using var file = source.Open(cancel);
        var table = new LoadTable(file, LoadColumns.Of(rules), source.Options, cancel);
        return [.. LoadsOf(table, rules, leftOut: [], Exactly)];
    }

    private static IEnumerable<LoadCase> LoadsOf(
        LoadTable table, RuleSet rules, IReadOnlyList<string> leftOut, Func<double, Unit, InputValue> numberOf)
    {
        var columns = LoadColumns.Of(rules).Index().Where(column => !leftOut.Contains(column.Item.Name)).ToList();
        return table.Read().SelectMany(batch => Enumerable.Range(0, batch.Count).Select(row => LoadOf(batch, row)));

        LoadCase LoadOf(LoadBatch batch, int row)
        {
            var components = new OrderedDictionary<string, InputValue>();
            foreach (var (slot, column) in columns)
            {
                if (batch.IsDefault(row, slot)) continue;
                var value = batch.Row(row)[slot];
                components[column.Name] = column.Words?.ValueOf(value) ?? numberOf(value, column.Unit);
            }

            return new LoadCase(batch.Names[row], components);
        }
    }

    /// <summary>Takes off what the way through N and mm adds in the sixteenth digit.</summary>
    private static InputValue AsTyped(double value, Unit unit)
    {
        var digits = unit.FromBase(value).ToString("G15", CultureInfo.InvariantCulture);
        return double.Parse(digits, CultureInfo.InvariantCulture) + 0.0;
    }

    /// <summary>In the usual unit if that can hold the value, else in the engine's.</summary>
    private static InputValue Exactly(double value, Unit unit)
    {
        var usual = unit.FromBase(value);
        return unit.ToBase(usual) == value ? usual : new InputValue(value, Unit.Base(unit.Dimension).Name);
    }
}
