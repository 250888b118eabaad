using System.Text.Json;
using AnchorRules.Records;
using AnchorRules.Results;

namespace AnchorRules;

/// <summary>What the replay of a record found.</summary>
public sealed record Verification
{
    internal Verification()
    {
    }

    /// <summary>The relative difference within which a recalculated value counts as the recorded one.</summary>
    public static double Tolerance => ResultDifference.Tolerance;

    /// <summary>Whether no part was altered and every value came out again.</summary>
    public bool Reproduces => Findings.Count == 0;

    /// <summary>The parts that were altered, and the first value that differs.</summary>
    public IReadOnlyList<string> Findings { get; internal init; } = [];

    /// <summary>
    /// What does not bear on <see cref="Reproduces"/>, such as a text that this version words otherwise.
    /// </summary>
    public IReadOnlyList<string> Remarks { get; internal init; } = [];

    /// <summary>
    /// The SHA-256 of the content of the whole record, to compare with one that was kept apart from it.
    /// </summary>
    public string Sha256 { get; internal init; } = "";

    /// <summary>The version of the tool that the record says wrote it.</summary>
    public string ToolVersion { get; internal init; } = "";

    /// <summary>The result from the record's own case and rules; null if they cannot be used.</summary>
    public CaseResult? Replayed { get; internal init; }

    /// <summary>Whether all rules in the record are exactly those shipped with this version.</summary>
    public bool RulesAreShipped { get; internal init; }

    /// <summary>
    /// The result of the record's case under today's revision of its rule set; null if there is none, or it refuses the
    /// case.
    /// </summary>
    public CaseResult? Today { get; internal init; }

    /// <summary>How today's result differs from the recorded one, or why there is none; null if they agree.</summary>
    public string? TodayDiffers { get; internal init; }

    /// <summary>The verification in the JSON format of the command line.</summary>
    public string ToJson() => JsonOutput.Text(writer => writer.WriteObject(null, this, (_, _) => WriteMembers(writer)));

    private void WriteMembers(Utf8JsonWriter writer)
    {
        writer.WriteNumber("formatVersion", ResultJson.FormatVersion);
        writer.WriteBoolean("reproduces", Reproduces);
        writer.WriteTexts("findings", Findings);
        writer.WriteTexts("remarks", Remarks);
        writer.WriteString("sha256", Sha256);
        writer.WriteString("toolVersion", ToolVersion);
        writer.WriteNumber("tolerance", ResultDifference.Tolerance);
        writer.WriteBoolean("rulesAreShipped", RulesAreShipped);
        writer.WriteObject("replayed", Replayed, ResultJson.Heading);
        writer.WriteObject("today", Today, ResultJson.Heading);
        writer.WriteString("todayDiffers", TodayDiffers);
    }
}
