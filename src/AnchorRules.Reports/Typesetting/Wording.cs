using AnchorRules.Inspection;

namespace AnchorRules.Reports.Typesetting;

/// <summary>The words that several parts of a report share.</summary>
internal static class Wording
{
    /// <summary>What was given, such as a load or a dimension, is not rounded like a result.</summary>
    public const int GivenDigits = 6;

    public static string YesOrNo(bool truth) => truth ? "yes" : "no";

    public static string Amount(double value, string unit) => Display.WithUnit(ReportText.Number(value), unit);

    public static string Amount(Measure measure) => Amount(measure.Value, measure.Unit);

    /// <summary>A component of a load, without its unit.</summary>
    public static string Value(LoadValue component) => component.Value switch
    {
        double number => ReportText.Number(number, GivenDigits),
        bool truth => YesOrNo(truth),
        var word => (string)word,
    };

    public static string InWords(Verdict verdict) => verdict switch
    {
        Verdict.Pass => "pass",
        Verdict.Fail => "fail",
        _ => "out of scope",
    };

    public static string InCapitals(Verdict verdict) => InWords(verdict).ToUpperInvariant();

    /// <summary>The class that gives a verdict its colour.</summary>
    public static string StyleOf(Verdict verdict) => InWords(verdict).Replace(' ', '-');

    /// <summary>The name of a load in a list of circumstances; null for no load.</summary>
    public static string? Load(string? name) => name is null ? null : $"load {name}";

    /// <summary>The parts that there are, with a text between them.</summary>
    public static string Joined(string separator, params IEnumerable<string?> parts) =>
        string.Join(separator, parts.Where(part => !string.IsNullOrEmpty(part)));

    /// <summary>Words, followed by others in brackets if there are any.</summary>
    public static string WithAside(string words, string aside) => aside.Length == 0 ? words : $"{words} ({aside})";

    /// <summary>Members by their labels. Numbered ones of one kind share their word: anchors 1, 2.</summary>
    public static string Listed(IReadOnlyList<string> members)
    {
        var parts = members.Select(member => member.Split(' ')).ToList();
        if (parts.Count < 2 || !parts.TrueForAll(IsNumberedLikeFirst)) return string.Join("; ", members);
        return $"{parts[0][0]}s {string.Join(", ", parts.Select(part => part[1]))}";

        bool IsNumberedLikeFirst(string[] part) =>
            part is [var kind, var number] && kind == parts[0][0] && number.All(char.IsAsciiDigit);
    }

    public static string Capital(string words) =>
        words.Length == 0 ? words : char.ToUpperInvariant(words[0]) + words[1..];

    public static string Cut(string words, int length) =>
        words.Length <= length ? words : string.Concat(words.EnumerateRunes().Take(length - 1)) + "…";
}
