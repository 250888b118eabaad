namespace AnchorRules.Engine.Facts;

/// <summary>
/// Marks JSON that was put into a case from elsewhere, so that the trace can say where its values came from.
/// </summary>
/// <param name="Origin">The kind of source, such as <c>site tests</c>; null to keep the input's own.</param>
/// <param name="Detail">The source in words.</param>
internal sealed record Provenance(string? Origin, string Detail);
