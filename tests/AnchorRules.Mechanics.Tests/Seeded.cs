using CsCheck;

namespace AnchorRules.Mechanics.Tests;

internal static class Seeded
{
    /// <summary>Checks a property on the same inputs in every run. CsCheck's own seed fixes only the first.</summary>
    public static void ForAll<T>(this Gen<T> inputs, Action<T> check, int count = 500)
    {
        var random = new PCG(1, 2026);
        for (var i = 0; i < count; i++) check(inputs.Generate(random, null, out _));
    }

    /// <summary>Multiples of a step, so that rows, ties and zeros come up often.</summary>
    public static Gen<double> Steps(int most, double step) => Gen.Int[-most, most].Select(i => i * step);

    public static void Near(ReadOnlySpan<double> expected, ReadOnlySpan<double> actual, double within)
    {
        Assert.Equal(expected.Length, actual.Length);
        for (var i = 0; i < expected.Length; i++) Assert.Equal(expected[i], actual[i], within);
    }
}
