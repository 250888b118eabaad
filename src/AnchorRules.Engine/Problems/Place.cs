using AnchorRules.Engine.Documents;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Problems;

/// <summary>Where something was written.</summary>
internal sealed record Place(string File, int Line = 0, string Field = "")
{
    /// <summary>
    /// The place of a token read by <see cref="JsonFile"/>; a token made in code takes that of its nearest parent.
    /// </summary>
    public static Place Of(JToken token)
    {
        for (var at = token; at is not null; at = at.Parent)
        {
            if (at.Annotation<Place>() is not { } place) continue;
            return place.Field.Length > 0 ? place : place with { Field = FieldOf(token) };
        }

        return new Place("", 0, FieldOf(token));
    }

    public Place Child(string key) => this with { Field = Join(Field, key) };

    public Problem Problem(string code, string cause, string mend) => new(code, File, Line, Field, cause, mend);

    public InputException Refusal(string code, string cause, string mend) => new(Problem(code, cause, mend));

    private static string Join(string outer, string key) => outer.Length == 0 ? key : $"{outer}.{key}";

    private static string FieldOf(JToken token) => token.Parent switch
    {
        JProperty { Parent: { } owner } property => Join(FieldOf(owner), property.Name),
        JArray array => FormattableString.Invariant($"{FieldOf(array)}[{array.IndexOf(token)}]"),
        _ => "",
    };
}
