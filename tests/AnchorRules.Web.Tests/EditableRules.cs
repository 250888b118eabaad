namespace AnchorRules.Web.Tests;

/// <summary>A copy of the rules for concrete, to edit while a server watches it.</summary>
internal sealed class EditableRules : IDisposable
{
    public const string Cone = "5.2.2.4-cone.json";

    private readonly Scratch scratch = new();
    private readonly string original;
    private int edits;

    public EditableRules()
    {
        foreach (var file in Directory.EnumerateFiles(Repository.PathOf("rules", "etag001-c", "2010")))
            scratch.Write(Path.GetFileName(file), File.ReadAllText(file));
        original = File.ReadAllText(scratch.PathOf(Cone));
        Assert.Contains("7.2", original);
    }

    public string Folder => scratch.Folder;

    /// <summary>Writes something in place of 7.2, the coefficient of the cone in cracked concrete.</summary>
    public void SetCoefficient(string text)
    {
        // Moved into place, so that no half of it is seen; and a coarse clock must not give two edits one time.
        var draft = scratch.Write("draft", original.Replace("7.2", text, StringComparison.Ordinal));
        edits++;
        File.SetLastWriteTimeUtc(draft, DateTime.UnixEpoch.AddDays(edits));
        File.Move(draft, scratch.PathOf(Cone), overwrite: true);
    }

    public void Dispose() => scratch.Dispose();
}
