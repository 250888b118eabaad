using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Tables.Readers;

namespace AnchorRules.Loads;

/// <summary>Reads the loads of a program against the components that a rule set declares. Not thread-safe.</summary>
internal sealed class LoadCaseReader
{
    private const int BatchSize = 1024;

    private readonly RuleSet rules;
    private readonly string file;
    private readonly double[] defaults;
    private readonly Dictionary<string, int> slots = [];
    private readonly ProblemList problems = new();
    private List<LoadCase>? kept = [];
    private int count;

    public LoadCaseReader(Plan plan, string file)
    {
        rules = plan.Rules;
        this.file = file;
        defaults = [.. rules.LoadInputs.Select(input => plan.Facts.Frame.Slots[input.Number])];
        foreach (var (slot, input) in rules.LoadInputs.Index())
        {
            foreach (var name in input.Input!.Spellings.Prepend(input.Input.Path.Name)) slots.TryAdd(name, slot);
        }
    }

    /// <summary>The loads so far; null once they are more than a record holds.</summary>
    public IReadOnlyList<LoadCase>? Kept => kept;

    /// <summary>Enumerates the loads once. The line of a row is the position of its load.</summary>
    /// <exception cref="InputException">There is no load, or one cannot be used.</exception>
    public IEnumerable<LoadBatch> Read(IEnumerable<LoadCase> loads, CancellationToken cancel)
    {
        foreach (var chunk in loads.Select(load => PassOn(load, cancel)).Chunk(BatchSize)) yield return BatchOf(chunk);

        // A source that heeds the same token may simply have ended early.
        cancel.ThrowIfCancellationRequested();
        if (count == 0)
            throw new Place(file, 0, CasePath.Loads).Refusal(Codes.Missing, "there is no load", "give at least one");
    }

    private static LoadCase PassOn(LoadCase load, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        return load;
    }

    private LoadBatch BatchOf(LoadCase[] loads)
    {
        var width = defaults.Length;
        var values = new double[loads.Length * width];
        var defaulted = new bool[values.Length];
        var positions = new int[loads.Length];
        for (var row = 0; row < loads.Length; row++)
        {
            Read(loads[row], values.AsSpan(row * width, width), defaulted.AsSpan(row * width, width));
            problems.ThrowIfAny();
            positions[row] = count;
            count++;
        }

        if (count > Limits.Loads) kept = null;
        kept?.AddRange(loads);
        var names = Array.ConvertAll(loads, load => load.Name);
        return new LoadBatch(loads.Length, width, names, positions, values) { Defaulted = defaulted };
    }

    private void Read(LoadCase load, Span<double> values, Span<bool> defaulted)
    {
        var place = LoadJson.PlaceOf(file, count);
        LoadJson.RequireNumber(load, place);
        defaults.CopyTo(values);
        defaulted.Fill(true);
        foreach (var (name, value) in load.Components)
        {
            if (!slots.TryGetValue(name, out var slot))
            {
                problems.Add(Unknown(name, place));
            }
            else if (!defaulted[slot])
            {
                problems.Add(Codes.Duplicate, place.Child(name), "another spelling gives this too", "keep one of them");
            }
            else
            {
                values[slot] = ValueOf(value, rules.LoadInputs[slot], place, name);
                defaulted[slot] = false;
            }
        }
    }

    private double ValueOf(InputValue value, Quantity input, Place load, string name)
    {
        try
        {
            return InputReader.Read(value.ToJson(load), input, rules.Words, []);
        }
        catch (InputException refusal)
        {
            foreach (var fault in refusal.Problems) problems.Add(fault.Code, load.Child(name), fault.Cause, fault.Mend);
            return Slot.Error;
        }
    }

    // No single name is suggested: one letter tells two axes apart, and a guess would be copied without thought.
    private Problem Unknown(string name, Place load) => load.Child(name).Problem(
        Codes.UnknownKey,
        $"a load of {rules.Info.Name} has no such component",
        $"use one of {string.Join(", ", rules.LoadInputs.Select(input => input.Input!.Path.Name))}");
}
