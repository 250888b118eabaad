namespace AnchorRules.Cli.Terminal;

/// <summary>A piece of text in one style. A table aligns it left unless told otherwise.</summary>
internal readonly record struct Cell(string Text, Style Style = Style.Plain, bool AlignsRight = false)
{
    public static implicit operator Cell(string text) => new(text);

    public static Cell Right(string text, Style style = Style.Plain) => new(text, style, AlignsRight: true);
}
