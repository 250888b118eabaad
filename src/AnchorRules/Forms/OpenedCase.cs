namespace AnchorRules.Forms;

/// <summary>A case with the files that it names put into it, as far as they were found. Immutable.</summary>
public sealed class OpenedCase
{
    internal OpenedCase(CaseFile anchorage, IReadOnlyList<string> missingFiles)
    {
        Case = anchorage;
        MissingFiles = missingFiles;
    }

    /// <summary>The case. It can be checked only if no file is missing.</summary>
    public CaseFile Case { get; }

    /// <summary>The files that were not found, by their paths from the folder of the case.</summary>
    public IReadOnlyList<string> MissingFiles { get; }
}
