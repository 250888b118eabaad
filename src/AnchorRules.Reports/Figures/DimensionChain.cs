using AnchorRules.Reports.Typesetting;

namespace AnchorRules.Reports.Figures;

/// <summary>A chain of dimensions between positions in mm.</summary>
/// <param name="ruler">The direction that is measured.</param>
/// <param name="level">Where on paper its line lies, across that direction.</param>
/// <param name="start">Where its witness lines start.</param>
/// <param name="upright">Whether it runs up the page.</param>
internal sealed class DimensionChain(Ruler ruler, double level, double start, bool upright)
{
    private const double FirstRow = 9.5;
    private const double RowPitch = 12.5;

    private static readonly Point HalfTick = new(2.5, -2.5);

    private int Outward => Math.Sign(level - start);

    public static DimensionChain Horizontal(Projection view, double level, double start) =>
        new(view.X, level, start, upright: false);

    public static DimensionChain Vertical(Projection view, double level, double start) =>
        new(view.Y, level, start, upright: true);

    /// <param name="canvas">The drawing.</param>
    /// <param name="positions">In any order; infinite ones are left out.</param>
    public void Draw(Canvas canvas, IEnumerable<double> positions)
    {
        var marks = positions
            .Where(double.IsFinite)
            .DistinctBy(position => Math.Round(position, 2) + 0.0)
            .Order()
            .ToList();
        if (marks.Count < 2) return;

        canvas.Line("dimension", At(ruler[marks[0]], level), At(ruler[marks[^1]], level));
        foreach (var mark in marks.Select(mark => ruler[mark]))
        {
            canvas.Line("witness", At(mark, start), At(mark, level + (4 * Outward)));
            canvas.Line("tick", At(mark, level) - HalfTick, At(mark, level) + HalfTick);
        }

        foreach (var gap in ruler.Breaks(marks[0], marks[^1]))
        {
            Break(canvas, gap);
        }

        // The long ones first, which always find room on their own line.
        foreach (var (low, high) in marks.Zip(marks.Skip(1)).OrderByDescending(span => span.Second - span.First))
        {
            Label(canvas, low, high);
        }
    }

    private void Break(Canvas canvas, double at) =>
        canvas.Line("tick", At(at - 3, level), At(at - 1.5, level - 3), At(at + 1.5, level + 3), At(at + 3, level));

    /// <summary>On the line if it fits there, or else in a row further out, with a line that leads to it.</summary>
    private void Label(Canvas canvas, double low, double high)
    {
        var words = ReportText.Number(Math.Round(high - low, 1), Wording.GivenDigits);
        var middle = (ruler[low] + ruler[high]) / 2;
        var rows = Enumerable.Range(0, 12).Select(row => level + (Outward * (FirstRow + (RowPitch * row))));
        if (Canvas.WidthOf(words) <= Math.Abs(ruler[high] - ruler[low])) rows = rows.Prepend(level - FirstRow);

        var at = canvas.Label("", words, rows.Select(row => At(middle, row)), upright: upright);
        var offset = (upright ? at.X : at.Y) - level;
        if (Math.Abs(offset) <= 12) return;

        canvas.Line("witness", At(middle, level), At(middle, level + offset - (6 * Math.Sign(offset))));
    }

    private Point At(double along, double across) => upright ? new(across, along) : new(along, across);
}
