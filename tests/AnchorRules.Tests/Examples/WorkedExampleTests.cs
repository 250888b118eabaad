using AnchorRules.Authoring.Examples;
using AnchorRules.Testing;

namespace AnchorRules.Tests;

public class WorkedExampleTests
{
    public static TheoryData<string, string> Files
    {
        get
        {
            var files = new TheoryData<string, string>();
            foreach (var entry in Shipped.Library.Catalog.Entries)
            {
                var folder = Path.Combine(entry.Folder!, WorkedExample.FolderName);
                foreach (var path in Directory.EnumerateFiles(folder, "*.json"))
                    files.Add(entry.Name, Path.GetRelativePath(Repository.Root, path));
            }

            return files;
        }
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void Run_ShippedExamples_MeetTheirExpectations(string ruleSet, string file)
    {
        var compiled = Shipped.Entry(ruleSet).Rules.Compiled;

        var faults = WorkedExample.Read(Repository.PathOf(file))
            .SelectMany(
                example => new ExampleRun(example, Shipped.Library, compiled).Faults,
                (example, fault) => $"{example.Title}: {fault}")
            .ToList();

        Assert.True(faults.Count == 0, string.Join('\n', faults.Take(40)));
    }
}
