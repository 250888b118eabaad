using AnchorRules.Cases;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Products;
using AnchorRules.Tables.Files;
using AnchorRules.Tables.Readers;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Forms;

/// <summary>Makes a case stand alone, from files that were handed over with it. Used once.</summary>
internal sealed class CaseOpener(RuleLibrary library, Func<string, byte[]?> findFile, CancellationToken cancel)
{
    private readonly List<string> missing = [];

    public OpenedCase Open(string name, byte[] content)
    {
        var anchorage = CaseFile.Parse(TextFile.Decode(content), name, cancel);

        // Once the case is in a form, a repeated key would be gone unnoticed, and a wrong format could not be fixed.
        var problems = new ProblemList();
        problems.AddRange(anchorage.Problems);
        Schema.Named("case").Validate(anchorage.Document, problems);
        problems.ThrowIfAny();

        var rules = PreparedCase.RulesFor(anchorage, library, null);
        InlineProduct(anchorage.Document, "");
        InlineLists(anchorage.Document, rules, "");
        foreach (var link in Link.Of(rules.Source)) InlineLinked(anchorage.Document, link);
        return new OpenedCase(anchorage, missing);
    }

    private void InlineLinked(JObject document, Link link)
    {
        var folder = "";
        if (Find("", document[link.Key]) is { } file)
        {
            document[link.Key] = JsonFile.Parse(TextFile.Decode(file.Content), file.Path, cancel: cancel);
            folder = file.Path[..(file.Path.LastIndexOf('/') + 1)];
        }

        if (document[link.Key] is not JObject linked) return;
        InlineProduct(linked, folder);
        InlineLists(linked, library.Load(link.RuleSet), folder);
    }

    private void InlineProduct(JObject document, string folder)
    {
        if (document[ProductChoice.Key] is not JObject choice || choice["data"] is not null) return;
        if (Find(folder, choice["file"]) is not { } file) return;
        choice["data"] = Product.Parse(TextFile.Decode(file.Content), file.Path).Document;
        choice.Remove("file");
    }

    private void InlineLists(JObject document, RuleSet rules, string folder)
    {
        foreach (var (name, input) in CaseFiles.FileNames(document, rules.Shape).ToList())
        {
            if (Find(folder, name) is not { } file) continue;
            using var table = TableFile.FromBytes(file.Content, file.Path);
            name.Replace(new JArray(ReadingList.Read(table, input.Unit)));
        }
    }

    /// <summary>Null if the value is not the name of a file, or that file is missing.</summary>
    private FoundFile? Find(string folder, JToken? name)
    {
        if (name is not { Type: JTokenType.String }) return null;
        cancel.ThrowIfCancellationRequested();
        var path = folder + ((string)name!).Replace('\\', '/');
        if (findFile(path) is { } content) return new FoundFile(path, content);
        if (!missing.Contains(path)) missing.Add(path);
        return null;
    }

    private sealed record FoundFile(string Path, byte[] Content);
}
