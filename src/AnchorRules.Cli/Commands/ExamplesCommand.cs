using System.CommandLine;
using AnchorRules.Engine;

namespace AnchorRules.Cli;

/// <summary>Gives someone who has only the installed tool the files that the manual uses.</summary>
internal static class ExamplesCommand
{
    // The examples refer to the schemas, for completion in an editor.
    private static readonly string[] Folders = ["examples", "schemas"];

    public static Command Create(Screen screen)
    {
        var target = new Argument<string>("DIR") { Description = "Where to put the two folders.", DefaultValueFactory = _ => "." };
        var command = new Command("examples", "Copies the example cases and products, and the schemas, into a folder.") { target };
        command.SetAction(parsed =>
        {
            var folder = parsed.GetRequiredValue(target);
            var copies = Folders.SelectMany(name => Directory.EnumerateFiles(Path.Combine(AppContext.BaseDirectory, name), "*", SearchOption.AllDirectories))
                .Select(file => (From: file, To: Path.Combine(folder, Path.GetRelativePath(AppContext.BaseDirectory, file))))
                .ToList();
            if (copies.Find(copy => File.Exists(copy.To) && !File.ReadAllBytes(copy.To).SequenceEqual(File.ReadAllBytes(copy.From))).To is { } changed)
                throw new Place(changed).Refusal(Codes.Unwritable, "the file exists, and may hold your work", "choose another folder");

            foreach (var (from, to) in copies) AtomicFile.Write(to, stream => stream.Write(File.ReadAllBytes(from)), createFolder: true);
            screen.Show(null, page =>
                page.Line($"Wrote {copies.Count} files. Try: anchorrules check {Path.Combine(folder == "." ? "" : folder, "examples", "base-plate.json")}"));
        });
        return command;
    }
}
