namespace AnchorRules.Mechanics;

/// <summary>A pull and its first moments about the origin: what ΣF, ΣF·x and ΣF·y of the supports must come to.</summary>
internal readonly record struct PlateLoad(double Force, double TimesX, double TimesY);
