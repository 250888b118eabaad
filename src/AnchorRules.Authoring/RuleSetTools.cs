using AnchorRules.Authoring.Differences;
using AnchorRules.Authoring.Examples;
using AnchorRules.Authoring.Exporting;
using AnchorRules.Authoring.Linting;
using AnchorRules.Threading;

namespace AnchorRules.Authoring;

/// <summary>
/// The maintainer's tools, for a rule set from <see cref="RuleLibrary.GetRuleSet"/> or
/// <see cref="RuleSetReference.Find"/>. Each throws an <see cref="InputException"/> if the rule set cannot be used,
/// except <see cref="Lint"/>, which reports that. A cancelled call has no result. Thread-safe.
/// </summary>
public static class RuleSetTools
{
    /// <summary>Finds faults in the rules without running a case. An overlay answers for its own files only.</summary>
    public static LintReport Lint(this RuleSetReference rules, CancellationToken cancel = default) =>
        Run(rules, () => Linter.Report(rules, cancel), cancel);

    /// <summary>Runs the worked examples on all cores, and measures how much of the rules they pin down.</summary>
    public static TestReport Test(
        this RuleSetReference rules, TestOptions? options = null, CancellationToken cancel = default) =>
        Run(rules, () => RuleSetTest.Run(rules, options ?? new TestOptions(), cancel), cancel);

    /// <summary>Sets the manifest's clauses, equations and tables against what the rules cite.</summary>
    public static CoverageReport Coverage(this RuleSetReference rules, CancellationToken cancel = default) =>
        Run(rules, () => new Coverage(rules.Rules.Source).ToReport(rules.Info), cancel);

    /// <summary>The rules that differ between this rule set, as A, and another, as B.</summary>
    public static RuleDiff Diff(this RuleSetReference rules, RuleSetReference other, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(other);
        return Run(rules, () => RuleAligner.Diff(rules.Rules, other.Rules), cancel);
    }

    /// <summary>What a change from this rule set, as A, to another, as B, does to many designs.</summary>
    /// <param name="rules">The rules before.</param>
    /// <param name="other">The rules after.</param>
    /// <param name="paths">Case files, patterns for them, and folders to search.</param>
    /// <param name="cancel">Stops the run.</param>
    /// <exception cref="InputException">A path does not exist, or no case is for either rule set.</exception>
    public static ImpactReport Impact(
        this RuleSetReference rules,
        RuleSetReference other,
        IEnumerable<string> paths,
        CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(other);
        string[] named = [.. paths];
        return Run(rules, () => new ImpactSearch(rules, other, cancel).Run(named), cancel);
    }

    /// <summary>A JSON Schema of a case for this rule set, for completion and help in an editor.</summary>
    public static string CaseSchema(this RuleSetReference rules, CancellationToken cancel = default) =>
        Run(rules, () => CaseSchemaWriter.Write(rules.Rules), cancel);

    /// <summary>Writes a copy to edit that stands alone, with its examples and the schemas.</summary>
    /// <param name="rules">The rule set.</param>
    /// <param name="root">The rules folder to write into.</param>
    /// <param name="cancel">Stops it, if nothing is written yet.</param>
    /// <returns>The new folder, <c>root/id/edition</c>. It appears whole or not at all.</returns>
    /// <exception cref="InputException">That folder exists, or cannot be written.</exception>
    public static string Export(this RuleSetReference rules, string root, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(root);
        Load(rules, cancel);
        return RuleFolder.Export(rules.Entry, root);
    }

    /// <summary>Writes an overlay on this rule set that changes nothing yet, with its pin filled in.</summary>
    /// <param name="rules">The rule set.</param>
    /// <param name="name">The overlay, as id@edition.</param>
    /// <param name="root">The rules folder to write into.</param>
    /// <param name="cancel">Stops it, if nothing is written yet.</param>
    /// <returns>The new folder, as for <see cref="Export"/>.</returns>
    /// <exception cref="InputException">The name cannot be used, or the folder exists or cannot be written.</exception>
    public static string Extend(
        this RuleSetReference rules, string name, string root, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(root);
        return RuleFolder.Extend(Load(rules, cancel), name, root);
    }

    private static RuleSetInfo Load(RuleSetReference rules, CancellationToken cancel)
    {
        var info = Run(rules, () => rules.Info, cancel);
        cancel.ThrowIfCancellationRequested();
        return info;
    }

    private static T Run<T>(RuleSetReference rules, Func<T> tool, CancellationToken cancel)
    {
        ArgumentNullException.ThrowIfNull(rules);
        return Interruptible.Run(tool, cancel);
    }
}
