using AnchorRules.Reports.Printing;
using AnchorRules.Reports.Sections;

namespace AnchorRules.Reports;

/// <summary>Calculation reports, to read, print and sign. Thread-safe.</summary>
public static class Report
{
    /// <summary>
    /// The report of a result, as one HTML file that needs no network and no script. The same result gives the same
    /// text.
    /// </summary>
    public static string Html(CaseResult result) => Html(result, CancellationToken.None);

    /// <inheritdoc cref="Html(CaseResult)"/>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static string Html(CaseResult result, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(result);
        return CaseReport.Write(result, cancellation).ToString();
    }

    /// <summary>
    /// One case under two rule sets, side by side, with the causes of each difference. In the same form as a result's
    /// report.
    /// </summary>
    public static string Html(Comparison comparison) => Html(comparison, CancellationToken.None);

    /// <inheritdoc cref="Html(Comparison)"/>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static string Html(Comparison comparison, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(comparison);
        return new ComparisonReport(comparison).Write(cancellation).ToString();
    }

    /// <summary>
    /// Prints a report through the Chrome, Chromium or Edge of this machine, or the one that <c>ANCHORRULES_BROWSER</c>
    /// names.
    /// </summary>
    /// <param name="html">A report from this class. The browser opens it as a local file, so pass no other.</param>
    /// <param name="cancellation">Stops the browser.</param>
    /// <exception cref="InputException">There is no browser, or it gives no PDF within two minutes.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static byte[] Pdf(string html, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(html);
        return new PdfPrinter(Browser.Find(Environment.GetEnvironmentVariable)).Print(html, cancellation);
    }
}
