using System.Text;
using AnchorRules.Engine.Documents;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Tests.Robustness;

/// <summary>Spoils a file in a few places, as slips, bad transfers and other programs do.</summary>
internal static class Damage
{
    private static readonly string[] Scraps =
    [
        "\"", "{", "}", "[", "]", ",", ":", ";", "\n", "\r", "\t", "\0", "/*", "//", "\\", "-", ".", "0", "e999",
        "(", ")", "'", "é", "\uFEFF", "NaN", "null", "0x1F", "new Date(1)", "undefined",
    ];

    private static readonly string[] Numbers =
    [
        "0", "-0.0", "-1", "1", "2", "0.5", "1e-9", "1e9", "-1e9", "1e-320", "1e308", "1e999", "2147483648",
        "9223372036854775808", "1" + new string('0', 400),
    ];

    private static readonly string[] Texts =
    [
        "", " ", "x", "1", "1,234", "5 kN", "1e999 mm", "İı", "😀", "\u001b[2J", "\u202Eabc", "<script>", "=1+1",
        "{x}", "{0}", "a.b", "a[0]", "a[99999999999]", "a[]", "a.{b}", "@", "a@b@c", "..", "a\0b",
        "true", "1 / 0", "Sqrt(-1)", "()", "Min()", "'a'",
        new string('9', 400), new string('x', 59) + "😀😀", new string('x', 6000),
    ];

    public static byte[] Bytes(Dice dice, byte[] file)
    {
        var bytes = file.ToList();
        for (var left = dice.Whole(1, 3); left > 0 && bytes.Count > 0; left--)
        {
            var at = dice.Below(bytes.Count);
            var length = Math.Min(dice.Pick(1, 1, 4, 40), bytes.Count - at);
            var damage = dice.Pick<Action>(
                () => bytes[at] = (byte)dice.Below(256),
                () => bytes[at] ^= (byte)(1 << dice.Below(7)),
                () => bytes.RemoveRange(at, length),
                () => bytes.RemoveRange(at, dice.Chance(0.3) ? bytes.Count - at : 1),
                () => bytes.InsertRange(dice.Below(bytes.Count), bytes.GetRange(at, length)),
                () => bytes.InsertRange(at, Encoding.UTF8.GetBytes(dice.Pick(dice.Chance(0.8) ? Scraps : Numbers))));
            damage();
        }

        return [.. bytes];
    }

    /// <summary>Mostly by its values, since damaged bytes seldom get past the parser.</summary>
    public static byte[] Json(Dice dice, string text)
    {
        if (dice.Chance(0.2)) return Bytes(dice, Encoding.UTF8.GetBytes(text));
        var root = JsonFile.Parse(text, "");
        for (var left = dice.Pick(1, 1, 2); left > 0; left--)
        {
            // Each part gets its share, however few values it has.
            var all = root.Descendants().Where(token => token is not JProperty).ToList();
            var part = dice.Chance(0.3) ? dice.Pick([.. root.PropertyValues()]) : null;
            var candidates = part is null ? all : all.FindAll(token => token.AncestorsAndSelf().Contains(part));
            Spoil(dice, dice.Pick(candidates), all);
        }

        return Encoding.UTF8.GetBytes(root.ToString());
    }

    private static void Spoil(Dice dice, JToken value, List<JToken> all)
    {
        var key = (value.Parent as JProperty)?.Name;
        var kin = all.FindAll(other => (other.Parent as JProperty)?.Name == key && other.Type == value.Type);
        var damage = dice.Pick<Action>(
            () => (key is null ? value : value.Parent!).Remove(),
            () => value.Replace(Repeated(key, value)),
            () => value.Replace(OfAnyType(dice, value)),
            () => value.Replace(value.IsNumber() ? new JRaw(dice.Pick(Numbers)) : dice.Pick(Texts)),
            () => value.Replace(value.IsNumber() ? Scaled(dice, (double)value) : dice.Pick(kin).DeepClone()),
            () => value.Replace(dice.Pick(kin).DeepClone()),
            () => value.Replace(dice.Pick(all).DeepClone()),
            () => value.Replace(dice.Chance(0.3) ? NestedLists(dice.Pick(5, 30, 10_000)) : dice.Pick(Texts)),
            () => Graft(dice, value.AncestorsAndSelf().OfType<JObject>().First(), all));
        damage();
    }

    private static JRaw Repeated(string? key, JToken value) =>
        new(key is null ? $"{Text(value)}, {Text(value)}" : $"{Text(value)}, {Text(key)}: {Text(value)}");

    private static JToken OfAnyType(Dice dice, JToken value) => dice.Pick<JToken>(
        JValue.CreateNull(), true, new JArray(), new JObject(), new JArray(value.DeepClone()), Text(value), 1);

    private static double Scaled(Dice dice, double value) => value * dice.Pick(-1, 1e-6, 1e-3, 10, 1e3, 1e6);

    private static JRaw NestedLists(int depth) => new(new string('[', depth) + new string(']', depth));

    /// <summary>Adds a key that is known, but from another place.</summary>
    private static void Graft(Dice dice, JObject target, List<JToken> all)
    {
        var donor = dice.Pick([.. all.Select(token => token.Parent).OfType<JProperty>()]);
        target[dice.Chance(0.1) ? dice.Pick(Texts) : donor.Name] = donor.Value.DeepClone();
    }

    private static string Text(JToken value) => value.ToString(Newtonsoft.Json.Formatting.None);
}
