using AnchorRules.Testing;

namespace AnchorRules.Cli.Tests;

/// <summary>ESLint holds the scripts to the width, but no analyzer does so for C#.</summary>
public class LineLengthTests
{
    private const int Width = 120;

    [Theory]
    [InlineData("src")]
    [InlineData("tests")]
    public void Lines_OfTheCode_NearlyAllFitTheWidth(string folder)
    {
        var lines = Directory.EnumerateFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories)
            .Where(IsWrittenByHand)
            .SelectMany(File.ReadLines)
            .ToList();
        var tooLong = lines.FindAll(line => line.Length > Width);

        Assert.True(tooLong.Count < 0.01 * lines.Count, string.Join('\n', tooLong));
    }

    private static bool IsWrittenByHand(string path)
    {
        var folders = Path.GetRelativePath(Repository.Root, path).Split(Path.DirectorySeparatorChar);
        return !folders.Contains("obj") && !folders.Contains("bin");
    }
}
