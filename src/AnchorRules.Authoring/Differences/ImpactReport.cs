using AnchorRules.Authoring.Differences;

namespace AnchorRules.Authoring;

/// <summary>What a change from one rule set to another does to many designs.</summary>
public sealed class ImpactReport
{
    internal ImpactReport()
    {
    }

    /// <summary>The rules before.</summary>
    public RuleSetInfo A { get; internal init; } = null!;

    /// <summary>The rules after.</summary>
    public RuleSetInfo B { get; internal init; } = null!;

    /// <summary>Worst first: by effect, then those that used to pass, then by the new utilisation.</summary>
    public IReadOnlyList<AffectedDesign> Affected { get; internal init; } = [];

    /// <summary>The files of the designs that come out the same.</summary>
    public IReadOnlyList<string> Unchanged { get; internal init; } = [];

    /// <summary>The files that were not compared.</summary>
    public IReadOnlyList<SkippedFile> Skipped { get; internal init; } = [];

    /// <summary>How many designs were compared. Never 0.</summary>
    public int Compared => Affected.Count + Unchanged.Count;

    /// <summary>The report in the JSON format of the command line.</summary>
    public string ToJson() => DifferenceJson.Text(this);
}
