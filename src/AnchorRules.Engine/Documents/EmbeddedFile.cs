using System.Reflection;

namespace AnchorRules.Engine.Documents;

/// <summary>Reads the files that are built into an assembly.</summary>
internal static class EmbeddedFile
{
    public static string Text(Assembly assembly, string name)
    {
        using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
