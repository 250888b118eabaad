using AnchorRules.Cli.Terminal;
using AnchorRules.Reports;

namespace AnchorRules.Cli.Checking;

/// <summary>Writes a report as HTML or PDF. A class of its own, so that other formats never load the reports.</summary>
internal sealed class ReportOutput(string format, string? file, Screen screen, Interruption interruption)
{
    public void Write(CaseResult result) => Write(Report.Html(result, interruption.Token));

    public void Write(Comparison comparison) => Write(Report.Html(comparison, interruption.Token));

    private void Write(string html)
    {
        if (format == "html")
        {
            screen.Show(file, html);
            return;
        }

        if (file is null) throw UsageError.OfOption("--format pdf", "a PDF needs a file", "add --output FILE");
        interruption.AllowForCleanUp();
        interruption.Token.ThrowIfCancellationRequested();
        var pdf = Report.Pdf(html, interruption.Token);
        AtomicFile.Write(file, stream => stream.Write(pdf));
    }
}
