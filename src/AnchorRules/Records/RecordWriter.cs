using System.Globalization;
using AnchorRules.Checking;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Loads;
using AnchorRules.Products;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Records;

/// <summary>
/// Writes a record. Its result is computed anew from the case as recorded, so it cannot hold anything that a replay
/// would lack.
/// </summary>
internal static class RecordWriter
{
    public static string Write(CaseResult result, RuleLibrary library, CancellationToken cancel)
    {
        var anchorage = RecordedCase(result, cancel);
        var again = library.Check(new CaseFile(anchorage, result.Case.Name, null, []), null, cancel);
        if (!Agree(again, result))
        {
            throw new Place(result.Case.Name).Refusal(
                Codes.BadValue, "the loads or rules have changed since the case was checked", "check it again");
        }

        var sources = again.Prepared.Resolution.Linked
            .Prepend(again)
            .SelectMany(used => Chain(used.Prepared.Plan.Rules.Source))
            .Distinct();
        var record = new JObject
        {
            ["formatVersion"] = RecordFormat.Version,
            ["sha256"] = null,
            ["tool"] = new JObject { ["name"] = "anchorrules", ["version"] = RuleLibrary.Version },
            ["case"] = anchorage,
            ["notes"] = new JArray(result.Replaced?.Notes ?? []),
            ["result"] = RecordFormat.ResultOf(again, cancel),
            ["rules"] = new JArray(sources.Select(Rules)),
        };
        cancel.ThrowIfCancellationRequested();
        var hashes = RecordFormat.Parts.Select(part => new JProperty(part, CanonicalJson.Sha256(record[part]!)));
        record["sha256"] = new JObject(hashes);
        return TextOf(record);
    }

    private static bool Agree(CaseResult a, CaseResult b) =>
        a.Verdict == b.Verdict && a.Utilisation == b.Utilisation && a.RuleSet.Sha256 == b.RuleSet.Sha256;

    private static string TextOf(JObject record)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        using var writer = new JsonTextWriter(text) { Formatting = Formatting.Indented, Indentation = 1 };
        record.WriteTo(writer);
        writer.Flush();
        return text + "\n";
    }

    private static IEnumerable<RuleSetSource> Chain(RuleSetSource? source) =>
        source is null ? [] : Chain(source.Base).Prepend(source);

    private static JObject Rules(RuleSetSource source)
    {
        var files = source.Files
            .OrderBy(file => file.Key, StringComparer.Ordinal)
            .Select(file => new JProperty(file.Key, file.Value.DeepClone()));
        return new JObject
        {
            ["name"] = source.Info.Name,
            ["sha256"] = source.Info.Sha256,
            ["files"] = new JObject(files),
        };
    }

    /// <summary>
    /// The case without anything that names a place on this machine, and with the rule set and loads that were used.
    /// </summary>
    private static JObject RecordedCase(CaseResult result, CancellationToken cancel)
    {
        var anchorage = (JObject)result.Prepared.Resolution.Standalone.Document.DeepClone();
        var paths = anchorage.Descendants().OfType<JProperty>().Where(IsPath).ToList();
        foreach (var path in paths) path.Remove();

        // The name of a file of readings is not part of the JSON, so a replay could not cite it.
        foreach (var list in anchorage.Descendants().OfType<JArray>()) list.RemoveAnnotations<Provenance>();
        anchorage["ruleSet"] = result.Prepared.RuleSetName;
        if (result.Replaced is { } replaced) anchorage[CasePath.Loads] = LoadsOf(replaced, result, cancel);
        return anchorage;
    }

    private static bool IsPath(JProperty property) =>
        property is { Name: "$schema" } or { Name: "file", Parent.Parent: JProperty { Name: ProductChoice.Key } };

    private static JArray LoadsOf(ReplacedLoads loads, CaseResult result, CancellationToken cancel)
    {
        if (result.LoadCount <= Limits.Loads) return LoadJson.Of(loads.ReadAgain(cancel), result.Case.Name);
        throw new Place(loads.Name).Refusal(
            Codes.Limit,
            FormattableString.Invariant($"a record holds at most {Limits.Loads:N0} loads"),
            "split the table, or record the loads that govern");
    }
}
