using System.Text.RegularExpressions;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Rules;
using AnchorRules.Testing;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Tests.Robustness;

/// <summary>One load of a case, before and after a change to the case.</summary>
internal sealed partial record Variation(
    Summary Before,
    Summary After,
    Frame BeforeFrame,
    Frame AfterFrame,
    RuleSet Rules)
{
    public bool IsInScope => Before.Verdict != Verdict.OutOfScope && After.Verdict != Verdict.OutOfScope;

    public static CaseResult Check(JObject anchorage) =>
        Shipped.Library.Check(CaseFile.Parse(anchorage.ToString(Formatting.None)));

    public static List<Variation> Of(JObject anchorage, Action<JObject> change)
    {
        var changed = (JObject)anchorage.DeepClone();
        change(changed);
        var before = Check(anchorage);
        var after = Check(changed);
        return
        [
            .. before.Loads.Zip(after.Loads, (first, second) => new Variation(
                first.Summary,
                second.Summary,
                before.Prepared.Trace(first.Load).Tracer.Frame,
                after.Prepared.Trace(second.Load).Tracer.Frame,
                before.Prepared.Plan.Rules)),
        ];
    }

    /// <summary>The ids in the last column of the table under a heading of the manual's page on continuity.</summary>
    public static List<string> Listed(string heading)
    {
        var page = File.ReadAllText(Repository.PathOf("docs", "continuity.md"));
        var section = page.Split("\n## ").Single(part => part.StartsWith(heading, StringComparison.Ordinal));
        var cells = section.Split('\n').Where(line => line.StartsWith('|')).Select(line => line.Split('|')[^2]);
        return [.. cells.SelectMany(cell => Code().Matches(cell)).Select(id => id.Groups[1].Value)];
    }

    /// <summary>
    /// Whether the change switches a rule with one of these ids, or with one of them after the id of a use.
    /// </summary>
    public bool Switches(IEnumerable<string> ids) => Rules.Quantities
        .Where(rule => rule.Role != Role.Condition && ids.Any(id => Means(id, rule)))
        .Any(rule => BeforeFrame.Layout.Instances(rule).Any(each => Differs(BeforeFrame[each], AfterFrame[each])));

    public static bool Means(string id, Quantity rule) =>
        rule.Id == id || rule.Id.EndsWith($".{id}", StringComparison.Ordinal);

    public override string ToString() => $"{Words(Before)} became {Words(After)}";

    private static bool Differs(double before, double after) => before != after && !double.IsNaN(before + after);

    private static string Words(Summary load) =>
        FormattableString.Invariant($"{load.Verdict} {load.Broken?.Id} at {load.Utilisation}");

    [GeneratedRegex("`([^`]+)`")]
    private static partial Regex Code();
}
