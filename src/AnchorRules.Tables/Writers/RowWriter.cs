namespace AnchorRules.Tables.Writers;

/// <summary>
/// Streams a table to a stream that stays open: cells from left to right, <see cref="EndRow"/> after each row, and
/// <see cref="Finish"/> at the end. Without that the output is incomplete. Not thread-safe.
/// </summary>
internal abstract class RowWriter : IDisposable
{
    /// <summary>
    /// Writes text on one line, in a form that no spreadsheet takes for a formula. Null leaves the cell empty.
    /// </summary>
    public abstract void Text(string? text);

    /// <summary>Writes a number unrounded. Null, or a number that is not finite, leaves the cell empty.</summary>
    public abstract void Number(double? value);

    public abstract void EndRow();

    public abstract void Finish();

    public abstract void Dispose();
}
