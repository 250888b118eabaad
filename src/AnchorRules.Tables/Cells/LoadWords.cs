namespace AnchorRules.Tables.Cells;

/// <summary>A word that a cell may hold.</summary>
/// <param name="Text">The word.</param>
/// <param name="Value">What a row gets for it. Only its bits count, so it may be a NaN.</param>
/// <param name="Truth">What it means, if it is true or false.</param>
internal sealed record LoadWord(string Text, double Value, bool? Truth = null)
{
    public bool Has(double value) => BitConverter.DoubleToInt64Bits(Value) == BitConverter.DoubleToInt64Bits(value);
}

/// <summary>The words that a cell may hold for a choice or a boolean of a load. Immutable.</summary>
internal sealed class LoadWords
{
    private readonly LoadWord[] words;
    private readonly LoadWord[] departures;
    private readonly LoadWord fallback;

    public LoadWords(IEnumerable<LoadWord> words, double defaultValue)
    {
        this.words = [.. words];
        fallback = Of(defaultValue);
        departures = Array.FindAll(this.words, word => !word.Has(defaultValue));
        IsChoice = Array.TrueForAll(this.words, word => word.Truth is null);
        HasDigits = Array.Exists(this.words, word => word.Text.Any(char.IsAsciiDigit));
    }

    /// <summary>The ways to write true, which is 1, and false, which is 0.</summary>
    public static IReadOnlyList<LoadWord> Booleans { get; } =
    [
        new("true", 1, true), new("false", 0, false),
        new("yes", 1, true), new("no", 0, false),
        new("1", 1, true), new("0", 0, false),
    ];

    public bool IsChoice { get; }

    /// <summary>Whether a number that slipped into the column could pass for one of its words.</summary>
    public bool HasDigits { get; }

    public double Default => fallback.Value;

    public string DefaultText => fallback.Text;

    /// <summary>The words for a message.</summary>
    public string Listed => string.Join(", ", words.Select(word => word.Text));

    /// <summary>The value of a cell, or null. Letter case matters only between words that differ in it alone.</summary>
    public double? Read(ReadOnlySpan<char> cell)
    {
        var alike = 0;
        var value = 0.0;
        foreach (var word in words)
        {
            if (!cell.Equals(word.Text, StringComparison.OrdinalIgnoreCase)) continue;
            if (cell.SequenceEqual(word.Text)) return word.Value;
            alike++;
            value = word.Value;
        }

        return alike == 1 ? value : null;
    }

    /// <summary>Whether a cell is a word other than the default.</summary>
    public bool Departs(ReadOnlySpan<char> cell) => Read(cell) is { } value && !fallback.Has(value);

    /// <summary>Whether free text speaks of a choice other than the default, as "Stormy 2" does of "stormy".</summary>
    public bool HintsAtDeparture(ReadOnlySpan<char> text)
    {
        if (!IsChoice) return Departs(text);
        foreach (var word in departures)
        {
            if (HasWord(text, word.Text)) return true;
        }

        return false;
    }

    /// <summary>The first word with a value.</summary>
    public LoadWord Of(double value) => words.First(word => word.Has(value));

    private static bool HasWord(ReadOnlySpan<char> text, string word)
    {
        for (var start = 0; start + word.Length <= text.Length; start++)
        {
            var end = start + word.Length;
            if (start > 0 && char.IsLetter(text[start - 1])) continue;
            if (end < text.Length && char.IsLetter(text[end])) continue;
            if (text[start..end].Equals(word, StringComparison.OrdinalIgnoreCase)) return true;
        }

        return false;
    }
}
