using AnchorRules.Engine;

namespace AnchorRules.Reports;

/// <summary>The words and numbers that several parts of a report share.</summary>
internal static class Wording
{
    public static string Number(double value, int digits = NumberText.Digits) => NumberText.Format(value, digits).Replace('-', '−');

    /// <summary>A value in N and mm, printed in a unit.</summary>
    public static string Amount(double value, Unit unit) => unit.WithName(Number(unit.FromBase(value)));

    public static string Percent(double? utilisation) => utilisation is null ? "no resistance" : NumberText.Percent(utilisation);

    public static string ValueOf(TraceStep step) => step.Value switch
    {
        bool truth => truth ? "yes" : "no",
        double => step.Display.Replace('-', '−'),
        double[] => step.Display.Replace("[", "", StringComparison.Ordinal).Replace("]", "", StringComparison.Ordinal),
        _ => step.Display,
    };

    /// <summary>The action and the resistance of a check that was made; if it fails, with as many digits as tell them apart.</summary>
    public static (Term Action, Term Resistance) Sides(CheckResult check)
    {
        var digits = NumberText.Digits;
        while (check is { Status: CheckStatus.Fail, Action: { } action, Resistance: { } resistance }
            && digits < 15 && Number(action, digits) == Number(resistance, digits))
            digits++;
        return (Side(check.Action), Side(check.Resistance));

        Term Side(double? value) => value is { } number ? new NumberTerm(Number(number, digits), Unit.Parse(check.Unit)!) : new WordTerm("∞");
    }

    /// <summary>Members by their labels. Numbered ones of one kind share their word: anchors 1, 2.</summary>
    public static string Listed(IReadOnlyList<string> members)
    {
        var parts = members.Select(member => member.Split(' ')).ToList();
        var numbered = parts.Count > 1 && parts.TrueForAll(part => part is [var kind, var number] && kind == parts[0][0] && number.All(char.IsAsciiDigit));
        return numbered ? $"{parts[0][0]}s {string.Join(", ", parts.Select(part => part[1]))}" : string.Join("; ", members);
    }

    public static string Capital(string words) => words.Length == 0 ? words : char.ToUpperInvariant(words[0]) + words[1..];

    public static string Cut(string words, int length) => words.Length <= length ? words : string.Concat(words.EnumerateRunes().Take(length - 1)) + "…";
}
