using System.ComponentModel;
using System.Diagnostics;

namespace AnchorRules.Reports.Printing;

/// <summary>
/// Prints HTML through a headless browser. It waits for a complete file and not for the browser's exit, because one
/// browser stays alive after printing and another exits at once and leaves the job to a child. Thread-safe.
/// </summary>
internal sealed class PdfPrinter(string browser)
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(50);

    /// <summary>A browser that ends by itself clears its own temporary files away.</summary>
    private static readonly TimeSpan TimeToExit = TimeSpan.FromSeconds(2);

    private static readonly string[] Switches =
    [
        "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--no-default-browser-check",
        "--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-extensions",
        "--disable-breakpad", "--use-mock-keychain", "--password-store=basic", "--host-resolver-rules=MAP * ~NOTFOUND",
        "--font-render-hinting=none", "--no-pdf-header-footer", "--generate-pdf-document-outline",
    ];

    /// <summary>The longest that a job may take.</summary>
    public TimeSpan Limit { get; init; } = TimeSpan.FromMinutes(2);

    /// <summary>How long to wait for a sign of a child, after the browser has exited without an error.</summary>
    public TimeSpan HandOverLimit { get; init; } = TimeSpan.FromSeconds(10);

    public byte[] Print(string html, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            using var folder = new PrintFolder();
            File.WriteAllText(folder.Page, html);
            using var process = new BrowserProcess(browser, ArgumentsFor(folder));
            var pdf = WaitForPdf(process, folder, cancellation);
            WaitForExit(process, folder, cancellation);
            return pdf;
        }
        catch (Exception error) when (error is Win32Exception or IOException or UnauthorizedAccessException)
        {
            throw Failure($"the browser could not be run ({error.Message.TrimEnd('.')})");
        }
    }

    private static IEnumerable<string> ArgumentsFor(PrintFolder folder)
    {
        // Chromium refuses to start as root with its sandbox. Everyone else keeps it.
        var isRoot = OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess;
        string[] sandbox = isRoot ? ["--no-sandbox"] : [];
        var page = new Uri(folder.Page).AbsoluteUri;
        return [.. sandbox, .. Switches, $"--user-data-dir={folder.Profile}", $"--print-to-pdf={folder.Pdf}", page];
    }

    private static bool IsComplete(ReadOnlySpan<byte> pdf) =>
        pdf.StartsWith("%PDF-"u8) && pdf.TrimEnd("\r\n"u8).EndsWith("%%EOF"u8);

    private static void Pause(CancellationToken cancellation)
    {
        Thread.Sleep(PollInterval);
        cancellation.ThrowIfCancellationRequested();
    }

    private static void WaitForExit(BrowserProcess process, PrintFolder folder, CancellationToken cancellation)
    {
        var waited = Stopwatch.StartNew();
        while ((process.IsAlive || folder.IsProfileInUse) && waited.Elapsed < TimeToExit)
        {
            Pause(cancellation);
        }
    }

    private byte[] WaitForPdf(BrowserProcess process, PrintFolder folder, CancellationToken cancellation)
    {
        var total = Stopwatch.StartNew();
        var idle = Stopwatch.StartNew();
        var lastLength = 0;
        while (total.Elapsed < Limit)
        {
            Pause(cancellation);

            // Asked before the file is read, so that nothing written before the exit is missed.
            var hasFailed = process.HasFailed;
            var pdf = folder.ReadPdf();
            if (pdf.Length != lastLength)
            {
                lastLength = pdf.Length;
                idle.Restart();
                continue;
            }

            if (IsComplete(pdf)) return pdf;
            if (process.IsAlive || folder.IsProfileInUse) idle.Restart();
            if (hasFailed || idle.Elapsed > HandOverLimit)
            {
                throw Failure($"the browser gave no PDF ({process.DescribeExit()})");
            }
        }

        throw Failure($"the browser did not finish within {Display.Rounded(Limit.TotalSeconds)} s");
    }

    private InputException Failure(string cause) =>
        Browser.Refusal(cause, $"set {Browser.Variable} to another Chrome, Chromium or Edge", file: browser);
}
