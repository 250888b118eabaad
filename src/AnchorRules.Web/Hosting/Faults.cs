using AnchorRules.Web.Api;
using Microsoft.AspNetCore.WebUtilities;
using static Microsoft.AspNetCore.Http.StatusCodes;

namespace AnchorRules.Web.Hosting;

/// <summary>The one place where a fault becomes an answer, which is always problem+json (RFC 9457).</summary>
internal sealed class Faults(RequestLimits limits, Action<string> log)
{
    public async Task Answer(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
            if (context.Response is { HasStarted: false, StatusCode: >= 400 }) await WriteNoRoute(context);
        }
        catch (Exception) when (context.RequestAborted.IsCancellationRequested)
        {
            // Nobody is left to tell.
        }
        catch (Exception fault) when (!context.Response.HasStarted)
        {
            var (status, detail) = Describe(fault);
            if (status == Status500InternalServerError)
                log($"{context.Request.Path} could not finish: {fault.Message} ({fault.GetType().Name})");
            await Write(context, status, detail, (fault as InputException)?.Problems ?? []);
        }
    }

    private static Task WriteNoRoute(HttpContext context)
    {
        var allowed = context.Response.Headers.Allow;
        var detail = allowed.Count > 0
            ? $"This address takes {allowed}."
            : $"Nothing is at this address. {ApiRoutes.Root}/openapi.json lists the routes.";
        return Write(context, context.Response.StatusCode, detail, []);
    }

    private static Task Write(HttpContext context, int status, string detail, IReadOnlyList<Problem> problems)
    {
        var title = ReasonPhrases.GetReasonPhrase(status);
        var body = new { Type = "about:blank", title, status, detail, problems };
        return TypedResults.Json(body, Reply.Options, "application/problem+json", status).ExecuteAsync(context);
    }

    private (int Status, string Detail) Describe(Exception fault) => fault switch
    {
        InputException => (Status422UnprocessableEntity, fault.Message.ReplaceLineEndings("\n")),
        Rejection rejection => (rejection.Status, fault.Message),
        BadHttpRequestException { StatusCode: Status413PayloadTooLarge } => (
            Status413PayloadTooLarge,
            FormattableString.Invariant($"The body is larger than {limits.BodyBytes / 1024} KiB.")),
        BadHttpRequestException bad => (bad.StatusCode, fault.Message),
        OperationCanceledException => (
            Status503ServiceUnavailable,
            FormattableString.Invariant($"There was no result within {limits.Time.TotalSeconds} s. ")
                + "Send less at once, or use the command line."),
        _ => (
            Status500InternalServerError,
            "AnchorRules could not finish. There is no result. Please report this with the case that caused it."),
    };
}
