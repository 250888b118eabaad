using AnchorRules.Engine;
using Newtonsoft.Json.Linq;

namespace AnchorRules;

/// <summary>The words that a cell may hold for a choice or a boolean of a load. Immutable.</summary>
internal sealed class LoadWords
{
    private readonly Word[] words;
    private readonly Word[] departures;
    private readonly Word fallback;

    public LoadWords(Quantity input, Words numbers)
    {
        IsChoice = input.Type.Kind == DataKind.Choice;
        List<Word> all = IsChoice
            ? [.. input.Type.Choices!.Select(choice => new Word(choice, numbers[choice], choice))]
            : [Truth("true"), Falsity("false"), Truth("yes"), Falsity("no"), Truth("1"), Falsity("0")];
        if (input.Input!.NotApplicable is { } word) all.Add(new(word, Slot.NotApplicable, word));
        words = [.. all];
        fallback = Of(InputReader.Read(input.Input.Default!, input, numbers, []));
        departures = Array.FindAll(words, known => !Slot.Is(known.Value, Default));
        HasDigits = all.Exists(known => known.Text.Any(char.IsAsciiDigit));

        static Word Truth(string text) => new(text, 1, true);
        static Word Falsity(string text) => new(text, 0, false);
    }

    public bool IsChoice { get; }

    /// <summary>Whether a number that slipped into the column could pass for one of its words.</summary>
    public bool HasDigits { get; }

    /// <summary>As a slot holds it.</summary>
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
    public bool Departs(ReadOnlySpan<char> cell) => Read(cell) is { } value && !Slot.Is(value, Default);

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

    /// <summary>A value as a case writes it.</summary>
    public JValue ToJson(double value) => new(Of(value).InCase);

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

    private Word Of(double value) => words.First(word => Slot.Is(word.Value, value));

    private sealed record Word(string Text, double Value, object InCase);
}
