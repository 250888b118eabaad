using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Loads;

/// <summary>Puts the loads of a program as a case writes them.</summary>
internal static class LoadJson
{
    private const string NameKey = "name";

    public static Place PlaceOf(string file, long position) =>
        new(file, 0, FormattableString.Invariant($"{CasePath.Loads}[{position}]"));

    /// <exception cref="InputException">A load has no number, or a component has no usable value.</exception>
    public static JArray Of(IEnumerable<LoadCase> loads, string file)
    {
        var list = new JArray();
        foreach (var load in loads)
        {
            if (list.Count == Limits.Loads)
            {
                throw new Place(file, 0, CasePath.Loads).Refusal(
                    Codes.Limit,
                    FormattableString.Invariant($"a case holds at most {Limits.Loads:N0} loads"),
                    "prepare the case, and check the loads on that");
            }

            list.Add(Of(load, PlaceOf(file, list.Count)));
        }

        return list;
    }

    /// <summary>A load of defaults alone passes, and is far more likely one that a program forgot to fill.</summary>
    public static void RequireNumber(LoadCase load, Place place)
    {
        ArgumentNullException.ThrowIfNull(load);
        if (load.Components.Values.Any(IsNumber)) return;
        throw place.Refusal(
            Codes.Missing,
            $"the load {PlainText.Quote(load.Name)} has no number",
            "give its components, or one that is 0 if nothing acts");
    }

    private static bool IsNumber(InputValue value) =>
        value.Number is not null || value.Text?.Any(char.IsAsciiDigit) == true;

    private static JObject Of(LoadCase load, Place place)
    {
        RequireNumber(load, place);
        var json = new JObject { [NameKey] = load.Name };
        json.AddAnnotation(new Place(place.File));
        foreach (var (component, value) in load.Components)
        {
            if (component == NameKey)
                throw place.Child(component).Refusal(Codes.UnknownKey, "this is not a component", "remove it");
            json[component] = value.ToJson(place.Child(component));
        }

        return json;
    }
}
