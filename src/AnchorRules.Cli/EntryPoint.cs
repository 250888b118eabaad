using System.Text;
using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli;

/// <summary>Connects the tool to its process: the console and the signals.</summary>
internal static class EntryPoint
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public static int Main(string[] args)
    {
        RuleLibrary.StartWarmUp();
        using var interruption = Interruption.OfSignals();

        // The code page belongs to the console, which outlives the tool.
        var usualEncoding = OperatingSystem.IsWindows() && !Console.IsOutputRedirected ? Console.OutputEncoding : null;
        if (usualEncoding is not null) Console.OutputEncoding = Utf8;
        try
        {
            // They are never disposed of, since a command that was given up may still be writing to them.
            var output = new StreamWriter(Console.OpenStandardOutput(), Utf8) { NewLine = "\n" };
            var error = new StreamWriter(Console.OpenStandardError(), Utf8) { NewLine = "\n", AutoFlush = true };
            return Tool.Run(args, Screen.OfConsole(output, TextWriter.Synchronized(error)), interruption);
        }
        finally
        {
            if (usualEncoding is not null) Console.OutputEncoding = usualEncoding;
        }
    }
}
