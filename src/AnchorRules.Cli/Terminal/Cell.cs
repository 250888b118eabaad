namespace AnchorRules.Cli.Terminal;

internal enum Ink
{
    Plain = 0,
    Bold = 1,
    Faint = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
}

/// <summary>A piece of text in one colour. A table aligns it left unless told otherwise.</summary>
internal readonly record struct Cell(string Text, Ink Ink = Ink.Plain, bool Right = false)
{
    public static implicit operator Cell(string text) => new(text);
}
