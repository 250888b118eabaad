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

/// <summary>Writes a record. Its result is computed anew from the case as recorded, so it cannot hold anything that a replay would lack.</summary>
internal static class RecordWriter
{
    public static string Write(CaseResult result, RuleLibrary library, CancellationToken cancel)
    {
        var anchorage = RecordedCase(result, cancel);
        var again = library.Check(new CaseFile(anchorage, result.Case.Name, null, []), null, cancel);
        if (again.Verdict != result.Verdict || again.Utilisation != result.Utilisation || again.RuleSet.Sha256 != result.RuleSet.Sha256)
            throw new Place(result.Case.Name).Refusal(Codes.BadValue, "the loads or rules have changed since the case was checked", "check it again");

        var sources = again.Prepared.Resolution.Linked.Prepend(again).SelectMany(used => Chain(used.Prepared.Plan.Rules.Source)).Distinct();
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
        record["sha256"] = new JObject(RecordFormat.Parts.Select(part => new JProperty(part, CanonicalJson.Sha256(record[part]!))));

        using var text = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        using (var writer = new JsonTextWriter(text) { Formatting = Formatting.Indented, Indentation = 1, CloseOutput = false }) record.WriteTo(writer);
        return text + "\n";
    }

    private static IEnumerable<RuleSetSource> Chain(RuleSetSource? source) => source is null ? [] : Chain(source.Base).Prepend(source);

    private static JObject Rules(RuleSetSource source) => new()
    {
        ["name"] = source.Info.Name,
        ["sha256"] = source.Info.Sha256,
        ["files"] = new JObject(source.Files.OrderBy(file => file.Key, StringComparer.Ordinal).Select(file => new JProperty(file.Key, file.Value.DeepClone()))),
    };

    /// <summary>The case without anything that names a place on this machine, and with the rule set and loads that were used.</summary>
    private static JObject RecordedCase(CaseResult result, CancellationToken cancel)
    {
        var anchorage = (JObject)result.Prepared.Resolution.Standalone.Document.DeepClone();
        var paths = anchorage.Descendants().OfType<JProperty>()
            .Where(property => property.Name == "$schema" || (property.Name == "file" && property.Parent!.Parent is JProperty { Name: ProductChoice.Key }));
        foreach (var path in paths.ToList()) path.Remove();

        // The name of a file of readings is not part of the JSON, so a replay could not cite it.
        foreach (var list in anchorage.Descendants().OfType<JArray>()) list.RemoveAnnotations<Provenance>();
        anchorage["ruleSet"] = result.Prepared.RuleSetName;
        if (result.Replaced is { } replaced) anchorage[CasePath.Loads] = LoadsOf(replaced, result, cancel);
        return anchorage;
    }

    private static JArray LoadsOf(ReplacedLoads loads, CaseResult result, CancellationToken cancel)
    {
        if (result.LoadCount <= Limits.Loads) return LoadJson.Of(loads.ReadAgain(cancel), result.Case.Name);
        throw new Place(loads.Name).Refusal(
            Codes.Limit,
            FormattableString.Invariant($"a record holds at most {Limits.Loads:N0} loads"),
            "split the table, or record the loads that govern");
    }
}
