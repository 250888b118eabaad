namespace AnchorRules.Web.Hosting;

/// <summary>Reads each request whole, and has it answered off the request's thread, a few at a time and within the time limit.</summary>
internal sealed class WorkQueue(IEndpointRouteBuilder routes, LiveRules rules, RequestLimits limits)
{
    // Shared by all servers of a process, as its cores are.
    private static readonly SemaphoreSlim Seats = new(Math.Max(4, Environment.ProcessorCount));

    public void Get(string pattern, Func<Call, IResult> answer) => routes.MapGet(pattern, context => Serve(context, [], answer));

    public void Post(string pattern, Func<Call, IResult> answer) => routes.MapPost(pattern, async context =>
    {
        Guard.RequireJson(context.Request);
        using var body = new MemoryStream();
        await context.Request.Body.CopyToAsync(body, context.RequestAborted);
        await Serve(context, body.ToArray(), answer);
    });

    private async Task Serve(HttpContext context, byte[] body, Func<Call, IResult> answer)
    {
        using var clock = new CancellationTokenSource(limits.Time);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(clock.Token, context.RequestAborted);

        // The work may outlive the request, so it gets copies and never the context.
        var (cancel, query) = (stop.Token, context.Request.Query.ToDictionary(pair => pair.Key, pair => pair.Value.ToArray()));
        var name = context.Request.RouteValues["name"] as string;
        await Seats.WaitAsync(cancel);
        var work = Task.Run(() =>
        {
            // One evaluation cannot be stopped, though the engine bounds it. It keeps its seat until it ends.
            try
            {
                return answer(new Call(rules.Current(), limits, body, query, name, cancel));
            }
            finally
            {
                Seats.Release();
            }
        }, CancellationToken.None);
        await (await work.WaitAsync(cancel)).ExecuteAsync(context);
    }
}
