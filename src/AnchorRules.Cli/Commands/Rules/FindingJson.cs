using System.Text.Json;
using AnchorRules.Engine;

namespace AnchorRules.Cli;

/// <summary>What the JSON of the maintainer's tools shares.</summary>
internal static class FindingJson
{
    public static void WritePlace(Utf8JsonWriter writer, Place place)
    {
        writer.WriteString("file", place.File);
        writer.WriteNumber("line", place.Line);
        writer.WriteString("rule", place.Field);
    }

    public static void Members(Utf8JsonWriter writer, LintFinding finding)
    {
        var problem = finding.Problem;
        writer.WriteString("severity", finding.Severity.Word());
        writer.WriteString("code", problem.Code);
        WritePlace(writer, new Place(problem.File, problem.Line, problem.Field));
        writer.WriteString("cause", problem.Cause);
        writer.WriteString("mend", problem.Mend);
    }
}
