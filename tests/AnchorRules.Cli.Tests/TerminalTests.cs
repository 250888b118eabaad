using AnchorRules.Cli.Terminal;

namespace AnchorRules.Cli.Tests;

public class TerminalTests
{
    private const string HideCursor = "\u001b[?25l";
    private const string ShowCursor = "\u001b[?25h";
    private const string EraseLine = "\u001b[2K";

    [Fact]
    public void Progress_WhileItRuns_ShowsTheShareAndLeavesTheCursorVisible()
    {
        using var terminal = new StringWriter();
        using var display = new ProgressDisplay(terminal, ansi: true);

        display.Show(0.42);

        var shown = terminal.ToString();
        Assert.Contains("42%", shown);
        Assert.Contains("Ctrl-C stops", shown);
        Assert.True(LastIndex(shown, ShowCursor) > LastIndex(shown, HideCursor));
    }

    [Fact]
    public void Progress_AtTheEnd_IsWiped()
    {
        using var terminal = new StringWriter();

        using (var display = new ProgressDisplay(terminal, ansi: true)) display.Show(0.42);

        var shown = terminal.ToString();
        Assert.True(LastIndex(shown, EraseLine) > LastIndex(shown, "42%"));
    }

    [Fact]
    public void Progress_OnADumbTerminal_HasNoEscapeSequence()
    {
        using var terminal = new StringWriter();

        using (var display = new ProgressDisplay(terminal, ansi: false)) display.Show(0.5);

        Assert.Contains("Ctrl-C stops", terminal.ToString());
        Assert.DoesNotContain('\u001b', terminal.ToString());
    }

    [Fact]
    public void CrLfWriter_LineFeeds_EachGetOneCarriageReturn()
    {
        using var terminal = new StringWriter();
        using var writer = new CrLfWriter(terminal);

        writer.Write("a\nb\r\n");
        writer.Write("c\n".AsSpan());
        writer.Write('\n');
        writer.WriteLine("d");

        Assert.Equal("a\r\nb\r\nc\r\n\r\nd\r\n", terminal.ToString());
    }

    [Fact]
    public void Table_TextThatLooksLikeMarkup_StaysText()
    {
        var page = new Page(Screen.DefaultWidth, colour: true);

        page.Table([["[red]wind[/]", new("[", Style.Bold)]]);

        Assert.Equal("[red]wind[/]  \u001b[1m[\u001b[0m\n", page.ToString());
    }

    private static int LastIndex(string text, string part) => text.LastIndexOf(part, StringComparison.Ordinal);
}
