using System.Net;
using System.Text.Json.Nodes;
using AnchorRules.Web.Hosting;

namespace AnchorRules.Web.Tests;

/// <summary>Each server works on one request at a time, so work that went on would hold up the next.</summary>
public class CancellationTests
{
    private const int Loads = 5000;

    // Only a failing test ever waits this long. The work would take far longer.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(15);

    private static readonly RequestLimits OneAtATime = new()
    {
        Concurrency = 1,
        Loads = Loads,
        Time = TimeSpan.FromHours(1),
    };

    [Fact]
    public async Task Post_AbandonedWhileRunning_FreesTheQueueOnEveryRoute()
    {
        await using var served = await Served.Start(OneAtATime);
        await AssertServes(served);
        var anchorage = LongWork.Case(Loads);
        var sizing = LongWork.Sizing();

        await Abandon(served, "/api/v1/check", anchorage);
        await Abandon(served, "/api/v1/report", anchorage);
        await Abandon(served, "/api/v1/record", anchorage);
        await Abandon(served, "/api/v1/compare?a=etag001-c&b=etag001-c", anchorage);
        await Abandon(served, "/api/v1/size", sizing);
        await Abandon(served, "/page/evaluate", anchorage);
        await Abandon(served, "/page/compare?a=etag001-c&b=etag001-c", anchorage);
        await Abandon(served, "/page/size", sizing);
    }

    [Fact]
    public async Task Post_TimeIsUpWhileRunning_GivesNoResultAndServesTheNext()
    {
        await using var served = await Served.Start(OneAtATime with { Time = TimeSpan.FromSeconds(8) });

        var answer = served.Send("/api/v1/check", LongWork.Case(Loads));
        await UntilRunning(served, 1);
        var error = await Served.Read(await answer, HttpStatusCode.ServiceUnavailable);

        Assert.Contains("no result within 8 s", (string?)error["detail"]);
        await UntilRunning(served, 0);
        await AssertServes(served);
    }

    private static async Task Abandon(Served served, string route, JsonObject body)
    {
        using var leave = new CancellationTokenSource();
        var answer = served.Client.PostAsync(route, Served.Json(body), leave.Token);
        await UntilRunning(served, 1);
        await LongWork.LetItStart(answer);

        await leave.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => answer);
        await AssertServes(served);
    }

    private static async Task AssertServes(Served served)
    {
        var result = await served.Post("/api/v1/check", LoneAnchor.Case()).WaitAsync(Patience);
        Assert.Equal(0.5, (double)result["utilisation"]!, 9);
    }

    private static async Task UntilRunning(Served served, int requests)
    {
        using var patience = new CancellationTokenSource(Patience);
        while (served.Server.RunningRequests != requests) await Task.Delay(10, patience.Token);
    }
}
