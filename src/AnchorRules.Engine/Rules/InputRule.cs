using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Formulas;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Rules;

/// <summary>How an input is written in a case. Limits are in the input's own unit.</summary>
internal sealed record InputRule(CasePath Path, JObject Json)
{
    /// <summary>The document that its value is copied from; null if it describes the case itself.</summary>
    public InputSource? Source { get; init; }

    public bool AlwaysRequired => Json["required"] is { Type: JTokenType.Boolean } flag && (bool)flag;

    public Reference? RequiredWhen { get; set; }

    public JToken? Default => Json["default"];

    /// <summary>Whether a value or a formula stands in for it, so that a case never lacks it.</summary>
    public bool HasAnyDefault => Default is not null || Json["defaultFrom"] is not null;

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
