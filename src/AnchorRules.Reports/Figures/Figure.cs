using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports.Figures;

/// <summary>A finished drawing.</summary>
/// <param name="Svg">Its element.</param>
/// <param name="Caption">What stands under it.</param>
/// <param name="IsWide">Whether it needs more than half the width of a page.</param>
internal sealed record Figure(Markup Svg, Markup Caption, bool IsWide);
