namespace AnchorRules.Mechanics.Plates;

/// <summary>A pull and its first moments: what the forces of the supports must come to.</summary>
/// <param name="Force">ΣF.</param>
/// <param name="FirstMomentX">ΣF·x.</param>
/// <param name="FirstMomentY">ΣF·y.</param>
internal readonly record struct PlateLoad(double Force, double FirstMomentX, double FirstMomentY)
{
    /// <summary>The same load, with the origin moved to a point.</summary>
    public PlateLoad About(double x, double y) => new(Force, FirstMomentX - (Force * x), FirstMomentY - (Force * y));
}
