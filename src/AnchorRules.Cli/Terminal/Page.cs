using System.Text;

namespace AnchorRules.Cli.Terminal;

/// <summary>
/// Text for a terminal. Everything passes through <see cref="UserText"/>, so users' text cannot move the cursor or fake
/// a line.
/// </summary>
internal sealed class Page(int width, bool colour)
{
    private const int MaximumHangingIndent = 16;
    private const int MinimumRoomAfterLead = 40;

    private readonly StringBuilder text = new();

    public int Width => width;

    /// <summary>The first row of a table.</summary>
    public static Cell[] Head(params Cell[] cells) => [.. cells.Select(cell => cell with { Style = Style.Faint })];

    public void Line(params IEnumerable<Cell> pieces)
    {
        foreach (var piece in pieces) Append(piece);
        while (text.Length > 0 && text[^1] == ' ') text.Length--;
        text.Append('\n');
    }

    /// <summary>Words wrapped to the width, after a lead; further lines are indented as far.</summary>
    public void Paragraph(Cell lead, Cell words, string? hanging = null)
    {
        hanging ??= new string(' ', Math.Min(lead.Text.Length, MaximumHangingIndent));
        var line = new StringBuilder();
        foreach (var word in UserText.OneLine(words.Text).Split(' '))
        {
            var room = Math.Max(width - lead.Text.Length, MinimumRoomAfterLead);
            if (line.Length > 0 && line.Length + 1 + word.Length > room)
            {
                Line(lead, words with { Text = line.ToString() });
                lead = lead with { Text = hanging };
                line.Clear();
            }

            if (line.Length > 0) line.Append(' ');
            line.Append(word);
        }

        Line(lead, words with { Text = line.ToString() });
    }

    /// <summary>Rows in aligned columns, as <see cref="TableLayout"/> fits them to the width.</summary>
    public void Table(IReadOnlyList<IReadOnlyList<Cell>> rows, params int[] wrapping)
    {
        var layout = new TableLayout(rows, wrapping, width);
        foreach (var row in rows)
        {
            foreach (var line in layout.Lines(row)) Line(line);
            if (layout.CellBeneath(row) is { } cell) Paragraph(TableLayout.Gutter, cell);
        }
    }

    /// <summary>The warnings among the messages of several results, each once, after an empty line.</summary>
    public void Warnings(IEnumerable<Message> messages)
    {
        var warnings = messages
            .Where(message => message.Kind == MessageKind.Warning)
            .Select(message => message.Text)
            .Distinct()
            .ToList();
        if (warnings.Count > 0) Line();
        foreach (var warning in warnings) Paragraph(new("Warning: ", Style.Yellow), warning, "  ");
    }

    public override string ToString() => text.ToString();

    private void Append(Cell piece)
    {
        var plain = UserText.OneLine(piece.Text);
        var visible = plain.TrimEnd();
        if (!colour || piece.Style == Style.Plain || visible.Length == 0)
        {
            text.Append(plain);
            return;
        }

        AppendStyle(piece.Style);
        text.Append(visible);
        AppendStyle(Style.Plain);
        text.Append(plain.AsSpan(visible.Length));
    }

    private void AppendStyle(Style style) => text.Append("\u001b[").Append((int)style).Append('m');
}
