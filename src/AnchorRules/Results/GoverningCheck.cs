namespace AnchorRules;

/// <summary>A check together with the load under which it is worst.</summary>
/// <param name="Load">The load; null for a check that does not depend on one.</param>
/// <param name="Check">The check.</param>
public sealed record GoverningCheck(LoadResult? Load, CheckResult Check);
