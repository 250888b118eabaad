namespace AnchorRules.Inspection;

/// <summary>What inspection adds to a check.</summary>
public static class CheckExtensions
{
    // Each reads the internal member of the same name, which hides the extension within this assembly.
    extension(CheckResult check)
    {
        /// <summary>The title, with the edge, anchor or set that it was made for.</summary>
        public string FullTitle => check.FullTitle;

        /// <summary>Whether it passed or failed.</summary>
        public bool IsMade => check.IsMade;

        /// <summary>For ordering: the utilisation, infinite without any resistance, and 0 if not made.</summary>
        public double Severity => check.Severity;
    }
}
