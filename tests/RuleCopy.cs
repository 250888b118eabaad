using AnchorRules.Authoring.Exporting;

namespace AnchorRules.Testing;

/// <summary>
/// Changed copies of the checkout's rules, with their imports written out, as a maintainer gets them.
/// </summary>
internal static class RuleCopy
{
    private static readonly RuleLibrary Library = new(Repository.PathOf("rules"));

    /// <returns>The folder of the copy.</returns>
    public static string Write(Scratch scratch, string name, params (string Old, string New)[] edits)
    {
        var entry = Library.Catalog.Entries.Single(entry => entry.Name == name);
        var texts = entry.Source.Files.ToDictionary(file => file.Key, file => RuleFileText.Of(file.Key, file.Value));
        foreach (var edit in edits)
            Assert.Contains(texts.Values, text => text.Contains(edit.Old, StringComparison.Ordinal));

        foreach (var (file, text) in texts)
            scratch.Write($"copy/{file}", edits.Aggregate(text, Apply));

        return scratch.PathOf("copy");
    }

    private static string Apply(string text, (string Old, string New) edit) =>
        text.Replace(edit.Old, edit.New, StringComparison.Ordinal);
}
