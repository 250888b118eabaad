using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli;

/// <summary>Connects the tool to its process: the console and the signals.</summary>
internal static class EntryPoint
{
    public static int Main(string[] args)
    {
        RuleLibrary.StartWarmUp();
        using var interruption = Interruption.OfSignals();
        return Tool.Run(args, SystemConsole.Open(), interruption);
    }
}
