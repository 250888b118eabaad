using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Engine.Selection;

/// <summary>Evaluates conditions over the facts that NRules matched. It sees nothing else of the anchorage.</summary>
internal sealed class ConditionTester(CompiledRules compiled, Layout layout)
{
    private readonly Frame frame = new(layout);

    public Finding Test(Quantity condition, KnownValue[] facts)
    {
        foreach (var fact in facts) fact.Slots.CopyTo(frame.SlotsOf(fact.Quantity));
        compiled.Run(condition, frame);
        return new Finding(condition, frame.SlotsOf(condition).ToArray());
    }
}
