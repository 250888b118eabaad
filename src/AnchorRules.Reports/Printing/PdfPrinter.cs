using System.ComponentModel;
using System.Diagnostics;
using AnchorRules.Engine;

namespace AnchorRules.Reports;

/// <summary>Prints HTML through a headless browser, in a private folder and profile that are gone afterwards. Thread-safe.</summary>
internal static class PdfPrinter
{
    private static readonly string[] Switches =
    [
        "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--no-default-browser-check", "--disable-background-networking",
        "--disable-component-update", "--disable-sync", "--disable-extensions", "--disable-breakpad", "--use-mock-keychain", "--password-store=basic",
        "--host-resolver-rules=MAP * ~NOTFOUND", "--font-render-hinting=none", "--no-pdf-header-footer", "--generate-pdf-document-outline",
    ];

    public static byte[] Print(string browser, string html, TimeSpan limit, CancellationToken cancellation)
    {
        DirectoryInfo? folder = null;
        try
        {
            folder = Directory.CreateTempSubdirectory("anchorrules-");
            var (page, pdf) = (Path.Combine(folder.FullName, "report.html"), Path.Combine(folder.FullName, "report.pdf"));
            File.WriteAllText(page, html);
            string[] arguments =
                [.. Switches, $"--user-data-dir={Path.Combine(folder.FullName, "profile")}", $"--print-to-pdf={pdf}", new Uri(page).AbsoluteUri];

            // Chromium refuses to start as root with its sandbox. Everyone else keeps it.
            var said = Run(
                browser, OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess ? ["--no-sandbox", .. arguments] : arguments, limit, cancellation);
            var bytes = File.Exists(pdf) ? File.ReadAllBytes(pdf) : [];
            return bytes.AsSpan().StartsWith("%PDF-"u8) && bytes.AsSpan().TrimEnd("\r\n"u8).EndsWith("%%EOF"u8)
                ? bytes
                : throw Failure(browser, $"the browser gave no PDF ({said})");
        }
        catch (Exception error) when (error is Win32Exception or IOException or UnauthorizedAccessException)
        {
            throw Failure(browser, $"the browser could not be run ({error.Message.TrimEnd('.')})");
        }
        finally
        {
            if (folder is not null) Remove(folder);
        }
    }

    /// <summary>Returns how the browser ended, for a message.</summary>
    private static string Run(string browser, string[] arguments, TimeSpan limit, CancellationToken cancellation)
    {
        var start = new ProcessStartInfo(browser, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            CreateNoWindow = true,
        };
        using var process = Process.Start(start)!;
        string? last = null;
        process.ErrorDataReceived += (_, line) => last = string.IsNullOrWhiteSpace(line.Data) ? last : line.Data;
        process.BeginErrorReadLine();
        process.BeginOutputReadLine();
        process.StandardInput.Close();

        bool ended;
        using (cancellation.Register(() => process.Kill(entireProcessTree: true))) ended = process.WaitForExit(limit);
        if (!ended)
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit(TimeSpan.FromSeconds(5));
        }

        cancellation.ThrowIfCancellationRequested();
        if (!ended) throw Failure(browser, $"the browser did not finish within {NumberText.Format(limit.TotalSeconds)} s");
        return FormattableString.Invariant($"exit code {process.ExitCode}{(last is null ? "" : $": {Wording.Cut(last, 200)}")}");
    }

    private static InputException Failure(string browser, string cause) =>
        new Place(browser).Refusal(Codes.NoBrowser, cause, $"set {Browser.Variable} to another Chrome, Chromium or Edge, {Browser.Otherwise}");

    /// <summary>The browser's children may hold its profile a moment longer. A folder left behind must not cost the report.</summary>
    private static void Remove(DirectoryInfo folder)
    {
        for (var attempt = 0; attempt < 20; attempt++)
        {
            try
            {
                folder.Delete(recursive: true);
                return;
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                Thread.Sleep(100);
            }
        }
    }
}
