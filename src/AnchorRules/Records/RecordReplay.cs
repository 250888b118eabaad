using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.RuleSets;
using AnchorRules.Solvers;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Records;

/// <summary>Checks the hashes of a record, and recalculates it from its own case and rules.</summary>
internal static class RecordReplay
{
    public static Verification Verify(JObject record, string name, RuleLibrary today, CancellationToken cancel)
    {
        if (record["result"] is null && record["sha256"] is null)
        {
            throw Place.Of(record).Refusal(
                Codes.WrongType, "this is not a record", "write one with check --record FILE");
        }

        var problems = new ProblemList();
        Schema.Named("record").Validate(record, problems);
        problems.ThrowIfAny();

        cancel.ThrowIfCancellationRequested();
        var findings = Alterations(record).ToList();
        var anchorage = new CaseFile((JObject)record["case"]!.DeepClone(), name, null, []);
        var recorded = (JObject)record["result"]!;
        var sources = SourcesOf(record);
        var rules = sources.ToDictionary(
            source => source.Key, source => new Lazy<RuleSet>(() => RuleSet.Load(source.Value, Ports.Solvers)));
        var replayed = problems.Catch(() => new RuleLibrary(today, rules).Check(anchorage, null, cancel));
        var difference = replayed is null ? null : DifferenceOf(replayed, sameRules: true);
        if (replayed is null) findings.Add($"The record's own case and rules are refused: {problems.Sorted()[0]}");
        if (difference?.First is { } first) findings.Add($"The first value that differs: {first}.");

        var remarks = new List<string>();
        if (findings.Count == 0 && difference?.FirstWording is { } text)
            remarks.Add($"This version words some texts otherwise, first at {text}.");

        var refusal = new ProblemList();
        var newest = anchorage.RuleSet is { } named ? ReleasedRevision.WithoutRevision(named) : null;
        var now = refusal.Catch(() => today.Check(anchorage, newest, cancel));
        return new Verification
        {
            Findings = findings,
            Remarks = [.. remarks],
            Sha256 = CanonicalJson.Sha256(record),
            ToolVersion = record["tool"]!.Text("version")!,
            Replayed = replayed,
            RulesAreShipped = sources.Values.All(source => source.Shipped),
            Today = now,
            TodayDiffers = now is null ? refusal.Sorted()[0].ToString() : DifferenceOf(now, sameRules: false).First,
        };

        ResultDifference DifferenceOf(CaseResult fresh, bool sameRules) =>
            new(recorded, RecordFormat.ResultOf(fresh, cancel), sameRules);
    }

    private static IEnumerable<string> Alterations(JObject record)
    {
        var changedRules = record.Objects("rules")
            .Where(rules => RuleSetSource.Hash(RecordFormat.FilesOf(rules)) != rules.Text("sha256"))
            .ToList();
        foreach (var rules in changedRules)
            yield return $"The rules of {rules.Text("name")} were altered: their files do not match their hash.";

        foreach (var part in RecordFormat.Parts)
        {
            if (part == "rules" && changedRules.Count > 0) continue;
            if (CanonicalJson.Sha256(record[part]!) != record["sha256"]!.Text(part))
                yield return $"The part \"{part}\" was altered: it does not match its hash.";
        }
    }

    /// <summary>
    /// An overlay stands before its base in a record, so the sources are made from the last to the first.
    /// </summary>
    private static Dictionary<string, RuleSetSource> SourcesOf(JObject record)
    {
        var sources = new Dictionary<string, RuleSetSource>();
        foreach (var rules in record.Objects("rules").Reverse())
        {
            var files = RecordFormat.FilesOf(rules);
            var name = rules.Text("name")!;
            var pin = files[RuleSetSource.ManifestName]["extends"] as JObject;
            var basis = pin is null ? null : sources.GetValueOrDefault($"{pin["id"]}@{pin["edition"]}");
            var idAndEdition = name.Split('@');
            var shipped = ShippedRules.Holds(idAndEdition[0], idAndEdition[1], files);
            sources[name] = new RuleSetSource(files, basis, shipped);
        }

        return sources;
    }
}
