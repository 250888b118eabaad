namespace AnchorRules.Reports.Tests;

internal sealed class ShellFactAttribute : FactAttribute
{
    public ShellFactAttribute() =>
        Skip = OperatingSystem.IsWindows() ? "Needs a POSIX shell to stand in for the browser." : null;
}
