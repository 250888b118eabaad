using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Facts;

/// <summary>Reads one value of a case as its input declares it: type, unit and range.</summary>
internal static class InputReader
{
    /// <summary>
    /// The value as a slot holds it. Text and lists are added to <paramref name="objects"/>, and their position is
    /// returned.
    /// </summary>
    public static double Read(JToken token, Quantity input, ChoiceTable words, List<object> objects)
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
                CheckChoice(text, token, input.Type.Choices!);
                return words[text];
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
    public static string DescribeExpected(Quantity input)
    {
        var rule = input.Input!;
        var inUnit = input.Unit == Unit.One ? "" : $" in {input.Unit.Name}";
        var wanted = input.Type.Kind switch
        {
            DataKind.Number when rule.Prefix is { } prefix => $"a class such as \"{prefix}5\"",
            DataKind.Number when rule.IsWhole => "a whole number",
            DataKind.Number => $"a number{inUnit}",
            DataKind.Boolean => "true or false",
            DataKind.Choice => $"one of \"{string.Join("\", \"", input.Type.Choices!)}\"",
            DataKind.Text => "text in quotes",
            _ => $"a list of numbers{inUnit}, or the name of a one-column CSV file",
        };
        return rule.NotApplicable is { } word ? $"{wanted}, or \"{word}\"" : wanted;
    }

    /// <summary>Why a value in N and mm is outside the range of its input, and the mend; null if inside.</summary>
    public static (string Cause, string Mend)? OutOfRange(double value, Quantity input)
    {
        var unit = input.Unit;
        var mend = MendOfRange(unit.FromBase(value), input.Input!, unit);
        if (mend is null) return null;
        return ($"{unit.Format(value, 6)} is out of range", mend);
    }

    /// <summary>A number, or one item of a list of numbers, in N and mm.</summary>
    public static double Number(JToken token, Quantity input)
    {
        var value = token.IsNumber() ? input.Unit.ToBase((double)token) : ParseNumber(token, input);
        if (OutOfRange(value, input) is not { } fault) return value;
        throw Place.Of(token).Refusal(Codes.BadValue, fault.Cause, fault.Mend);
    }

    /// <summary>What to do about a number in the unit of its input; null if it is in range.</summary>
    private static string? MendOfRange(double number, InputRule rule, Unit unit)
    {
        var isHuge = !(Math.Abs(number) <= Limits.Magnitude);
        var isTiny = number is > 0 and < 1 / Limits.Magnitude;
        if (isHuge || (isTiny && rule.IsPositive)) return "check the number and its unit";
        if (number <= 0 && rule.IsPositive) return "write a number above 0";
        if (rule.Min is { } min && !Tolerance.AtMost(min, number))
            return $"write at least {unit.Format(unit.ToBase(min))}";
        if (rule.Max is { } max && !Tolerance.AtMost(number, max))
            return $"write at most {unit.Format(unit.ToBase(max))}";
        if (rule.IsWhole && number != Math.Floor(number)) return "write a whole number";
        return null;
    }

    private static double ParseNumber(JToken token, Quantity input)
    {
        if (token.Type != JTokenType.String) throw WrongType(token, input);

        var text = WithoutPrefix((string)token!, input.Input!.Prefix);
        if (!text.Any(char.IsAsciiDigit)) throw WrongType(token, input);
        return TypedNumber.Parse(text, input.Unit, Place.Of(token));
    }

    private static string WithoutPrefix(string text, string? prefix)
    {
        if (prefix is null) return text;

        var trimmed = text.TrimStart();
        return trimmed.StartsWith(prefix, StringComparison.OrdinalIgnoreCase) ? trimmed[prefix.Length..] : text;
    }

    private static void CheckChoice(string text, JToken token, IReadOnlyList<string> choices)
    {
        if (choices.Contains(text)) return;
        throw Place.Of(token).Refusal(
            Codes.BadValue,
            $"{PlainText.Quote(text)} is not a choice here",
            Spelling.Mend(text, choices));
    }

    private static double[] List(JArray items, Quantity input)
    {
        if (items.Count > Limits.ListLength)
        {
            var cause = $"the list has more than {Limits.ListLength} numbers";
            throw Place.Of(items).Refusal(Codes.Limit, cause, "shorten it");
        }

        var problems = new ProblemList();
        var values = new double[items.Count];
        for (var i = 0; i < items.Count && !problems.IsFull; i++)
        {
            try
            {
                values[i] = Number(items[i], input);
            }
            catch (InputException refusal)
            {
                problems.AddRange(refusal.Problems);
            }
        }

        problems.ThrowIfAny();
        return values;
    }

    private static InputException WrongType(JToken token, Quantity input)
    {
        var mend = $"write {DescribeExpected(input)}";
        if (token.Type == JTokenType.Null && !input.Input!.AlwaysRequired) mend += ", or remove the key";
        return Place.Of(token).Refusal(Codes.WrongType, $"found {token.Describe()}", mend);
    }
}
