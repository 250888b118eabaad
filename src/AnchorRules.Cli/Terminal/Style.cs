namespace AnchorRules.Cli.Terminal;

/// <summary>How text looks on a terminal. The values are those of the ANSI escape sequence.</summary>
internal enum Style
{
    Plain = 0,
    Bold = 1,
    Faint = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
}
