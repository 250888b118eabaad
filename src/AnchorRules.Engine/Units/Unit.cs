namespace AnchorRules.Engine;

/// <summary>A unit of measure. The engine holds every number in N and mm, and converts at its borders.</summary>
/// <param name="Name">The ASCII name, as in rule files and JSON results.</param>
/// <param name="Scale">One of this unit, in N and mm.</param>
/// <param name="Dimension">What it measures.</param>
internal sealed record Unit(string Name, double Scale, Dimension Dimension)
{
    private static readonly Unit[] Simple =
    [
        new("1", 1, new(0, 0)), new("%", 0.01, new(0, 0)), new("deg", Math.PI / 180, new(0, 0)),
        new("mm", 1, new(1, 0)), new("cm", 10, new(1, 0)), new("m", 1e3, new(1, 0)),
        new("mm2", 1, new(2, 0)), new("cm2", 1e2, new(2, 0)), new("m2", 1e6, new(2, 0)),
        new("mm3", 1, new(3, 0)), new("cm3", 1e3, new(3, 0)), new("mm4", 1, new(4, 0)),
        new("N", 1, new(0, 1)), new("daN", 10, new(0, 1)), new("kN", 1e3, new(0, 1)), new("MN", 1e6, new(0, 1)),
        new("Nmm", 1, new(1, 1)), new("Ncm", 10, new(1, 1)), new("Nm", 1e3, new(1, 1)), new("daNm", 1e4, new(1, 1)),
        new("kNmm", 1e3, new(1, 1)), new("kNcm", 1e4, new(1, 1)), new("kNm", 1e6, new(1, 1)), new("MNm", 1e9, new(1, 1)),
        new("kPa", 1e-3, new(-2, 1)), new("MPa", 1, new(-2, 1)), new("GPa", 1e3, new(-2, 1)),
    ];

    public static Unit One => Simple[0];

    public static IEnumerable<string> SimpleNames => Simple.Select(unit => unit.Name);

    /// <summary>The name as printed after a number; empty for a plain number.</summary>
    public string Display => Name switch
    {
        "1" => "",
        "deg" => "°",
        _ => Name.Replace('2', '²').Replace('3', '³').Replace('4', '⁴'),
    };

    /// <summary>The unit that the engine itself uses for a dimension.</summary>
    public static Unit Base(Dimension dimension) =>
        Array.Find(Simple, unit => unit.Scale == 1 && unit.Dimension == dimension)
        ?? new(FormattableString.Invariant($"N^{dimension.Force}·mm^{dimension.Length}"), 1, dimension);

    /// <summary>Reads a unit as a rule file spells it: a simple one, or one over another.</summary>
    public static Unit? Parse(string text) => Parse(text, name => Array.Find(Simple, unit => unit.Name == name));

    /// <summary>Reads a unit as people type it: <c>N/mm²</c>, <c>kN·m</c>, <c>KN</c>.</summary>
    public static Unit? ParseTyped(string text)
    {
        var plain = string.Concat(text.Replace('²', '2').Replace('³', '3').Where(c => !char.IsWhiteSpace(c) && !"·⋅*^.-".Contains(c)));

        // Only the letter case tells milli from mega, so MN must be spelt exactly.
        return Parse(plain == "°" ? "deg" : plain, name => Array.Find(Simple, unit =>
            unit.Name == name || (!unit.Name.StartsWith("MN", StringComparison.Ordinal) && unit.Name.Equals(name, StringComparison.OrdinalIgnoreCase))));
    }

    public double ToBase(double value) => value * Scale;

    public double FromBase(double value) => value / Scale;

    /// <summary>A value in N and mm, printed in this unit.</summary>
    public string Format(double value, int digits = NumberText.Digits) => WithName(NumberText.Format(FromBase(value), digits));

    public string WithName(string number) => Name switch
    {
        "1" => number,
        "deg" => number + Display,
        _ => $"{number} {Display}",
    };

    private static Unit? Parse(string text, Func<string, Unit?> find) => text.Split('/') switch
    {
        [var only] => find(only),
        [var top, var bottom] when find(top) is { } a && find(bottom) is { } b => new($"{a.Name}/{b.Name}", a.Scale / b.Scale, a.Dimension / b.Dimension),
        _ => null,
    };
}
