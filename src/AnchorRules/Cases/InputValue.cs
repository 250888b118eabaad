using System.Globalization;
using AnchorRules.Engine.Problems;
using Newtonsoft.Json.Linq;

namespace AnchorRules;

/// <summary>
/// A value for an input of a case or a component of a load: a number, a boolean, or text such as a choice. It means
/// what the same value means in a case file, so a bare number is in the unit that the rule set declares.
/// </summary>
public readonly record struct InputValue
{
    /// <summary>
    /// A number in a unit of its own, such as 850 <c>N</c>. One of the wrong dimension is refused when used.
    /// </summary>
    public InputValue(double number, string unit)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(unit);
        Number = number;
        Unit = unit;
    }

    /// <summary>The number, if it is one.</summary>
    public double? Number { get; private init; }

    /// <summary>The unit of that number; null for the one that the rule set declares.</summary>
    public string? Unit { get; }

    /// <summary>The boolean, if it is one.</summary>
    public bool? Boolean { get; private init; }

    /// <summary>The text, if it is one.</summary>
    public string? Text { get; private init; }

    /// <summary>A number in the unit that the rule set declares.</summary>
    public static implicit operator InputValue(double number) => new() { Number = number };

    /// <summary>True or false.</summary>
    public static implicit operator InputValue(bool value) => new() { Boolean = value };

    /// <summary>A choice, free text, or a number as people type it.</summary>
    public static implicit operator InputValue(string text) => new() { Text = text };

    /// <summary>The value, with its unit if it has one of its own. The same in every locale.</summary>
    public override string ToString()
    {
        if (Boolean is { } truth) return truth ? "true" : "false";
        if (Number is not { } number) return Text ?? "";
        var digits = number.ToString("R", CultureInfo.InvariantCulture);
        return Unit is null ? digits : $"{digits} {Unit}";
    }

    /// <exception cref="InputException">There is no value, or the number is not finite.</exception>
    internal JValue ToJson(Place place)
    {
        if (Boolean is { } truth) return new JValue(truth);
        if (Text is not null) return new JValue(Text);
        if (Number is not { } number)
            throw place.Refusal(Codes.Missing, "there is no value", "give a number, true or false, or text");
        if (!double.IsFinite(number))
            throw place.Refusal(Codes.BadValue, "the number is not finite", "check how it was computed");
        return Unit is null ? new JValue(number) : new JValue(ToString());
    }
}
