namespace AnchorRules.Reports.Printing;

/// <summary>The private folder of one print job: the page, the browser's profile and the PDF.</summary>
internal sealed class PrintFolder : IDisposable
{
    private const int MostAttemptsToRemove = 20;
    private const FileShare Sharing = FileShare.ReadWrite | FileShare.Delete;

    /// <summary>What a browser keeps in its profile while it runs, on Windows and elsewhere.</summary>
    private static readonly string[] ProfileLocks = ["lockfile", "SingletonLock"];

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("anchorrules-");

    public string Page => Path.Combine(folder.FullName, "report.html");

    public string Profile => Path.Combine(folder.FullName, "profile");

    public string Pdf => Path.Combine(folder.FullName, "report.pdf");

    public bool IsProfileInUse => ProfileLocks.Any(name => Path.Exists(Path.Combine(Profile, name)));

    /// <summary>What there is of the PDF so far.</summary>
    public byte[] ReadPdf()
    {
        if (!File.Exists(Pdf)) return [];

        try
        {
            using var file = new FileStream(Pdf, FileMode.Open, FileAccess.Read, Sharing);
            using var content = new MemoryStream();
            file.CopyTo(content);
            return content.ToArray();
        }
        catch (IOException)
        {
            // On Windows, its writer may keep it to itself.
            return [];
        }
    }

    /// <summary>The browser's children may hold on a moment. A folder left behind must not cost the report.</summary>
    public void Dispose()
    {
        for (var attempt = 0; attempt < MostAttemptsToRemove; attempt++)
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
