using AnchorRules.Testing;

namespace AnchorRules.Tests;

public sealed class FileGuardTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void WriteText_OverACaseThatWasLoaded_IsRefused()
    {
        var path = scratch.Write("case.json", "{}");
        using var guard = FileGuard.Begin();
        CaseFile.Load(path);

        Assert.Throws<InputException>(() => AtomicFile.WriteText(path, "lost"));
        AtomicFile.WriteText(scratch.PathOf("other.txt"), "kept");

        Assert.Equal("{}", File.ReadAllText(path));
        Assert.Equal([scratch.PathOf("other.txt")], guard.Written);
    }

    [Fact]
    public async Task Dispose_CancelledWhileAWriteIsStuck_RemovesItsDraftAndKeepsTheOldFile()
    {
        var path = scratch.Write("out.txt", "old");
        using var stop = new CancellationTokenSource();
        using var release = new ManualResetEventSlim();
        var started = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        Task writing;
        using (FileGuard.Begin(stop.Token))
        {
            writing = Task.Run(() => AtomicFile.Write(path, _ =>
            {
                started.SetResult();
                release.Wait();
            }));
            await started.Task;
            Assert.Equal(2, Directory.GetFiles(scratch.Folder).Length);
            await stop.CancelAsync();
        }

        var left = Directory.GetFiles(scratch.Folder);
        release.Set();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => writing);
        Assert.Equal([path], left);
        Assert.Equal("old", File.ReadAllText(path));
    }
}
