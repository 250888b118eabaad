namespace AnchorRules.Threading;

/// <summary>
/// Lets a caller stop waiting for work with steps that take no token, such as loading rules, planning or compiling.
/// The limits bound each such step. The work ends in the background at its next look at the token, so it must have no
/// effect but its result.
/// </summary>
internal static class Interruptible
{
    public static T Run<T>(Func<T> work, CancellationToken cancel)
    {
        if (!cancel.CanBeCanceled) return work();

        // A thread of its own, since callers that wait here may hold every thread of the pool.
        var running = Task.Factory.StartNew(work, cancel, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        return running.WaitAsync(cancel).GetAwaiter().GetResult();
    }
}
