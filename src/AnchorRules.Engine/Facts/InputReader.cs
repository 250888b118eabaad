using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine;

/// <summary>Reads one value of a case as its input declares it: type, unit and range.</summary>
internal static class InputReader
{
    /// <summary>The value as a slot holds it. Text and lists are added to <paramref name="objects"/>, and their position is returned.</summary>
    public static double Read(JToken token, Quantity input, Words words, List<object> objects)
    {
        var text = token.Type == JTokenType.String ? (string)token! : null;
        if (text is not null && text == input.Input!.NotApplicable) return Slot.NotApplicable;
        switch (input.Type.Kind)
        {
            case DataKind.Number:
                return Number(token, input);
            case DataKind.Boolean when token.Type == JTokenType.Boolean:
                return (bool)token ? 1 : 0;
            case DataKind.Choice when text is not null:
                return input.Type.Choices!.Contains(text)
                    ? words[text]
                    : throw Place.Of(token).Refusal(Codes.BadValue, $"{PlainText.Quote(text)} is not a choice here", Spelling.Mend(text, input.Type.Choices!));
            case DataKind.Text when text is not null:
                if (string.IsNullOrWhiteSpace(text)) return Slot.Missing;
                objects.Add(text);
                return objects.Count - 1;
            case DataKind.List when token is JArray items:
                objects.Add(List(items, input));
                return objects.Count - 1;
            default:
                throw WrongType(token, input);
        }
    }

    /// <summary>What a case should write for an input, to follow the word "write" or "add".</summary>
    public static string Wanted(Quantity input)
    {
        var inUnit = input.Unit == Unit.One ? "" : $" in {input.Unit.Name}";
        var wanted = input.Type.Kind switch
        {
            DataKind.Number when input.Input!.Prefix is { } prefix => $"a class such as \"{prefix}5\"",
            DataKind.Number => input.Input!.IsWhole ? "a whole number" : $"a number{inUnit}",
            DataKind.Boolean => "true or false",
            DataKind.Choice => $"one of \"{string.Join("\", \"", input.Type.Choices!)}\"",
            DataKind.Text => "text in quotes",
            _ => $"a list of numbers{inUnit}, or the name of a one-column CSV file",
        };
        return input.Input!.NotApplicable is { } word ? $"{wanted}, or \"{word}\"" : wanted;
    }

    /// <summary>Why a value in N and mm is outside the range of its input, and the mend; null if it is inside.</summary>
    public static (string Cause, string Mend)? OutOfRange(double value, Quantity input)
    {
        var (rule, unit) = (input.Input!, input.Unit);
        var shown = unit.FromBase(value);
        var mend = !(Math.Abs(shown) <= Limits.Magnitude)
            || (shown != 0 && rule.IsPositive && shown > 0 && shown < 1 / Limits.Magnitude) ? "check the number and its unit"
            : rule.IsPositive && shown <= 0 ? "write a number above 0"
            : rule.Min is { } min && !Tolerance.AtMost(min, shown) ? $"write at least {unit.Format(unit.ToBase(min))}"
            : rule.Max is { } max && !Tolerance.AtMost(shown, max) ? $"write at most {unit.Format(unit.ToBase(max))}"
            : rule.IsWhole && shown != Math.Floor(shown) ? "write a whole number"
            : null;
        return mend is null ? null : ($"{unit.Format(value, 6)} is out of range", mend);
    }

    /// <summary>A number, or one item of a list of numbers, in N and mm.</summary>
    public static double Number(JToken token, Quantity input)
    {
        double value;
        if (token.IsNumber())
        {
            value = input.Unit.ToBase((double)token);
        }
        else if (token.Type == JTokenType.String && WithoutPrefix((string)token!, input.Input!.Prefix) is var text && text.Any(char.IsAsciiDigit))
        {
            value = TypedNumber.Parse(text, input.Unit, Place.Of(token));
        }
        else
        {
            throw WrongType(token, input);
        }

        return OutOfRange(value, input) is var (cause, mend) ? throw Place.Of(token).Refusal(Codes.BadValue, cause, mend) : value;
    }

    private static double[] List(JArray items, Quantity input)
    {
        if (items.Count > Limits.ListLength)
            throw Place.Of(items).Refusal(Codes.Limit, $"the list has more than {Limits.ListLength} numbers", "shorten it");
        var problems = new ProblemList();
        var values = items.TakeWhile(_ => !problems.IsFull).Select(item => (double?)problems.Catch<object>(() => Number(item, input)) ?? 0).ToArray();
        problems.ThrowIfAny();
        return values;
    }

    private static string WithoutPrefix(string text, string? prefix) =>
        prefix is not null && text.TrimStart().StartsWith(prefix, StringComparison.OrdinalIgnoreCase) ? text.TrimStart()[prefix.Length..] : text;

    private static InputException WrongType(JToken token, Quantity input) => Place.Of(token).Refusal(
        Codes.WrongType,
        $"found {token.Describe()}",
        $"write {Wanted(input)}{(token.Type == JTokenType.Null && !input.Input!.AlwaysRequired ? ", or remove the key" : "")}");
}
