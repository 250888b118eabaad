using System.Runtime.Versioning;
using System.Text;
using AnchorRules.Reports.Printing;

namespace AnchorRules.Reports.Tests;

[UnsupportedOSPlatform("windows")]
public sealed class PdfPrinterTests
{
    private const string WriteStart = "printf '%%PDF-1.4 start ' > \"$pdf\"";
    private const string WriteEnd = "printf 'end %%%%EOF' >> \"$pdf\"";

    /// <summary>Longer than a whole job may take, so that a printer which waits for it gives another error.</summary>
    private static readonly TimeSpan Never = TimeSpan.FromHours(1);

    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(500);

    [ShellFact]
    public void Print_BrowserThatStaysAlive_GivesItsFileAndEndsIt() =>
        AssertPrints($"{WriteStart}; sleep 0.5; {WriteEnd}; sleep 600", Never);

    [ShellFact]
    public void Print_BrowserThatExitsWhileASilentChildWrites_WaitsForTheFile() =>
        AssertPrints($"(sleep 1; {WriteStart}; sleep 0.5; {WriteEnd}) > /dev/null 2>&1 &", Never);

    [ShellFact]
    public void Print_SlowChildThatKeepsTheErrorStream_IsWaitedFor() =>
        AssertPrints($"(sleep 2; {WriteStart}; {WriteEnd}) &", Moment);

    [ShellFact]
    public void Print_SlowChildThatLocksTheProfile_IsWaitedFor() => AssertPrints(
        $"""
        mkdir "$profile"
        ln -s host-1 "$profile/SingletonLock"
        (sleep 2; {WriteStart}; {WriteEnd}; rm "$profile/SingletonLock") > /dev/null 2>&1 &
        """,
        Moment);

    [ShellFact]
    public void Print_BrowserThatFails_IsRefusedWithItsWordsAndWithoutWaiting() =>
        AssertRefused("echo 'no display' >&2; exit 1", Never, "gave no PDF (exit code 1: no display)");

    [ShellFact]
    public void Print_BrowserThatFailsAfterHalfAFile_IsRefused() =>
        AssertRefused($"{WriteStart}; exit 3", Never, "gave no PDF (exit code 3");

    [ShellFact]
    public void Print_BrowserThatLeavesHalfAFileWithoutAnError_IsRefused() =>
        AssertRefused(WriteStart, Moment, "gave no PDF (exit code 0");

    [ShellFact]
    public void Print_BrowserThatHangs_IsStoppedAndLeavesNothing()
    {
        using var browser = new MockBrowser("sleep 600");
        var printer = new PdfPrinter(browser.Program) { Limit = TimeSpan.FromSeconds(2) };

        AssertRefused(browser, printer, "did not finish within 2 s");
    }

    [ShellFact]
    public async Task Print_CancelledWhileTheBrowserRuns_EndsItAndLeavesNothing()
    {
        using var browser = new MockBrowser("sleep 600");
        using var cancellation = new CancellationTokenSource();
        var printing = Task.Run(() => new PdfPrinter(browser.Program).Print("<p>", cancellation.Token));
        while (!browser.HasStarted && !printing.IsCompleted)
        {
            await Task.Delay(20);
        }

        await cancellation.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => printing);
        browser.AssertNothingIsLeft();
    }

    private static void AssertPrints(string behaviour, TimeSpan handOver)
    {
        using var browser = new MockBrowser(behaviour);
        var pdf = new PdfPrinter(browser.Program) { HandOverLimit = handOver }.Print("<p>", CancellationToken.None);

        Assert.Equal("%PDF-1.4 start end %%EOF", Encoding.ASCII.GetString(pdf));
        browser.AssertNothingIsLeft();
    }

    private static void AssertRefused(string behaviour, TimeSpan handOver, string cause)
    {
        using var browser = new MockBrowser(behaviour);
        AssertRefused(browser, new PdfPrinter(browser.Program) { HandOverLimit = handOver }, cause);
    }

    private static void AssertRefused(MockBrowser browser, PdfPrinter printer, string cause)
    {
        var refusal = Assert.Throws<InputException>(() => printer.Print("<p>", CancellationToken.None));

        Assert.Contains(cause, refusal.Problems.Single().Cause, StringComparison.Ordinal);
        browser.AssertNothingIsLeft();
    }
}
