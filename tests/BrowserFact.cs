using AnchorRules.Reports.Printing;

namespace AnchorRules.Testing;

/// <summary>Skipped if there is no browser, except in CI, which must have one.</summary>
internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute()
    {
        try
        {
            if (Environment.GetEnvironmentVariable("CI") != "true") Browser.Find(Environment.GetEnvironmentVariable);
        }
        catch (InputException)
        {
            Skip = $"Needs Chrome, Chromium or Edge; install one, or set {Browser.Variable}.";
        }
    }
}
