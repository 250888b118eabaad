using System.Runtime.CompilerServices;
using System.Text;
using Spectre.Console;

namespace AnchorRules.Cli.Terminal;

/// <summary>The standard streams of the process, and what the terminal behind them can do.</summary>
internal static class SystemConsole
{
    private const int MinimumWidth = 60;
    private const int MaximumWidth = 140;

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>The writers are never disposed of, since a command that was given up may still use them.</summary>
    public static Screen Open()
    {
        // With UTF-16, .NET writes characters to a Windows console and leaves its code page alone.
        // So there is nothing to restore, however the process ends.
        if (OperatingSystem.IsWindows()) Console.OutputEncoding = Encoding.Unicode;

        var output = CreateWriter(Console.OpenStandardOutput(), Console.IsOutputRedirected, autoFlush: false);
        var error = CreateWriter(Console.OpenStandardError(), Console.IsErrorRedirected, autoFlush: true);
        var screen = new Screen(output, TextWriter.Synchronized(error)) { IsInteractive = !Console.IsErrorRedirected };
        if (Console.IsOutputRedirected) return screen;

        var wantsColour = string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        return screen with { Colour = wantsColour && TryEnableAnsi(onError: false), Width = Width() };
    }

    /// <summary>Whether the terminal behind the output, or behind the error stream, takes escape sequences.</summary>
    public static bool TryEnableAnsi(bool onError)
    {
        if (Environment.GetEnvironmentVariable("TERM") == "dumb") return false;
        return !OperatingSystem.IsWindows() || TryEnableVirtualTerminal(onError ? Console.Error : Console.Out);
    }

    /// <summary>Spectre.Console turns the mode on as it detects. Kept apart, so that nothing else loads it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryEnableVirtualTerminal(TextWriter stream) => AnsiCapabilities.Create(stream).Ansi;

    private static TextWriter CreateWriter(Stream stream, bool isRedirected, bool autoFlush)
    {
        if (isRedirected || !OperatingSystem.IsWindows())
            return new StreamWriter(stream, Utf8) { NewLine = "\n", AutoFlush = autoFlush };

        var utf16 = new UnicodeEncoding(bigEndian: false, byteOrderMark: false);
        return new CrLfWriter(new StreamWriter(stream, utf16) { AutoFlush = autoFlush });
    }

    private static int Width()
    {
        var width = Console.WindowWidth;
        return width > 0 ? Math.Clamp(width, MinimumWidth, MaximumWidth) : Screen.DefaultWidth;
    }
}
