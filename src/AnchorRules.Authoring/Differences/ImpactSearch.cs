using AnchorRules.Cases;
using AnchorRules.Comparing;
using AnchorRules.Engine.Problems;
using AnchorRules.RuleSets;

namespace AnchorRules.Authoring.Differences;

/// <summary>Compares many designs under two rule sets. Only the affected ones are kept in memory. Used once.</summary>
internal sealed class ImpactSearch(RuleSetReference a, RuleSetReference b, CancellationToken cancel)
{
    private readonly RuleSetInfo before = a.Info;
    private readonly RuleSetInfo after = b.Info;
    private readonly List<AffectedDesign> affected = [];
    private readonly List<string> unchanged = [];
    private readonly List<SkippedFile> skipped = [];

    public ImpactReport Run(IEnumerable<string> paths)
    {
        foreach (var (file, isNamed) in InputFiles.Search(paths, cancel)) Add(file, isNamed);

        // An empty list would read as "nothing changes".
        if (affected.Count + unchanged.Count == 0)
        {
            var wanted = before.Name == after.Name ? before.Name : $"{before.Name} or {after.Name}";
            throw new Place("").Refusal(
                Codes.Missing,
                $"no case of {wanted} was found among {skipped.Count} JSON files",
                "name the files or the folder of such cases");
        }

        var worstFirst = affected.OrderBy(design => design.Effect)
            .ThenBy(design => design.A.Result?.Verdict != Verdict.Pass)
            .ThenByDescending(design => Severity(design.B));
        return new ImpactReport
        {
            A = before,
            B = after,
            Affected = [.. worstFirst],
            Unchanged = unchanged,
            Skipped = skipped,
        };
    }

    private static double Severity(ComparedSide side)
    {
        if (side.Result is null) return 0;
        return side.Result.Utilisation ?? double.PositiveInfinity;
    }

    private static DesignEffect? EffectOf(Comparison comparison)
    {
        if (comparison is not { A.Result: { } first, B.Result: { } second }) return DesignEffect.Refused;
        if (second.Verdict > first.Verdict) return DesignEffect.Worse;
        if (second.Verdict < first.Verdict) return DesignEffect.Better;

        var was = Severity(comparison.A);
        var now = Severity(comparison.B);
        if (!CauseFinder.SameNumber(was, now)) return now > was ? DesignEffect.Higher : DesignEffect.Lower;

        var differs = comparison.Requirements.Any(row => row.Differs) || comparison.Results.Any(row => row.Differs);
        return differs || NewWarnings(comparison).Count > 0 ? DesignEffect.Other : null;
    }

    private static List<Message> NewWarnings(Comparison comparison)
    {
        var known = Warnings(comparison.A).Select(warning => warning.Title);
        return [.. Warnings(comparison.B).ExceptBy(known, warning => warning.Title)];
    }

    /// <summary>The warnings of the rules. The tool's own have no clause.</summary>
    private static IEnumerable<Message> Warnings(ComparedSide side) =>
        (side.Result?.Messages ?? []).Where(message => message is { Kind: MessageKind.Warning, Clause.Length: > 0 });

    /// <summary>Whether a name means this rule set, or one that it extends.</summary>
    private static bool Means(string name, RuleSetInfo? rules) =>
        rules is not null && (name == rules.Name || name == rules.Id || Means(name, rules.Extends));

    private bool IsForTheseRules(string name)
    {
        var edition = ReleasedRevision.WithoutRevision(name);
        return Means(edition, before) || Means(edition, after);
    }

    private void Add(string file, bool isNamed)
    {
        var problems = new ProblemList();
        var anchorage = problems.Catch(() => CaseFile.Load(file, cancel));
        if (anchorage is null)
        {
            affected.Add(new AffectedDesign
            {
                File = file,
                Effect = DesignEffect.Refused,
                A = new(before, null, problems.Sorted()),
                B = new(after, null, problems.Sorted()),
            });
        }
        else if (anchorage.RuleSet is null ? isNamed : IsForTheseRules(anchorage.RuleSet))
        {
            Compare(anchorage, a, b);
        }
        else if (anchorage.RuleSet is { } linking && LinksToTheChangedRules(anchorage, linking))
        {
            Compare(anchorage, a.Library.GetRuleSet(linking), b.Library.GetRuleSet(linking));
        }
        else
        {
            skipped.Add(new SkippedFile { File = file, RuleSet = anchorage.RuleSet });
        }
    }

    /// <summary>A link names its rule set, so only a copy under the same name can reach a case through it.</summary>
    private bool LinksToTheChangedRules(CaseFile anchorage, string own)
    {
        if (before.Name != after.Name) return false;
        if (new ProblemList().Catch(() => a.Library.Load(own)) is not { } rules) return false;
        if (!b.Library.Catalog.Entries.Any(entry => entry.Name == rules.Info.Name)) return false;
        return Link.Of(rules.Source)
            .Any(link => link.RuleSet == before.Name && anchorage.Document[link.Key] is not null);
    }

    private void Compare(CaseFile anchorage, RuleSetReference first, RuleSetReference second)
    {
        var comparison = CaseComparer.Compare(anchorage, first, second, cancel);
        if (EffectOf(comparison) is not { } effect)
        {
            unchanged.Add(anchorage.Name);
            return;
        }

        var decisive = comparison.Causes.Where(cause => cause.IsDecisive).ToList();
        affected.Add(new AffectedDesign
        {
            File = anchorage.Name,
            Title = anchorage.Title,
            Effect = effect,
            A = comparison.A,
            B = comparison.B,
            Causes = decisive.Count > 0 ? decisive : comparison.Causes,
            NewWarnings = NewWarnings(comparison),
        });
    }
}
