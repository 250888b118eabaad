using System.Text.RegularExpressions;
using AnchorRules.Engine.Documents;

namespace AnchorRules.Cases;

/// <summary>
/// Counts the files that a case names among the inputs of the run, even if the case is refused before they are read.
/// Its rules may be unknown and its JSON broken, so any text in quotes counts that is the name of a file.
/// </summary>
internal static partial class NamedFiles
{
    /// <param name="text">The case.</param>
    /// <param name="path">Its file.</param>
    public static void Note(string text, string path)
    {
        if (FileGuard.Current is not { } guard) return;
        foreach (var named in In(text, path))
        {
            guard.AddInput(named);

            // A linked case names files too, but cannot link a further one.
            foreach (var further in In(TextOf(named), named)) guard.AddInput(further);
        }
    }

    private static IEnumerable<string> In(string text, string path) => Token().Matches(text)
        .Select(token => token.Groups["text"].Value)
        .Where(name => name.Contains('.', StringComparison.Ordinal))
        .Distinct()
        .Select(name => Path.Combine(Path.GetDirectoryName(path) ?? "", Unescaped(name).Replace('\\', '/')))
        .Where(File.Exists);

    private static string Unescaped(string name)
    {
        try
        {
            return Regex.Unescape(name);
        }
        catch (ArgumentException)
        {
            return name;
        }
    }

    /// <summary>Nothing for a file that cannot be a case. A pipe, which can be read only once, is left alone.</summary>
    private static string TextOf(string path)
    {
        if (!path.EndsWith(".json", StringComparison.OrdinalIgnoreCase) || SpecialFile.IsAt(path)) return "";
        try
        {
            return TextFile.Read(path);
        }
        catch (Exception error) when (error is InputException or IOException)
        {
            return "";
        }
    }

    /// <summary>The first two choices pass over comments, and keys whose text is never a file to read.</summary>
    [GeneratedRegex(
        """
        //[^\r\n]*
        | "(?:title|name|number|position|\$schema)" \s* : \s* "(?:[^"\\\r\n]|\\.){0,4096}"
        | "(?<text>(?:[^"\\\r\n]|\\.){0,4096})"
        | '(?<text>(?:[^'"\\\r\n]|\\.){0,4096})'
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token();
}
