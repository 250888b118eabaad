using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine;

/// <summary>A top-level item of a rule file: an input, a collection, a block or a rule.</summary>
/// <param name="Json">The item.</param>
/// <param name="File">The file it stands in, which lends it a clause and a condition.</param>
/// <param name="Amendment">Set if an overlay wrote it.</param>
internal sealed record Entry(JObject Json, JObject File, Amendment? Amendment = null)
{
    /// <summary>The id, with the part if a check has several. Unique in a rule set.</summary>
    public string Key => KeyOf(Json);

    public string Clause => Json.Text("clause") ?? File.Text("clause") ?? "";

    public static string KeyOf(JToken rule) => rule.Text("part") is { } part ? $"{rule.Text("id")}#{part}" : rule.Text("id")!;
}

/// <summary>Marks a rule that an overlay added or replaced.</summary>
/// <param name="Overlay">The overlay, as id@edition.</param>
/// <param name="Replaces">The rule set and clause of the rule it replaced; null if it is new.</param>
internal sealed record Amendment(string Overlay, string? Replaces);

/// <summary>How an input is written in a case. Limits are in the input's own unit.</summary>
internal sealed record InputRule(CasePath Path, JObject Json)
{
    /// <summary>The document that its value is copied from; null if it describes the case itself.</summary>
    public InputSource? Source { get; init; }

    public bool AlwaysRequired => Json["required"] is { Type: JTokenType.Boolean } flag && (bool)flag;

    public Reference? RequiredWhen { get; set; }

    public JToken? Default => Json["default"];

    /// <summary>Other keys under which a case may write it.</summary>
    public string[] Spellings => Json.Texts("spellings");

    public string? Help => Json.Text("help");

    /// <summary>The word that a case may write to say that the input does not apply.</summary>
    public string? NotApplicable => Json.Text("notApplicable");

    /// <summary>Letters that may stand before the number, as in a strength class.</summary>
    public string? Prefix => Json.Text("prefix");

    public bool IsWhole => Json.Text("type") == "integer";

    public double? Min => (double?)Json["min"];

    public double? Max => (double?)Json["max"];

    /// <summary>A number is above 0 unless its declaration says otherwise.</summary>
    public bool IsPositive => Min is null && !Json.Flag("signed");
}

/// <summary>What a check has beyond its utilisation.</summary>
/// <param name="Id">The id that results show; the parts of a check share it.</param>
/// <param name="Part">Tells apart the checks of one id.</param>
/// <param name="IfNone">Why the check is not required if it has no member to be made for.</param>
/// <param name="Involves">Which items the check is about.</param>
/// <param name="Combines">The ratios that it combines, if it is an interaction.</param>
/// <param name="Exponent">The power to which it raises them.</param>
/// <param name="BeyondText">Whether the guideline does not ask for it.</param>
internal sealed record CheckRule(
    string Id,
    string? Part,
    string? IfNone,
    Involvement? Involves,
    IReadOnlyList<Reference> Combines,
    Reference? Exponent,
    bool BeyondText)
{
    /// <summary>Marks a check beyond the text wherever it is named.</summary>
    public const string Ours = "our check";

    public IEnumerable<Reference> References => Combines.Append(Exponent).Append(Involves?.Member).OfType<Reference>();

    /// <summary>A scope in words, led by the part if the check has one, and marked if the check is ours.</summary>
    public string? WithPart(string? scope)
    {
        var words = Part is null || scope is null ? Part ?? scope : $"{Part}, {scope}";
        if (!BeyondText) return words;
        return words is null ? Ours : $"{Ours}: {words}";
    }
}

/// <summary>A true-or-false quantity that picks members of <paramref name="Index"/>.</summary>
internal sealed record Involvement(Index Index, Reference Member);

/// <summary>What a broken requirement means.</summary>
internal enum Breach
{
    Fail,
    OutOfScope,

    /// <summary>The case contradicts itself and cannot be used.</summary>
    InputError,
}

/// <summary>The words of a requirement or note.</summary>
internal sealed record MessageRule(Template Text)
{
    public Breach Otherwise { get; init; }

    public bool IsDuty { get; init; }

    public bool IsWarning { get; init; }

    /// <summary>Whether it says what was derived, in place of a pass that no load stands behind.</summary>
    public bool IsHeadline { get; init; }

    /// <summary>Whether it only screens inputs for slips, so that reading a value is no use of it.</summary>
    public bool Screens { get; init; }

    /// <summary>For a requirement, the condition under which breaking it only brings a warning.</summary>
    public Reference? AcceptedIf { get; init; }

    /// <summary>Inputs that it asks for. It lists those that the case lacks, and a note is silent if there are none.</summary>
    public IReadOnlyList<Reference> Wanted { get; init; } = [];

    /// <summary>For an input error, the input to point at.</summary>
    public Reference? Input { get; init; }

    public string? Mend { get; init; }

    /// <summary>What follows the text: the inputs by label and path, or nothing if there are none.</summary>
    public static string Listing(IReadOnlyList<Reference> inputs) =>
        inputs.Count == 0 ? "" : $": {string.Join("; ", inputs.Select(input => $"{input.Target.Title} ({input.Target.Input!.Path.Text})"))}.";
}

/// <summary>Text with the values of quantities in it. There is one more piece than there are references.</summary>
internal sealed record Template(IReadOnlyList<string> Pieces, IReadOnlyList<Reference> References)
{
    public string Fill(Func<Reference, string> show) =>
        string.Concat(Pieces.Select((piece, i) => i < References.Count ? piece + show(References[i]) : piece));
}
