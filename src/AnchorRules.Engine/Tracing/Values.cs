namespace AnchorRules.Engine;

/// <summary>Turns the slots of a frame back into values that people and programs can read.</summary>
internal sealed class Values(RuleSet rules, Frame frame)
{
    public static StepState StateOf(double slot) =>
        !double.IsNaN(slot) || Slot.Is(slot, Slot.Unbounded) ? StepState.Value
        : Slot.Is(slot, Slot.NotApplicable) ? StepState.NotApplicable
        : Slot.Is(slot, Slot.Missing) ? StepState.Missing
        : StepState.Error;

    public static double? NumberOf(double slot, Unit unit) => double.IsNaN(slot) ? null : unit.FromBase(slot) + 0.0;

    public object? Of(double slot, DataType type, Unit unit) => double.IsNaN(slot) ? null : type.Kind switch
    {
        DataKind.Number => NumberOf(slot, unit),
        DataKind.Boolean => slot == 1,
        DataKind.Choice => rules.Words[slot],
        DataKind.Text => frame.Objects[(int)slot],
        _ => Array.ConvertAll((double[])frame.Objects[(int)slot], unit.FromBase),
    };

    public Term TermOf(double slot, DataType type, Unit unit, int digits = NumberText.Digits) => Of(slot, type, unit) switch
    {
        double number => new NumberTerm(NumberText.Format(number, digits), unit),
        bool truth => Terms.Truth(truth),
        string word => new WordTerm(type.Kind == DataKind.Choice ? $"'{word}'" : word),
        double[] list => new WordTerm(unit.WithName($"[{string.Join(", ", list.Select(item => NumberText.Format(item, digits)))}]")),
        _ => new WordTerm(StateOf(slot) switch
        {
            StepState.Value => "∞",
            StepState.NotApplicable => "not applicable",
            StepState.Missing => "missing",
            _ => "not computable",
        }),
    };

    public string Display(Instance instance, int digits = NumberText.Digits)
    {
        var (slot, quantity) = (frame[instance], instance.Quantity);
        if (Slot.Is(slot, Slot.NotApplicable) && (quantity.Input ?? quantity.Given?.Target.Input)?.NotApplicable is { } word) return word;
        if (quantity.Role == Role.Check && StateOf(slot) == StepState.Value) return NumberText.Percent(NumberOf(slot, Unit.One));
        return Of(slot, quantity.Type, quantity.Unit) switch
        {
            string text => text,
            double number when quantity.Input?.Prefix is { } prefix => prefix + NumberText.Format(number, digits),
            _ => TermText.Of(TermOf(slot, quantity.Type, quantity.Unit, quantity.Role == Role.Input ? Math.Max(digits, 6) : digits)),
        };
    }

    /// <summary>With more digits than a trace has, so that a broken limit does not look kept.</summary>
    public string Fill(Template text, int[] current) => text.Fill(reference => Display(Instance.Of(reference, current), 5));
}
