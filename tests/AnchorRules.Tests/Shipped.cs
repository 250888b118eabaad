using AnchorRules.RuleSets;
using AnchorRules.Testing;

namespace AnchorRules.Tests;

/// <summary>The rules of the checkout, loaded once for all tests.</summary>
internal static class Shipped
{
    public static RuleLibrary Library { get; } = new(Repository.PathOf("rules"));

    public static TheoryData<string> Names => [.. Library.Catalog.Entries.Select(entry => entry.Name)];

    public static RuleSetEntry Entry(string name) => Library.Catalog.Entries.Single(entry => entry.Name == name);
}
