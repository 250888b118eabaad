namespace AnchorRules.Engine;

/// <summary>The entries of all files of a rule set in one place.</summary>
internal sealed record RuleBook(List<Entry> Collections, List<Entry> Inputs, List<Entry> Blocks, List<Entry> Rules)
{
    public static RuleBook Of(RuleSetSource source, ProblemList problems)
    {
        var book = new RuleBook(Section("collections"), Section("inputs"), Section("blocks"), Section("rules"));
        problems.ThrowIfAny();
        return book;

        List<Entry> Section(string name) => [.. source.RuleFiles.SelectMany(file => file.Objects(name).Select(json => new Entry(json, file)))];
    }
}
