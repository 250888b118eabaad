using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Records;
using AnchorRules.RuleSets;
using AnchorRules.Threading;

namespace AnchorRules;

public sealed partial class RuleLibrary
{
    // For a replay: the rule sets of the record, by name. No others are used then.
    private readonly IReadOnlyDictionary<string, Lazy<RuleSet>>? recorded;

    internal RuleLibrary(RuleLibrary today, IReadOnlyDictionary<string, Lazy<RuleSet>> recorded)
    {
        Catalog = today.Catalog;
        this.recorded = recorded;
    }

    /// <summary>
    /// The keys that make a key of a case unused rather than unknown. A rule set that is broken itself has no say. Null
    /// in a replay, which must not depend on what else is installed: the recorded result lists the unused keys, and is
    /// compared.
    /// </summary>
    internal Func<IEnumerable<CaseShape>>? OtherShapes => recorded is null ? UsableShapes : null;

    /// <summary>
    /// One JSON text that holds a calculation whole: the case with every file it names, the rules, and the traced
    /// result. The same input gives the same text, whatever the machine, locale, time or folder.
    /// </summary>
    /// <param name="result">A result of this library.</param>
    /// <exception cref="InputException">Its load table is too long for a record, or has changed since.</exception>
    public string Record(CaseResult result) => Record(result, CancellationToken.None);

    /// <inheritdoc cref="Record(CaseResult)"/>
    public string Record(CaseResult result, CancellationToken cancel)
    {
        ArgumentNullException.ThrowIfNull(result);
        return Interruptible.Run(() => RecordWriter.Write(result, this, cancel), cancel);
    }

    /// <summary>Recalculates a record from its own content alone, and then under the rules of this library.</summary>
    /// <param name="record">The text of the record.</param>
    /// <param name="name">What messages call it.</param>
    /// <exception cref="InputException">The text is not a record that this version can read.</exception>
    public Verification Verify(string record, string name = "record") => Verify(record, name, CancellationToken.None);

    /// <inheritdoc cref="Verify(string, string)"/>
    public Verification Verify(string record, string name, CancellationToken cancel)
    {
        ArgumentNullException.ThrowIfNull(record);
        return Interruptible.Run(Replay, cancel);

        Verification Replay()
        {
            var document = JsonFile.Parse(record, name, RecordFormat.MostDepth, RecordFormat.MostValues, cancel);
            return RecordReplay.Verify(document, name, this, cancel);
        }
    }

    /// <summary>As <see cref="Verify(string, string)"/>, for a record in a file.</summary>
    /// <exception cref="InputException">
    /// The file cannot be read, or is not a record that this version can read.
    /// </exception>
    public Verification VerifyFile(string path, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Verify(TextFile.Read(path, RecordFormat.MostBytes, cancel), path, cancel);
    }

    /// <summary>The rule set that a case names.</summary>
    internal RuleSet Find(string name, Place place)
    {
        if (recorded is null) return Catalog.Find(name, place).Rules;

        // A record holds one revision of each rule set.
        var wanted = ReleasedRevision.WithoutRevision(name);
        var rules = recorded.GetValueOrDefault(wanted)
            ?? recorded.FirstOrDefault(known => known.Key.Split('@')[0] == wanted).Value;
        return rules?.Value ?? throw place.Refusal(
            Codes.UnknownName, $"the record does not hold the rules of {name}", "use the record as it was written");
    }

    private IEnumerable<CaseShape> UsableShapes() =>
        Catalog.Entries.Select(entry => new ProblemList().Catch(() => entry.Rules.Shape)).OfType<CaseShape>();
}
