namespace AnchorRules.Reports;

/// <summary>Calculation reports, to read, print and sign. Thread-safe.</summary>
public static class Report
{
    /// <summary>The report of a result, as one HTML file that needs no network and no script. The same result gives the same text.</summary>
    public static string Html(CaseResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return CaseReport.Write(result).ToString();
    }

    /// <summary>One case under two rule sets, side by side, with the causes of each difference. In the same form as a result's report.</summary>
    public static string Html(Comparison comparison)
    {
        ArgumentNullException.ThrowIfNull(comparison);
        return new ComparisonReport(comparison).Write().ToString();
    }

    /// <summary>Prints a report through the Chrome, Chromium or Edge of this machine, or the one that <c>ANCHORRULES_BROWSER</c> names.</summary>
    /// <param name="html">A report from this class. The browser opens it as a local file, so pass no HTML from elsewhere.</param>
    /// <param name="cancellation">Stops the browser.</param>
    /// <exception cref="InputException">There is no browser, or it gives no PDF within two minutes. Says what to do.</exception>
    public static byte[] Pdf(string html, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(html);
        return PdfPrinter.Print(Browser.Find(Environment.GetEnvironmentVariable), html, TimeSpan.FromMinutes(2), cancellation);
    }
}
