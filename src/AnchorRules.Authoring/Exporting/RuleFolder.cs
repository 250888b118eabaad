using System.Text.RegularExpressions;
using AnchorRules.Authoring.Examples;
using AnchorRules.Engine.Composition;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Problems;
using AnchorRules.RuleSets;
using Newtonsoft.Json;

namespace AnchorRules.Authoring.Exporting;

/// <summary>
/// Writes rule sets for a maintainer to edit: each in <c>root/id/edition</c>, with the schemas in <c>root/schemas</c>.
/// </summary>
internal static partial class RuleFolder
{
    private static readonly string[] Schemas = ["ruleset", "rules", "examples"];

    /// <summary>Copies a rule set with its examples, so that it stands alone, and returns its new folder.</summary>
    public static string Export(RuleSetEntry entry, string root)
    {
        // Loading checks that the id and edition, which become folder names, are plain words.
        var info = entry.Rules.Info;
        var written = entry.Texts();
        var files = Composer.IsComposed(RuleSetSource.ParseFiles(written).Values)
            ? entry.Source.Files.ToDictionary(file => file.Key, file => RuleFileText.Of(file.Key, file.Value))
            : written.ToDictionary(file => Path.GetFileName(file.Key), file => file.Value);
        foreach (var path in WorkedExample.FilesOf(entry))
            files[Path.Combine(WorkedExample.FolderName, Path.GetFileName(path))] = TextFile.Read(path);

        return Write(root, info.Id, info.Edition, files);
    }

    /// <summary>Starts an overlay that changes nothing yet, and returns its folder.</summary>
    public static string Extend(RuleSetInfo basis, string name, string root)
    {
        var match = NewName().Match(name);
        if (!match.Success)
        {
            throw new Place("").Refusal(
                Codes.BadValue,
                $"{PlainText.Quote(name)} is not a name for a rule set",
                "write id@edition in lower-case letters, digits and hyphens, such as office@1");
        }

        var id = match.Groups["id"].Value;
        var edition = match.Groups["edition"].Value;
        if (id == basis.Id)
        {
            throw new Place("").Refusal(
                Codes.Duplicate,
                $"the overlay would pass for an edition of {basis.Id}",
                "give it an id of its own");
        }

        return Write(root, id, edition, new()
        {
            [RuleSetSource.ManifestName] = $$"""
                {
                  "$schema": "ruleset.schema.json",
                  "formatVersion": 1,
                  "id": "{{id}}",
                  "edition": "{{edition}}",
                  "revision": "1.0.0",
                  "title": {{JsonConvert.ToString($"Changes to {basis.Name}")}},
                  "status": "draft",
                  "extends": { "id": "{{basis.Id}}", "edition": "{{basis.Edition}}", "sha256": "{{basis.Sha256}}" }
                }

                """,
            ["changes.json"] = """
                {
                  "$schema": "rules.schema.json",
                  "title": "Changes",
                  // To replace a rule, copy it here, give it a clause of your own document, and add "replaces": true.
                  // For a rule of a block, also add "in" with the id of the block. A rule with a new id is added.
                  "rules": []
                }

                """,
        });
    }

    /// <summary>
    /// The folder appears whole or not at all, and never takes the place of one that may hold someone's work.
    /// </summary>
    private static string Write(string root, string id, string edition, Dictionary<string, string> files)
    {
        var target = Path.Combine(root, id, edition);
        if (Path.Exists(target))
        {
            throw new Place(target).Refusal(
                Codes.Unwritable,
                "the folder exists, and may hold changed rules",
                "choose another folder, or delete this one first");
        }

        try
        {
            Directory.CreateDirectory(root);
            SchemaFiles.Write(root, Schemas);
            FileGuard.Commit(target, () => WriteWhole(target, files));
            return target;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new Place(root).Refusal(
                Codes.Unwritable,
                $"the folder cannot be written ({error.Message.TrimEnd('.')})",
                "choose another folder");
        }
    }

    private static void WriteWhole(string target, Dictionary<string, string> files)
    {
        var draft = Path.Combine(Path.GetDirectoryName(target)!, $".{Guid.NewGuid():N}.tmp");
        try
        {
            foreach (var (name, text) in files)
            {
                var path = Path.Combine(draft, name);
                var root = Path.GetFileName(name) == name ? "../.." : "../../..";
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                File.WriteAllText(path, SchemaReference().Replace(text, $"\"$$schema\": \"{root}/schemas/$1\"", 1));
            }

            Directory.Move(draft, target);
        }
        finally
        {
            if (Directory.Exists(draft)) Directory.Delete(draft, recursive: true);
        }
    }

    [GeneratedRegex(@"^(?<id>[a-z][a-z0-9-]{0,59})@(?<edition>[0-9a-z][0-9a-z.-]{0,29})\z")]
    private static partial Regex NewName();

    [GeneratedRegex("\"\\$schema\"\\s*:\\s*\"(?:[^\"]*/)?(\\w+\\.schema\\.json)\"")]
    private static partial Regex SchemaReference();
}
