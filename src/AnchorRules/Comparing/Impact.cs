using System.Text.Json;
using AnchorRules.Engine;

namespace AnchorRules;

/// <summary>What a change of rules does to one design, from the worst to the best.</summary>
internal enum Effect
{
    /// <summary>The verdict gets worse.</summary>
    Worse,

    /// <summary>A rule set refuses the case, so the effect is not known.</summary>
    Refused,

    /// <summary>The verdict stays, and the utilisation rises.</summary>
    Higher,

    /// <summary>Verdict and utilisation stay, but a derived result, a broken requirement or a warning differs.</summary>
    Other,

    /// <summary>The verdict stays, and the utilisation falls.</summary>
    Lower,

    /// <summary>The verdict gets better.</summary>
    Better,
}

/// <summary>A design that a change of rules affects.</summary>
internal sealed record AffectedDesign(string File, string? Title, Effect Effect, ComparedSide A, ComparedSide B, IReadOnlyList<RootCause> Causes);

/// <summary>What a change from one rule set to another does to many designs. Only the affected ones are kept in memory.</summary>
internal sealed class Impact
{
    private readonly RuleChoice a;
    private readonly RuleChoice b;
    private readonly List<AffectedDesign> affected = [];

    /// <param name="a">The rules before.</param>
    /// <param name="b">The rules after.</param>
    /// <param name="paths">Case files, and folders to search for them.</param>
    /// <exception cref="InputException">A rule set cannot be used, or a path does not exist.</exception>
    public Impact(RuleChoice a, RuleChoice b, IEnumerable<string> paths)
    {
        (this.a, this.b, A, B) = (a, b, a.Rules.Info, b.Rules.Info);
        foreach (var (file, named) in CaseFolders.Files(paths)) Add(file, named);
    }

    public RuleSetInfo A { get; }

    public RuleSetInfo B { get; }

    /// <summary>Worst first: by effect, then those that used to pass, then by the new utilisation.</summary>
    public IEnumerable<AffectedDesign> Affected =>
        affected.OrderBy(design => design.Effect).ThenBy(design => design.A.Result?.Verdict != Verdict.Pass).ThenByDescending(design => Severity(design.B));

    public List<string> Unchanged { get; } = [];

    /// <summary>The files of other rule sets, with the one that each names, and those in a folder that name none.</summary>
    public List<(string File, string? RuleSet)> Skipped { get; } = [];

    public int Compared => affected.Count + Unchanged.Count;

    public string ToJson() => JsonOutput.Text(writer => writer.WriteObject(null, this, (_, _) =>
    {
        writer.WriteNumber("formatVersion", ResultJson.FormatVersion);
        writer.WriteObject("a", A, ResultJson.RuleSet);
        writer.WriteObject("b", B, ResultJson.RuleSet);
        writer.WriteNumber("compared", Compared);
        writer.WriteObjects("affected", Affected, Write);
        writer.WriteTexts("unchanged", Unchanged);
        writer.WriteObjects("skipped", Skipped, (_, skipped) =>
        {
            writer.WriteString("file", skipped.File);
            writer.WriteString("ruleSet", skipped.RuleSet);
        });
    }));

    private static void Write(Utf8JsonWriter writer, AffectedDesign design)
    {
        writer.WriteString("file", design.File);
        writer.WriteIfAny("title", design.Title);
        writer.WriteString("effect", design.Effect.Word());
        writer.WriteObject("a", design.A, ComparisonJson.Outcome);
        writer.WriteObject("b", design.B, ComparisonJson.Outcome);
        writer.WriteObjects("causes", design.Causes, ComparisonJson.Cause);
        writer.WriteObjects("newWarnings", NewWarnings(design.A, design.B), ResultJson.Message);
    }

    private static double Severity(ComparedSide side) => side.Result is null ? 0 : side.Result.Utilisation ?? double.PositiveInfinity;

    private static Effect? EffectOf(Comparison comparison)
    {
        if (comparison is not { A.Result: { } before, B.Result: { } after }) return Effect.Refused;
        if (after.Verdict != before.Verdict) return after.Verdict > before.Verdict ? Effect.Worse : Effect.Better;
        var (was, now) = (Severity(comparison.A), Severity(comparison.B));
        if (!CauseFinder.SameNumber(was, now)) return now > was ? Effect.Higher : Effect.Lower;
        var differs = comparison.Requirements.Any(row => row.Differs) || comparison.Results.Any(row => row.Differs);
        return differs || NewWarnings(comparison.A, comparison.B).Count > 0 ? Effect.Other : null;
    }

    /// <summary>What the second rule set warns of, and the first did not. The tool's own warnings have no clause.</summary>
    public static List<Message> NewWarnings(ComparedSide before, ComparedSide after)
    {
        return [.. Warnings(after).ExceptBy(Warnings(before).Select(known => known.Title), warning => warning.Title)];

        static IEnumerable<Message> Warnings(ComparedSide side) =>
            (side.Result?.Messages ?? []).Where(message => message is { Kind: MessageKind.Warning, Clause.Length: > 0 });
    }

    /// <summary>Whether a name means this rule set, or one that it extends.</summary>
    private static bool Means(string name, RuleSetInfo? rules) => rules is not null && (name == rules.Name || name == rules.Id || Means(name, rules.Extends));

    private bool IsForTheseRules(string name)
    {
        var edition = ReleasedRevision.WithoutRevision(name);
        return Means(edition, A) || Means(edition, B);
    }

    private void Add(string file, bool named)
    {
        var problems = new ProblemList();
        if (problems.Catch(() => CaseFile.Load(file)) is not { } anchorage)
            affected.Add(new(file, null, Effect.Refused, new(A, null, problems.Sorted()), new(B, null, problems.Sorted()), []));
        else if (anchorage.RuleSet is { } own ? IsForTheseRules(own) : named)
            Add(CaseComparer.Compare(anchorage, a, b));
        else if (anchorage.RuleSet is { } linking && LinksToTheChangedRules(anchorage, linking))
            Add(CaseComparer.Compare(anchorage, a with { Name = linking }, b with { Name = linking }));
        else
            Skipped.Add((file, anchorage.RuleSet));
    }

    /// <summary>A link names its rule set, so only a copy under the same name can reach a case through it.</summary>
    private bool LinksToTheChangedRules(CaseFile anchorage, string own) =>
        A.Name == B.Name
        && new ProblemList().Catch(() => a.Library.Load(own)) is { } rules
        && b.Library.Catalog.Entries.Any(entry => entry.Name == rules.Info.Name)
        && Link.Of(rules.Source).Any(link => link.RuleSet == A.Name && anchorage.Document[link.Key] is not null);

    private void Add(Comparison comparison)
    {
        var (anchorage, decisive) = (comparison.Case, comparison.Causes.Where(cause => cause.IsDecisive).ToList());
        if (EffectOf(comparison) is not { } effect) Unchanged.Add(anchorage.Name);
        else affected.Add(new(anchorage.Name, anchorage.Title, effect, comparison.A, comparison.B, decisive.Count > 0 ? decisive : comparison.Causes));
    }
}
