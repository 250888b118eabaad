using System.Text.RegularExpressions;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Facts;

/// <summary>
/// Says what to do about an unknown key of a case. One letter tells the symbols of two quantities apart, so the
/// nearest spelling would lead a value into the wrong one. A symbol is suggested only if it has the letters that were
/// typed, and every suggestion says what it is.
/// </summary>
internal static partial class KeyHint
{
    private const int MaxSuggested = 6;
    private const int MaxListed = 24;
    private const int LongestSymbol = 2;

    /// <param name="unknown">The key.</param>
    /// <param name="shapes">What may stand beside it.</param>
    /// <param name="envelope">Further keys that may, and that are not inputs.</param>
    public static string For(JProperty unknown, IReadOnlyList<CaseShape> shapes, IEnumerable<string> envelope)
    {
        var typed = unknown.Name;
        var keys = shapes.SelectMany(shape => shape.Keys).DistinctBy(key => key.Key).ToList();
        List<Candidate> all =
        [
            .. keys.Select(key => new Candidate(key.Key, key.Shape.Input)),
            .. envelope.Select(key => new Candidate(key, null)),
        ];
        if (all.Find(key => key.HasAlias(typed)) is { } aliased) return $"did you mean {aliased}?";

        var groups = keys.Where(group => group.Shape.Find(typed).Shape is not null)
            .Select(group => $"\"{group.Key}\": {{ }}")
            .ToList();
        if (groups.Count > 0) return $"put it inside {string.Join(" or ", groups)}";

        var absent = all.FindAll(key => unknown.Parent![key.Key] is null);
        var likely = Likely(typed, absent);
        if (likely.Count is > 0 and <= MaxSuggested) return $"did you mean {string.Join(" or ", likely)}?";
        if (absent.Count is > 0 and <= MaxListed)
            return $"use one of {string.Join(", ", absent.Select(key => key.Key))}";

        return "remove it, or see the keys in a starter case from the command new";
    }

    private static List<Candidate> Likely(string typed, List<Candidate> keys)
    {
        var same = keys.FindAll(key => key.Names.Any(name => Letters(name) == Letters(typed)));
        if (same.Count > 0) return same;

        if (typed.Length > LongestSymbol)
        {
            var longer = keys.FindAll(key => key.Key.StartsWith(typed, StringComparison.Ordinal));
            if (longer.Count > 0) return longer;
        }

        var mistyped = keys.FindAll(key => !key.IsSymbol || key.Names.Any(name => IsTypoOf(typed, name)));
        var nearest = Spelling.Nearest(typed, mistyped.SelectMany(key => key.Names));
        return mistyped.FindAll(key => key.Names.Contains(nearest));
    }

    /// <summary>
    /// Whether two names differ by the order of their letters, or only within a word such as "cracked".
    /// </summary>
    private static bool IsTypoOf(string typed, string name)
    {
        var isAnagram = Letters(typed).Order().SequenceEqual(Letters(name).Order());
        return isAnagram || Word().Matches(name).Any(word => DiffersOnlyIn(word, typed, name));
    }

    private static bool DiffersOnlyIn(Match word, string typed, string name)
    {
        var before = name[..word.Index];
        var after = name[(word.Index + word.Length)..];
        if (typed.Length <= before.Length + after.Length) return false;
        if (!typed.StartsWith(before, StringComparison.OrdinalIgnoreCase)) return false;
        if (!typed.EndsWith(after, StringComparison.OrdinalIgnoreCase)) return false;

        var typedWord = typed[before.Length..^after.Length];
        return char.IsLower(typedWord[^1]) && Spelling.Nearest(typedWord, [word.Value]) is not null;
    }

    /// <summary>A name without letter case, punctuation and doubled letters.</summary>
    private static string Letters(string name) =>
        Doubled().Replace(string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant(), "$1");

    [GeneratedRegex("[A-Za-z][a-z]{4,}")]
    private static partial Regex Word();

    [GeneratedRegex(@"(.)\1+")]
    private static partial Regex Doubled();

    /// <summary>A key, and its input unless it is a group.</summary>
    private sealed record Candidate(string Key, Quantity? Input)
    {
        public IEnumerable<string> Names => Input is null ? [Key] : Input.Input!.Spellings.Prepend(Key);

        public bool IsSymbol =>
            Input is { Type.Kind: DataKind.Number } && (Input.Input!.Source is not null || Key.Length <= LongestSymbol);

        public bool HasAlias(string typed) =>
            Input?.Source.Texts("aliases").Contains(typed, StringComparer.OrdinalIgnoreCase) == true;

        public override string ToString() => Input switch
        {
            null => Key,
            { Unit.Display: "" } => $"{Key} ({Input.Title})",
            _ => $"{Key} ({Input.Title}, in {Input.Unit.Display})",
        };
    }
}
