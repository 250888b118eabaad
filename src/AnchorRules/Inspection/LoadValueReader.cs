using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;

namespace AnchorRules.Inspection;

/// <summary>Reads the components of a load, without evaluating it.</summary>
internal static class LoadValueReader
{
    public static List<LoadValue> Read(Plan plan, IReadOnlyList<double> slots) =>
        [.. plan.Rules.LoadInputs.Select((input, position) => Read(plan, input, slots[position]))];

    private static LoadValue Read(Plan plan, Quantity input, double slot)
    {
        var value = new SlotFormatter(plan.Rules, plan.AnchorageFrame).ValueOf(slot, input.Type, input.Unit);
        var isNumber = input.Type.Kind == DataKind.Number;
        var fallback = plan.Facts.Frame[new Instance(input, [])];
        return new LoadValue(new Variable(input), value ?? input.Input!.NotApplicable ?? "")
        {
            IsNeutral = isNumber ? slot == 0 : Slot.Is(slot, fallback),
            Action = ActionOf(input, plan.Rules.Presentation.Drawing.Load),
        };
    }

    private static LoadAction? ActionOf(Quantity input, LoadArrowInputs arrows)
    {
        if (input == arrows.Normal) return LoadAction.Normal;
        if (input == arrows.ShearX) return LoadAction.ShearX;
        if (input == arrows.ShearY) return LoadAction.ShearY;
        if (input == arrows.MomentX) return LoadAction.MomentX;
        if (input == arrows.MomentY) return LoadAction.MomentY;
        if (input == arrows.Torsion) return LoadAction.Torsion;
        return null;
    }
}
