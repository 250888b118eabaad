using AnchorRules.Engine;

namespace AnchorRules.Reports;

/// <summary>One input of the loads, and what a report says of it.</summary>
/// <param name="Plan">The case.</param>
/// <param name="Position">Where a load holds its value.</param>
internal sealed record LoadComponent(Plan Plan, int Position)
{
    public Quantity Input => Plan.Rules.LoadInputs[Position];

    public bool IsNumber => Input.Type.Kind == DataKind.Number;

    public static IEnumerable<LoadComponent> AllOf(Plan plan) =>
        plan.Rules.LoadInputs.Select((_, position) => new LoadComponent(plan, position));

    /// <summary>A number is worth stating unless it is 0, and a choice or a boolean unless it is the default.</summary>
    public bool IsWorthStating(Load load) =>
        IsNumber ? load.Values[Position] != 0 : !Slot.Is(load.Values[Position], Plan.Facts.Frame.Slots[Input.Number]);

    /// <summary>The value, without its unit.</summary>
    public string Text(Load load) =>
        new Values(Plan.Rules, Plan.Fixed).Of(load.Values[Position], Input.Type, Input.Unit) switch
        {
            double number => Wording.Number(number, 6),
            bool truth => truth ? "yes" : "no",
            string word => word,
            _ => Input.Input!.NotApplicable ?? "",
        };
}
