namespace AnchorRules.Cli;

/// <summary>Faults of the command line itself. They are shown as those of a file are.</summary>
internal static class UsageError
{
    private const string Code = "usage";

    public static InputException OfFile(string path, string cause, string fix) =>
        new(new Problem(Code, path, 0, "", cause, fix));

    public static InputException OfOption(string option, string cause, string fix) =>
        new(new Problem(Code, "", 0, option, cause, fix));
}
