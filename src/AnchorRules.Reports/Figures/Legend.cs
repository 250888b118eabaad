namespace AnchorRules.Reports.Figures;

/// <summary>The key of a drawing, in one column or in rows.</summary>
internal sealed class Legend(Canvas canvas, Point start, bool inRows)
{
    private const double RowWidth = 460;
    private const double RowPitch = 16;
    private const double SwatchWidth = 17;

    private readonly double left = start.X;
    private Point next = start;

    public void AddValue(string symbol, string amount)
    {
        var words = $" = {amount}";
        canvas.Text("load", next, words, symbol);
        Advance(Canvas.WidthOf(words, symbol));
    }

    public void AddSwatch(string style, string words, string symbol = "")
    {
        canvas.Rectangle(style, next + new Point(0, -4), next + new Point(12, 4));
        canvas.Text("", next + new Point(SwatchWidth, 0), words, symbol);
        Advance(SwatchWidth + Canvas.WidthOf(words, symbol));
    }

    private void Advance(double width)
    {
        var staysInRow = inRows && next.X + width < left + RowWidth;
        next = staysInRow ? next + new Point(width + 10, 0) : new Point(left, next.Y + RowPitch);
    }
}
