namespace AnchorRules.Tables.Files;

/// <summary>
/// Hides quotation marks in the middle of a cell, as in <c>2" pipe</c>. Spreadsheets take them as text, but Sep would
/// join the lines up to the next one into a single row, and the loads between would be lost.
/// </summary>
internal sealed class QuoteGuard(TextReader text, char separator) : TextReader
{
    /// <summary>Stands for a hidden mark. Unicode reserves it for such use.</summary>
    public const char Hidden = '\uFFFF';

    private bool quoted;
    private bool mayOpen = true;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        var count = text.Read(buffer);
        var rest = buffer[..count];
        while (!rest.IsEmpty)
        {
            var mark = rest.IndexOf('"');
            var before = mark < 0 ? rest : rest[..mark];
            if (before.TrimEnd(' ') is [.., var last]) mayOpen = last == separator || last is '\n' or '\r';
            if (mark < 0) break;

            if (quoted || mayOpen)
            {
                quoted = !quoted;

                // After a closing mark another may follow at once: the two stand for one.
                mayOpen = true;
            }
            else
            {
                rest[mark] = Hidden;
            }

            rest = rest[(mark + 1)..];
        }

        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing) text.Dispose();
        base.Dispose(disposing);
    }
}
