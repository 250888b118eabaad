using AnchorRules.Authoring.Examples;
using AnchorRules.Engine.Documents;
using AnchorRules.Testing;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Tests;

/// <summary>The examples of the checkout, changed for a test.</summary>
internal static class Edits
{
    public static string PathOf(string example) => Repository.PathOf("examples", example);

    /// <summary>An example with a merge patch applied: lists are replaced, and null removes a key.</summary>
    public static CaseFile Case(string example, string patch = "{}") =>
        new(Json(example, patch), example, Repository.PathOf("examples"), []);

    public static JObject Json(string example, string patch) =>
        WorkedExample.Changed(JsonFile.Read(PathOf(example)), JsonFile.Parse(patch, example));

    public static IReadOnlyList<Problem> Refusal(CaseFile anchorage) =>
        Assert.Throws<InputException>(() => Shipped.Library.Check(anchorage)).Problems;
}
