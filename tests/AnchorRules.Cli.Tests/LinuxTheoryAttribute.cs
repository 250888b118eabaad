namespace AnchorRules.Cli.Tests;

internal sealed class LinuxTheoryAttribute : TheoryAttribute
{
    public LinuxTheoryAttribute()
    {
        if (!OperatingSystem.IsLinux()) Skip = "Needs the links, pipes, descriptors and signals of Linux.";
    }
}
