using System.CommandLine;
using System.Text;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Commands;

/// <summary>Gives someone who has only the installed tool the files that the manual uses.</summary>
internal static class ExamplesCommand
{
    private const string Folder = "examples";

    public static Command Create(Screen screen)
    {
        var target = new Argument<string>("DIR")
        {
            Description = "Where to put the two folders.",
            DefaultValueFactory = _ => ".",
        };
        var command = new Command("examples", "Copies the example cases and products, and the schemas, into a folder.")
        {
            target,
        };
        command.SetAction(parsed =>
        {
            var root = parsed.GetRequiredValue(target);
            var count = Copy(root);
            var first = Path.Combine(root == "." ? "" : root, Folder, "base-plate.json");
            screen.Show(null, page => page.Line($"Wrote {count} files. Try: anchorrules check {first}"));
        });
        return command;
    }

    /// <summary>The examples refer to the schemas, for completion in an editor.</summary>
    private static int Copy(string root)
    {
        var home = AppContext.BaseDirectory;
        var examples = Directory.EnumerateFiles(Path.Combine(home, Folder), "*", SearchOption.AllDirectories)
            .ToDictionary(file => Path.Combine(root, Path.GetRelativePath(home, file)), File.ReadAllBytes);
        foreach (var (path, content) in examples) RefuseOtherContent(path, content);
        foreach (var name in SchemaFiles.Names)
            RefuseOtherContent(SchemaFiles.PathOf(root, name), Encoding.UTF8.GetBytes(SchemaFiles.Text(name)));

        foreach (var (path, content) in examples)
            AtomicFile.Write(path, stream => stream.Write(content), createFolder: true);
        SchemaFiles.Write(root, SchemaFiles.Names);
        return examples.Count + SchemaFiles.Names.Count;
    }

    private static void RefuseOtherContent(string path, byte[] content)
    {
        if (File.Exists(path) && !File.ReadAllBytes(path).SequenceEqual(content))
            throw UsageError.OfFile(path, "the file exists, and may hold your work", "choose another folder");
    }
}
