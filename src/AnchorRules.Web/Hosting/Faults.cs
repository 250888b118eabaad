using AnchorRules.Web.Api;
using Microsoft.AspNetCore.WebUtilities;

namespace AnchorRules.Web.Hosting;

/// <summary>A request that is turned down before any case is looked at.</summary>
internal sealed class Rejection(int status, string detail) : Exception(detail)
{
    public int Status { get; } = status;
}

/// <summary>The one place where a fault becomes an answer, which is always problem+json (RFC 9457).</summary>
internal static class Faults
{
    public static async Task Answer(HttpContext context, RequestDelegate next, RequestLimits limits, Action<string> log)
    {
        try
        {
            await next(context);
            if (context.Response is { HasStarted: false, StatusCode: >= 400 and var status })
            {
                var allowed = context.Response.Headers.Allow;
                await Write(
                    context,
                    status,
                    allowed.Count > 0 ? $"This address takes {allowed}." : $"Nothing is at this address. {ApiRoutes.Root}/openapi.json lists the routes.");
            }
        }
        catch (Exception) when (context.RequestAborted.IsCancellationRequested)
        {
            // Nobody is left to tell.
        }
        catch (Exception fault) when (!context.Response.HasStarted)
        {
            var (status, detail) = fault switch
            {
                InputException => (StatusCodes.Status422UnprocessableEntity, fault.Message.ReplaceLineEndings("\n")),
                Rejection rejection => (rejection.Status, fault.Message),
                BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } =>
                    (StatusCodes.Status413PayloadTooLarge, FormattableString.Invariant($"The body is larger than {limits.BodyBytes / 1024} KiB.")),
                BadHttpRequestException bad => (bad.StatusCode, fault.Message),
                OperationCanceledException =>
                    (
                        StatusCodes.Status503ServiceUnavailable,
                        FormattableString.Invariant($"There was no result within {limits.Time.TotalSeconds} s. Send less at once, or use the command line.")),
                _ => (
                    StatusCodes.Status500InternalServerError,
                    "AnchorRules could not finish. There is no result. Please report this with the case that caused it."),
            };
            if (status == StatusCodes.Status500InternalServerError) log($"{context.Request.Path} could not finish: {fault.Message} ({fault.GetType().Name})");
            await Write(context, status, detail, (fault as InputException)?.Problems);
        }
    }

    private static Task Write(HttpContext context, int status, string detail, IReadOnlyList<Problem>? problems = null)
    {
        var body = new { Type = "about:blank", Title = ReasonPhrases.GetReasonPhrase(status), status, detail, Problems = problems ?? [] };
        return TypedResults.Json(body, Reply.Options, "application/problem+json", status).ExecuteAsync(context);
    }
}
