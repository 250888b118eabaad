using AnchorRules.Engine;
using AnchorRules.Reports;

namespace AnchorRules.Cli;

/// <summary>Writes a report as HTML or PDF. A class of its own, so that other formats never load the reports.</summary>
internal static class ReportOutput
{
    public static void Write(CaseResult result, string format, string? file, Screen screen, CancellationToken cancellation) =>
        Write(Report.Html(result), format, file, screen, cancellation);

    public static void Write(Comparison comparison, string format, string? file, Screen screen)
    {
        using var run = new LongRun(screen);
        Write(Report.Html(comparison), format, file, screen, run.Token);
    }

    private static void Write(string html, string format, string? file, Screen screen, CancellationToken cancellation)
    {
        if (format == "html")
        {
            screen.Show(file, html);
            return;
        }

        if (file is null) throw new Place("", 0, "--format pdf").Refusal(Codes.Missing, "a PDF needs a file", "add --output FILE");
        var pdf = Report.Pdf(html, cancellation);
        AtomicFile.Write(file, stream => stream.Write(pdf));
    }
}
