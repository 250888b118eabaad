using System.Globalization;
using System.Text.RegularExpressions;
using AnchorRules.Cli.Options;
using AnchorRules.Testing;

namespace AnchorRules.Cli.Tests;

/// <summary>
/// Does what a page tells its reader to do, with the built tool, in a scratch folder that holds a copy of
/// <c>examples/</c>.
/// <para>
/// In any fenced block, a line that starts with <c>anchorrules</c> or <c>$ anchorrules</c> is run; it may go on after
/// a backslash and end in <c>&gt; FILE</c> or a comment. <c>cd</c> and <c>export</c> are followed in such a block;
/// other commands are passed over. The lines after a <c>$</c> command must each appear in its output, whatever the
/// white space; <c>...</c> stands for any text.
/// </para>
/// Comments directly above a block, which readers do not see, say more:
/// <list type="bullet">
/// <item><c>&lt;!-- exit 0 1 --&gt;</c>: the exit code of each command in turn; 0 if not stated.</item>
/// <item><c>&lt;!-- shows TEXT --&gt;</c>: the block's last command must print this too.</item>
/// <item><c>&lt;!-- output --&gt;</c>: the block is output of the command before it.</item>
/// <item><c>&lt;!-- write FILE --&gt;</c>: the block is the content of a file.</item>
/// <item><c>&lt;!-- edit FILE --&gt;</c>: the block is a diff, whose old text must stand once in the file.</item>
/// <item><c>&lt;!-- skip WHY --&gt;</c>: the block is not run, as for a server that would never end.</item>
/// </list>
/// </summary>
internal sealed partial class PageRun : IDisposable
{
    private static readonly string[] Known = ["exit", "shows", "output", "write", "edit", "skip"];

    private readonly Scratch scratch = new();
    private readonly Dictionary<string, string> variables = new() { [SharedOptions.RulesVariable] = "" };
    private string folder;
    private string place = "";
    private string printed = "";

    public PageRun()
    {
        folder = scratch.Folder;
        var examples = Repository.PathOf("examples");
        foreach (var file in Directory.EnumerateFiles(examples, "*", SearchOption.AllDirectories))
        {
            var copy = scratch.PathOf(Path.GetRelativePath(Repository.Root, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }

    /// <summary>Fails at the first step that does not go as the page says.</summary>
    /// <returns>How many commands were run.</returns>
    public int Follow(string name, string page)
    {
        var commands = 0;
        foreach (var block in PageBlock.Of(page).Where(block => !block.Directions.Contains("skip")))
        {
            place = $"{name}:{block.Line}";
            foreach (var direction in block.Directions)
                Expect(Known.Contains(direction.Key), $"there is no direction {direction.Key}");

            var written = block.Directions["write"].SingleOrDefault();
            var edited = block.Directions["edit"].SingleOrDefault();
            if (written is not null) Write(Path.Combine(folder, written), block.Lines);
            else if (edited is not null) Edit(Path.Combine(folder, edited), block.Lines);
            else if (block.Directions.Contains("output")) Array.ForEach(block.Lines, ExpectPrinted);
            else commands += RunCommands(block);
            foreach (var text in block.Directions["shows"]) ExpectPrinted(text);
        }

        return commands;
    }

    public static bool IsCommand(string line) =>
        line.TrimStart('$', ' ').StartsWith("anchorrules ", StringComparison.Ordinal);

    public void Dispose() => scratch.Dispose();

    private static string Pattern(string text) =>
        string.Join(@"\s+", text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(Regex.Escape));

    private static string[] Words(string line) => Word().Matches(line.TrimStart('$'))
        .Select(word => word.Value)
        .TakeWhile(word => word[0] != '#')
        .Select(word => word.Trim('"', '\''))
        .ToArray();

    /// <summary>One side of a diff: all lines but those with this sign.</summary>
    private static string Without(string[] diff, char sign) =>
        string.Join('\n', diff.Where(line => !line.StartsWith(sign)).Select(line => line.Length == 0 ? "" : line[1..]));

    private void Expect(bool holds, string fault) => Assert.True(holds, $"{place}: {fault}");

    private void Write(string path, string[] lines) => scratch.Write(path, string.Join('\n', lines) + "\n");

    private void Edit(string path, string[] diff)
    {
        var text = File.ReadAllText(path);
        var old = new Regex(Pattern(Without(diff, '+')));
        Expect(old.Count(text) == 1, $"the text to edit stands {old.Count(text)} times in {Path.GetFileName(path)}");
        File.WriteAllText(path, old.Replace(text, _ => Without(diff, '-').Trim()));
    }

    private int RunCommands(PageBlock block)
    {
        var lines = string.Join('\n', block.Lines).Replace("\\\n", " ").Split('\n');
        if (!lines.Any(IsCommand)) return 0;

        var exits = new Queue<int>(block.Directions["exit"]
            .SelectMany(codes => codes.Split(' '))
            .Select(code => int.Parse(code, CultureInfo.InvariantCulture)));
        var prompts = lines.Any(line => line.StartsWith("$ ", StringComparison.Ordinal));
        var commands = 0;
        var outputIsOurs = false;
        foreach (var line in lines)
        {
            if (prompts && !line.StartsWith("$ ", StringComparison.Ordinal))
            {
                if (outputIsOurs) ExpectPrinted(line);
                continue;
            }

            var words = Words(line);
            outputIsOurs = words is ["anchorrules", ..];
            if (words is ["cd", var next]) folder = Path.Combine(folder, next);
            if (words is ["export", var setting] && setting.Split('=', 2) is [var name, var value])
                variables[name] = value;
            if (!outputIsOurs) continue;
            RunTool(words[1..], exits.TryDequeue(out var exit) ? exit : 0);
            commands++;
        }

        Expect(exits.Count == 0, "there are more exit codes than commands");
        return commands;
    }

    private void RunTool(string[] words, int exit)
    {
        var target = words is [.., ">", var file] ? file : null;
        var args = target is null ? words : words[..^2];
        var environment = variables.Select(variable => (variable.Key, variable.Value));
        var run = Run.Process(folder, args.SelectMany(Expand), [.. environment]);
        if (target is not null) File.WriteAllText(Path.Combine(folder, target), run.Output);
        printed = (run.Output + run.Error).Replace('\\', '/');
        var command = $"anchorrules {string.Join(' ', words)}";
        Expect(run.Exit == exit, $"{command} ended with {run.Exit}, not {exit}:\n{printed}");
    }

    /// <summary>A star in a file name, as a shell expands it.</summary>
    private IEnumerable<string> Expand(string word)
    {
        if (!word.Contains('*')) return [word];
        return Directory.GetFiles(folder, word)
            .Select(path => Path.GetRelativePath(folder, path))
            .Order(StringComparer.Ordinal)
            .DefaultIfEmpty(word);
    }

    private void ExpectPrinted(string line)
    {
        var pattern = string.Join(".*", line.Split("...").Select(Pattern));
        Expect(Regex.IsMatch(printed, pattern), $"\"{line.Trim()}\" is not in the output:\n{printed}");
    }

    [GeneratedRegex("\"[^\"]*\"|'[^']*'|\\S+")]
    private static partial Regex Word();
}
