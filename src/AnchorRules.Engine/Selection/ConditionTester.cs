namespace AnchorRules.Engine;

/// <summary>Evaluates conditions over the facts that NRules matched. It sees nothing else of the anchorage.</summary>
internal sealed class ConditionTester(Program program, Layout layout)
{
    private readonly Frame frame = new(layout);

    public Finding Test(Quantity condition, KnownValue[] facts)
    {
        foreach (var fact in facts) fact.Slots.CopyTo(frame.Run(fact.Quantity));
        program.Run(condition, frame);
        return new Finding(condition, frame.Run(condition).ToArray());
    }
}
