namespace AnchorRules.Engine.Units;

/// <summary>What a number measures, as powers of length and force.</summary>
internal readonly record struct Dimension(double Length, double Force)
{
    public static Dimension None => default;

    public static Dimension operator *(Dimension a, Dimension b) => Of(a.Length + b.Length, a.Force + b.Force);

    public static Dimension operator /(Dimension a, Dimension b) => Of(a.Length - b.Length, a.Force - b.Force);

    public Dimension Pow(double exponent) => Of(Length * exponent, Force * exponent);

    public override string ToString() => (Length, Force) switch
    {
        (0, 0) => "a plain number",
        (1, 0) => "a length",
        (2, 0) => "an area",
        (0, 1) => "a force",
        (1, 1) => "a moment",
        (-2, 1) => "a stress",
        _ => FormattableString.Invariant($"a quantity in N^{Force:0.###}·mm^{Length:0.###}"),
    };

    private static Dimension Of(double length, double force) => new(Rounded(length), Rounded(force));

    // Adding 0 turns −0 into 0.
    private static double Rounded(double power) => Math.Round(power, 9) + 0.0;
}
