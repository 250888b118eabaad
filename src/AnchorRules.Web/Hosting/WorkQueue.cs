using System.Diagnostics.CodeAnalysis;

namespace AnchorRules.Web.Hosting;

/// <summary>
/// Reads each request whole, and has it answered on a thread of its own, a few at a time and within the time limit.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "The semaphore has no handle, and work may outlive the server.")]
internal sealed class WorkQueue(
    IEndpointRouteBuilder routes, LiveRules rules, RequestLimits limits, CancellationToken stopping)
{
    private static readonly TimeSpan TimeToCleanUp = TimeSpan.FromSeconds(1);

    private readonly SemaphoreSlim workers = new(limits.Concurrency);

    /// <summary>How many requests are being worked on.</summary>
    public int Running => limits.Concurrency - workers.CurrentCount;

    public void Get(string pattern, Func<Call, IResult> answer) =>
        routes.MapGet(pattern, context => Serve(context, [], answer));

    public void Post(string pattern, Func<Call, IResult> answer) => routes.MapPost(pattern, async context =>
    {
        Guard.RequireJson(context.Request);
        using var body = new MemoryStream();
        await context.Request.Body.CopyToAsync(body, context.RequestAborted);
        await Serve(context, body.ToArray(), answer);
    });

    private async Task Serve(HttpContext context, byte[] body, Func<Call, IResult> answer)
    {
        using var timeout = new CancellationTokenSource(limits.Time);
        using var stop =
            CancellationTokenSource.CreateLinkedTokenSource(timeout.Token, context.RequestAborted, stopping);

        // The work may outlive the request, so it gets copies and never the context.
        var query = context.Request.Query.ToDictionary(pair => pair.Key, pair => pair.Value.ToArray());
        var name = context.Request.RouteValues["name"] as string;
        try
        {
            var call = new Call(await rules.CurrentAsync(stop.Token), limits, body, query, name, stop.Token);
            var result = await Run(call, answer);
            await result.ExecuteAsync(context);
        }
        catch (OperationCanceledException) when (stopping.IsCancellationRequested)
        {
            throw new Rejection(StatusCodes.Status503ServiceUnavailable, "The server is stopping. There is no result.");
        }
    }

    private async Task<IResult> Run(Call call, Func<Call, IResult> answer)
    {
        await workers.WaitAsync(call.Cancel);
        var work = Task.Factory.StartNew(
            () => AnswerAndRelease(call, answer),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        try
        {
            return await work.WaitAsync(call.Cancel);
        }
        catch (OperationCanceledException) when (stopping.IsCancellationRequested)
        {
            // A browser that is printing must be ended before the process is.
            await Task.WhenAny(work, Task.Delay(TimeToCleanUp, CancellationToken.None));
            throw;
        }
    }

    private IResult AnswerAndRelease(Call call, Func<Call, IResult> answer)
    {
        try
        {
            return answer(call);
        }
        finally
        {
            workers.Release();
        }
    }
}
