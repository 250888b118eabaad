using AnchorRules.Engine.Problems;

namespace AnchorRules.Engine.Units;

/// <summary>A unit of measure. The engine holds every number in N and mm, and converts at its borders.</summary>
/// <param name="Name">The ASCII name, as in rule files and JSON results.</param>
/// <param name="Scale">One of this unit, in N and mm.</param>
/// <param name="Dimension">What it measures.</param>
internal sealed record Unit(string Name, double Scale, Dimension Dimension)
{
    private const string Degrees = "deg";

    /// <summary>What people type between the parts of a unit.</summary>
    private const string Separators = "·⋅*^.-";

    private static readonly Unit[] Simple =
    [
        .. Measuring(Dimension.None, ("1", 1), ("%", 0.01), (Degrees, Math.PI / 180)),
        .. Measuring(new(Length: 1, Force: 0), ("mm", 1), ("cm", 10), ("m", 1e3)),
        .. Measuring(new(Length: 2, Force: 0), ("mm2", 1), ("cm2", 1e2), ("m2", 1e6)),
        .. Measuring(new(Length: 3, Force: 0), ("mm3", 1), ("cm3", 1e3)),
        .. Measuring(new(Length: 4, Force: 0), ("mm4", 1)),
        .. Measuring(new(Length: 0, Force: 1), ("N", 1), ("daN", 10), ("kN", 1e3), ("MN", 1e6)),
        .. Measuring(new(Length: 1, Force: 1), ("Nmm", 1), ("Ncm", 10), ("Nm", 1e3), ("daNm", 1e4)),
        .. Measuring(new(Length: 1, Force: 1), ("kNmm", 1e3), ("kNcm", 1e4), ("kNm", 1e6), ("MNm", 1e9)),
        .. Measuring(new(Length: -2, Force: 1), ("kPa", 1e-3), ("MPa", 1), ("GPa", 1e3)),
    ];

    public static Unit One => Simple[0];

    public static IEnumerable<string> SimpleNames => Simple.Select(unit => unit.Name);

    /// <summary>The name as printed after a number; empty for a plain number.</summary>
    public string Display => Name switch
    {
        "1" => "",
        Degrees => "°",
        _ => Name.Replace('2', '²').Replace('3', '³').Replace('4', '⁴'),
    };

    public bool IsAngle => Name == Degrees;

    /// <summary>The unit that the engine itself uses for a dimension.</summary>
    public static Unit Base(Dimension dimension) =>
        Array.Find(Simple, unit => unit.Scale == 1 && unit.Dimension == dimension)
        ?? new(FormattableString.Invariant($"N^{dimension.Force}·mm^{dimension.Length}"), 1, dimension);

    /// <summary>Reads a unit as a rule file spells it: a simple one, or one over another.</summary>
    public static Unit? Parse(string text) => Parse(text, name => Array.Find(Simple, unit => unit.Name == name));

    /// <summary>Reads a unit as a rule file spells it, and refuses one that is not known.</summary>
    public static Unit Named(string name, Place place)
    {
        if (Parse(name) is { } unit) return unit;

        var mend = Spelling.Mend(name, SimpleNames, "use a unit such as mm, kN, kNm, N/mm2 or 1");
        throw place.Refusal(Codes.WrongUnit, $"{name} is not a unit", mend);
    }

    /// <summary>Reads a unit as people type it: <c>N/mm²</c>, <c>kN·m</c>, <c>KN</c>.</summary>
    public static Unit? ParseTyped(string text)
    {
        var letters = text.Replace('²', '2').Replace('³', '3').Where(c => !IsSeparator(c));
        var plain = string.Concat(letters);
        return Parse(plain == "°" ? Degrees : plain, name => Array.Find(Simple, unit => unit.IsTypedAs(name)));
    }

    public double ToBase(double value) => value * Scale;

    public double FromBase(double value) => value / Scale;

    /// <summary>A value in N and mm, printed in this unit.</summary>
    public string Format(double value, int digits = NumberText.Digits) =>
        WithName(NumberText.Format(FromBase(value), digits));

    public string WithName(string number) => Name switch
    {
        "1" => number,
        Degrees => number + Display,
        _ => $"{number} {Display}",
    };

    private static Unit[] Measuring(Dimension dimension, params (string Name, double Scale)[] units)
    {
        var made = new Unit[units.Length];
        for (var i = 0; i < units.Length; i++) made[i] = new Unit(units[i].Name, units[i].Scale, dimension);
        return made;
    }

    private static Unit? Parse(string text, Func<string, Unit?> find) => text.Split('/') switch
    {
        [var only] => find(only),
        [var numerator, var denominator] => Quotient(find(numerator), find(denominator)),
        _ => null,
    };

    private static Unit? Quotient(Unit? a, Unit? b)
    {
        if (a is null || b is null) return null;
        return new Unit($"{a.Name}/{b.Name}", a.Scale / b.Scale, a.Dimension / b.Dimension);
    }

    private static bool IsSeparator(char c) => char.IsWhiteSpace(c) || Separators.Contains(c);

    private bool IsTypedAs(string typed)
    {
        // Only the letter case tells milli from mega, so MN must be spelt exactly.
        var isMega = Name.StartsWith("MN", StringComparison.Ordinal);
        return Name.Equals(typed, isMega ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);
    }
}
