using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;

namespace AnchorRules.Engine.Tracing;

/// <summary>Turns the slots of a frame back into values that people and programs can read.</summary>
internal sealed class SlotFormatter(RuleSet rules, Frame frame)
{
    /// <summary>An input is shown as it was given, and not rounded like a result.</summary>
    public const int InputDigits = 6;

    /// <summary>More than a trace has, so that a broken limit does not look kept.</summary>
    private const int MessageDigits = 5;

    public static StepState StateOf(double slot)
    {
        if (!double.IsNaN(slot) || Slot.Is(slot, Slot.Unbounded)) return StepState.Value;
        if (Slot.Is(slot, Slot.NotApplicable)) return StepState.NotApplicable;
        return Slot.Is(slot, Slot.Missing) ? StepState.Missing : StepState.Error;
    }

    public static double? NumberOf(double slot, Unit unit) => double.IsNaN(slot) ? null : unit.FromBase(slot) + 0.0;

    public object? ValueOf(double slot, DataType type, Unit unit)
    {
        if (double.IsNaN(slot)) return null;
        return type.Kind switch
        {
            DataKind.Number => NumberOf(slot, unit),
            DataKind.Boolean => slot == 1,
            DataKind.Choice => rules.Words[slot],
            DataKind.Text => frame.Objects[(int)slot],
            _ => Array.ConvertAll((double[])frame.Objects[(int)slot], unit.FromBase),
        };
    }

    public Term TermOf(double slot, DataType type, Unit unit, int digits = NumberText.Digits) =>
        ValueOf(slot, type, unit) switch
        {
            double number => new NumberTerm(NumberText.Format(number, digits), unit),
            bool truth => Terms.Truth(truth),
            string word => new WordTerm(type.Kind == DataKind.Choice ? $"'{word}'" : word),
            double[] list => new WordTerm(unit.WithName(ListText(list, digits))),
            _ => new WordTerm(StateText(slot)),
        };

    public string Display(Instance instance, int digits = NumberText.Digits)
    {
        var slot = frame[instance];
        var quantity = instance.Quantity;
        var input = quantity.Input ?? quantity.Given?.Target.Input;
        if (Slot.Is(slot, Slot.NotApplicable) && input?.NotApplicable is { } word) return word;
        if (quantity.Role == Role.Check && StateOf(slot) == StepState.Value)
        {
            return NumberText.Percent(NumberOf(slot, Unit.One));
        }

        var termDigits = quantity.Role == Role.Input ? Math.Max(digits, InputDigits) : digits;
        return ValueOf(slot, quantity.Type, quantity.Unit) switch
        {
            string text => text,
            double number when quantity.Input?.Prefix is { } prefix => prefix + NumberText.Format(number, digits),
            _ => TermText.Of(TermOf(slot, quantity.Type, quantity.Unit, termDigits)),
        };
    }

    public string Fill(Template text, int[] current) =>
        text.Fill(reference => Display(Instance.Of(reference, current), MessageDigits));

    private static string ListText(double[] list, int digits) =>
        $"[{string.Join(", ", list.Select(item => NumberText.Format(item, digits)))}]";

    private static string StateText(double slot) => StateOf(slot) switch
    {
        StepState.Value => "∞",
        StepState.NotApplicable => "not applicable",
        StepState.Missing => "missing",
        _ => "not computable",
    };
}
