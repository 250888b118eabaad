using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Threading;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Forms;

/// <summary>The way in for a program that lets people fill in a case.</summary>
public static class FormExtensions
{
    /// <summary>What a case of this rule set may hold.</summary>
    /// <exception cref="InputException">The rule set cannot be used.</exception>
    public static FormDefinition GetForm(this RuleSetReference rules)
    {
        ArgumentNullException.ThrowIfNull(rules);
        return new FormDefinition(rules.Rules);
    }

    /// <summary>
    /// Checks a case that may be incomplete, and says what each input means to it. Its faults are listed, not thrown.
    /// </summary>
    public static FormState CheckDraft(this RuleLibrary library, CaseFile draft, CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(library);
        ArgumentNullException.ThrowIfNull(draft);
        return Interruptible.Run(() => new DraftChecker(library, cancel).Check(draft), cancel);
    }

    /// <summary>Reads a case from memory, and puts the files that it names into it. It never reads the disk.</summary>
    /// <param name="library">The rule sets, which say where a case may name a file.</param>
    /// <param name="name">What messages call the case.</param>
    /// <param name="content">The case, in any encoding that a file may have.</param>
    /// <param name="findFile">
    /// Gives the content of a file by its path from the folder of the case, or null. The case chooses that path.
    /// </param>
    /// <param name="cancel">Stops the reading.</param>
    /// <exception cref="InputException">
    /// A file cannot be used. Faults of single values are left for <see cref="CheckDraft"/>.
    /// </exception>
    public static OpenedCase OpenCase(
        this RuleLibrary library,
        string name,
        byte[] content,
        Func<string, byte[]?> findFile,
        CancellationToken cancel = default)
    {
        ArgumentNullException.ThrowIfNull(library);
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(content);
        ArgumentNullException.ThrowIfNull(findFile);
        return Interruptible.Run(() => new CaseOpener(library, findFile, cancel).Open(name, content), cancel);
    }

    /// <summary>Where the case, or one within it, lists more loads than a program allows; null if nowhere.</summary>
    public static SourceLocation? FindLoadsBeyond(this CaseFile anchorage, int limit)
    {
        ArgumentNullException.ThrowIfNull(anchorage);
        var loads = anchorage.Document.Descendants()
            .OfType<JArray>()
            .FirstOrDefault(list => list.Parent is JProperty { Name: CasePath.Loads } && list.Count > limit);
        return loads is null ? null : SourceLocation.Of(Place.Of(loads));
    }
}
