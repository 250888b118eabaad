using System.CommandLine;
using AnchorRules.Engine;

namespace AnchorRules.Cli;

/// <summary>The rule sets that one of the maintainer's tools is asked to work on.</summary>
internal sealed record RuleSetChoice(RuleLibrary Library, IReadOnlyList<RuleSetEntry> Entries)
{
    public static Argument<string?> Argument => new("RULES")
    {
        Description = "A rule set as id@edition, or a folder of rule sets. Without it, all rule sets.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public static Argument<string> ArgumentForOne => new("RULES") { Description = "A rule set as id@edition, or its folder." };

    public RuleSetEntry Single => Entries is [var only]
        ? only
        : throw new Place("").Refusal(
            Codes.Ambiguous,
            $"the folder holds {Entries.Count} rule sets",
            $"name the folder of one: {string.Join(", ", Entries.Select(entry => entry.Folder))}");

    public static RuleSetChoice Of(ParseResult parsed, string? name)
    {
        // A folder that merely shares the name of a rule set, such as one of its cases, is not meant.
        if (name is not null && (name.AsSpan().ContainsAny('/', '\\') || (Directory.Exists(name) && RuleCatalog.Manifests(name).Any())))
        {
            var wider = new RuleLibrary(parsed.Folders().Append(name));
            var folders = RuleCatalog.Manifests(name).Select(Path.GetDirectoryName).ToList();
            return new(wider, [.. wider.Catalog.Entries.Where(entry => folders.Contains(entry.Folder))]);
        }

        var library = parsed.Library();
        return new(library, name is null ? [.. library.Catalog.Entries] : [library.Catalog.Find(name, new Place(""))]);
    }

    /// <summary>Does some work for each rule set. One that cannot be used is reported, and does not hold up the others.</summary>
    public List<T> Each<T>(Screen screen, Func<RuleSetEntry, T> work)
        where T : class
    {
        var problems = new ProblemList();
        List<T> done = [.. Entries.Select(entry => problems.Catch(() => work(entry))).OfType<T>()];
        screen.Complain(problems.Sorted());
        return done;
    }

    public int Exit(int done, bool clean) => done < Entries.Count ? ExitCode.Unusable : clean ? ExitCode.Success : ExitCode.Failure;
}
