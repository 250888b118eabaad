using AnchorRules.Engine.Problems;

namespace AnchorRules.Forms;

/// <summary>Where something is written, as a <see cref="Problem"/> names it.</summary>
/// <param name="File">The file.</param>
/// <param name="Line">The line; 0 if there is none.</param>
/// <param name="Field">The key; empty for the whole file.</param>
public sealed record SourceLocation(string File, int Line, string Field)
{
    internal static SourceLocation Of(Place place) => new(place.File, place.Line, place.Field);
}
