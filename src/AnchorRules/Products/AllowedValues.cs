using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Units;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Products;

/// <summary>What an entry of <c>holdsFor</c> allows: a value, a list of values, or a range. Thread-safe.</summary>
internal sealed class AllowedValues
{
    private readonly Quantity input;
    private readonly ChoiceTable words;
    private readonly JToken[] exact;
    private readonly double? min;
    private readonly double? max;

    // Read as far as needed, since a list may go on with words that only another rule set knows.
    private readonly Lazy<double>[] read = [];

    /// <exception cref="InputException">The entry does not suit the type or the unit of the input.</exception>
    public AllowedValues(JProperty entry, Quantity input, ChoiceTable words)
    {
        this.input = input;
        this.words = words;
        if (entry.Value is not JObject range)
        {
            exact = [.. entry.Parent!.Items(entry.Name)];
            read = Array.ConvertAll(exact, value => new Lazy<double>(() => Read(value)));
            return;
        }

        if (input.Type.Kind is not (DataKind.Number or DataKind.List))
        {
            throw Place.Of(range).Refusal(
                Codes.WrongType, "only a number has a range", "write the value, or a list of those allowed");
        }

        exact = [];
        min = range["min"] is { } lowest ? Read(lowest) : null;
        max = range["max"] is { } highest ? Read(highest) : null;
    }

    /// <param name="value">As a slot holds it. It may be infinite.</param>
    public bool Allow(double value)
    {
        if (exact.Length == 0)
        {
            return (min is null || Tolerance.AtLeast(value, min.Value))
                && (max is null || Tolerance.AtMost(value, max.Value));
        }

        foreach (var allowed in read)
        {
            if (Tolerance.Same(value, allowed.Value) || Slot.Is(value, allowed.Value)) return true;
        }

        return false;
    }

    public bool Allow(string text) => exact.Any(allowed => text == Show(allowed));

    public override string ToString()
    {
        if (exact.Length > 0) return string.Join(" or ", exact.Select(Show));
        string?[] limits =
        [
            min is { } lowest ? $"at least {input.Unit.Format(lowest, 6)}" : null,
            max is { } highest ? $"at most {input.Unit.Format(highest, 6)}" : null,
        ];
        return string.Join(" and ", limits.OfType<string>());
    }

    private double Read(JToken value) =>
        input.Type.Kind == DataKind.List ? InputReader.Number(value, input) : InputReader.Read(value, input, words, []);

    private string Show(JToken value)
    {
        if (value.Type == JTokenType.String) return (string)value!;
        var isNumber = value.IsNumber() && input.Type.Kind is DataKind.Number or DataKind.List;
        return isNumber ? input.Unit.Format(Read(value), 6) : value.Describe();
    }
}
