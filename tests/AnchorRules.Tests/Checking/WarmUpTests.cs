using AnchorRules.Checking;

namespace AnchorRules.Tests;

/// <summary>The tool never waits for the warm-up, so a fault in it would only show as a slower start.</summary>
public class WarmUpTests
{
    // 1 kN against min(1 kN + 1 kN, 4 kN) / 1.5.
    [Fact]
    public void Run_Sample_GoesAllTheWayToACheck() => Assert.Equal(0.75, WarmUp.Run()!.Value, 12);
}
