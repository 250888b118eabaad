using System.Text.Json.Nodes;

namespace AnchorRules.Web.Tests;

/// <summary>Requests that are short to read and long to answer.</summary>
internal static class LongWork
{
    /// <summary>A plate with 64 anchors near a corner.</summary>
    public static JsonObject Case(int loads)
    {
        var anchors =
            from column in Enumerable.Range(0, 8)
            from row in Enumerable.Range(0, 8)
            select new JsonObject { ["x"] = (column * 150) - 525, ["y"] = (row * 150) - 525 };
        var anchorage = LoneAnchor.Case();
        anchorage["fixture"]!["size"] = new JsonArray(1200, 1200);
        anchorage["fixture"]!["anchors"] = new JsonArray([.. anchors]);
        anchorage["member"]!["edges"] = new JsonObject { ["left"] = 700, ["bottom"] = 700 };
        anchorage["loads"] = new JsonArray([.. Enumerable.Range(1, loads).Select(Load)]);
        return anchorage;
    }

    /// <summary>Within the limits of a server as it ships.</summary>
    public static JsonObject Sizing()
    {
        var products = Enumerable.Range(0, 40).Select(_ => Served.Editable("products/wedge-anchor.json"));
        return new JsonObject { ["case"] = Case(1000), ["products"] = new JsonArray([.. products]) };
    }

    /// <summary>Gives the server time to get past reading the request, and sees that it has not answered.</summary>
    public static async Task LetItStart(Task answer)
    {
        await Task.Delay(TimeSpan.FromSeconds(2));
        Assert.False(answer.IsCompleted);
    }

    private static JsonObject Load(int number) =>
        new() { ["N"] = 50, ["Vx"] = -5, ["Vy"] = -5, ["Mx"] = number % 13, ["My"] = number % 7 };
}
