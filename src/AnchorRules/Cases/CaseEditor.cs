using System.Globalization;
using System.Text.RegularExpressions;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Products;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Cases;

/// <summary>Changes a copy of a case, at paths such as <c>a.b</c> and <c>a.items[0].x</c>. Used once.</summary>
internal sealed partial class CaseEditor(CaseFile original)
{
    private readonly JObject document = (JObject)original.Document.DeepClone();

    public CaseFile Result => new(document, original.Name, original.Folder, original.Problems);

    /// <summary>Objects and lists on the way are made as needed. A list grows by one item at its end.</summary>
    public CaseEditor Set(string path, JToken value)
    {
        ForgetProduct();
        var steps = StepsOf(path);
        JToken owner = document;
        foreach (var (step, next) in steps.Zip(steps.Skip(1)))
        {
            if (Child(owner, step) is null) Put(owner, step, next is int ? new JArray() : new JObject(), path);
            owner = Child(owner, step)!;
        }

        Put(owner, steps[^1], value, path);
        return this;
    }

    public CaseEditor Remove(string path)
    {
        ForgetProduct();
        var found = StepsOf(path).Aggregate((JToken?)document, Child)
            ?? throw PlaceOf(path).Refusal(Codes.UnknownKey, "the case has nothing here", "check the path");
        var entry = found.Parent as JProperty ?? found;
        entry.Remove();
        return this;
    }

    /// <summary>The case's own anchor goes, so that no value of another anchor slips in.</summary>
    public CaseEditor SetProduct(JObject choice)
    {
        document.Remove("anchor");
        document[ProductChoice.Key] = choice;
        return this;
    }

    private static JToken? Child(JToken? owner, object step) => (owner, step) switch
    {
        (JObject members, string key) => members[key],
        (JArray items, int position) when position < items.Count => items[position],
        _ => null,
    };

    /// <summary>
    /// The case of a size candidate is marked with its product, which would hide a change to the data.
    /// </summary>
    private void ForgetProduct() => Child(Child(document, ProductChoice.Key), "data")?.RemoveAnnotations<Product>();

    private void Put(JToken owner, object step, JToken value, string path)
    {
        // Without a place of its own, a fault of the value would be reported on a line of the old text.
        value.AddAnnotation(new Place(original.Name));
        switch (owner, step)
        {
            case (JObject members, string key):
                members[key] = value;
                break;
            case (JArray items, int position) when position < items.Count:
                items[position] = value;
                break;
            case (JArray items, int position) when position == items.Count:
                items.Add(value);
                break;
            case (JArray items, int):
                throw PlaceOf(path).Refusal(
                    Codes.BadValue, $"the list has {items.Count} items", "add items in order, counted from 0");
            default:
                throw PlaceOf(path).Refusal(
                    Codes.WrongType, $"the path leads into {owner.Describe()}", "check the path");
        }
    }

    /// <summary>Keys as text, and positions as numbers.</summary>
    private List<object> StepsOf(string path)
    {
        var match = WholePath().Match(path);
        if (!match.Success)
            throw PlaceOf(path).Refusal(Codes.Syntax, "this is not a path", "write one such as a.b or a.items[0].x");
        return [.. match.Groups["step"].Captures.Select(step => StepOf(step.Value))];

        static object StepOf(string text) =>
            text is ['[', .. var digits, ']'] ? int.Parse(digits, CultureInfo.InvariantCulture) : text;
    }

    private Place PlaceOf(string path) => new(original.Name, 0, path);

    [GeneratedRegex(@"^(?<step>[$\w-]+)(?:\.(?<step>[$\w-]+)|(?<step>\[[0-9]{1,9}\])){0,15}\z")]
    private static partial Regex WholePath();
}
