using System.Text;
using AnchorRules.Engine;

namespace AnchorRules.Cli;

/// <summary>Text for a terminal. Everything passes through <see cref="PlainText"/>, so users' text cannot move the cursor or fake a line.</summary>
internal sealed class Page(int width, bool colour)
{
    private const string Gutter = "  ";

    private readonly StringBuilder text = new();

    public static Ink InkOf(Verdict verdict) => verdict switch
    {
        Verdict.Pass => Ink.Green,
        Verdict.Fail => Ink.Red,
        _ => Ink.Yellow,
    };

    public static Cell CellOf(Verdict verdict) => new(verdict.InCapitals(), InkOf(verdict));

    /// <summary>The first row of a table.</summary>
    public static Cell[] Head(params Cell[] cells) => [.. cells.Select(cell => cell with { Ink = Ink.Faint })];

    public void Line(params IEnumerable<Cell> pieces)
    {
        foreach (var piece in pieces) Append(piece);
        while (text.Length > 0 && text[^1] == ' ') text.Length--;
        text.Append('\n');
    }

    /// <summary>Words wrapped to the width, after a lead; further lines are indented as far.</summary>
    public void Paragraph(Cell lead, Cell words, string? hanging = null)
    {
        hanging ??= new string(' ', Math.Min(lead.Text.Length, 16));
        var line = new StringBuilder();
        foreach (var word in PlainText.OneLine(words.Text).Split(' '))
        {
            if (line.Length > 0 && lead.Text.Length + line.Length + 1 + word.Length > Math.Max(width, lead.Text.Length + 40))
            {
                Line(lead, words with { Text = line.ToString() });
                lead = lead with { Text = hanging };
                line.Clear();
            }

            line.Append(line.Length > 0 ? " " : "").Append(word);
        }

        Line(lead, words with { Text = line.ToString() });
    }

    /// <summary>Rows in aligned columns. If they are too wide, the column <paramref name="flexible"/> is cut to fit.</summary>
    public void Table(IReadOnlyList<IReadOnlyList<Cell>> rows, int flexible = -1)
    {
        var widths = Enumerable.Range(0, rows.Max(row => row.Count)).Select(column => rows.Max(row => column < row.Count ? row[column].Text.Length : 0)).ToArray();
        var excess = widths.Sum(each => each == 0 ? 0 : each + Gutter.Length) - Gutter.Length - width;
        if (flexible >= 0 && excess > 0) widths[flexible] = Math.Max(widths[flexible] - excess, Math.Min(widths[flexible], 20));
        foreach (var row in rows)
        {
            Line(row.Select((cell, column) =>
            {
                var shown = cell.Text.Length > widths[column] ? cell.Text[..(widths[column] - 1)] + "…" : cell.Text;
                return cell with { Text = widths[column] == 0 ? "" : (cell.Right ? shown.PadLeft(widths[column]) : shown.PadRight(widths[column])) + Gutter };
            }));
        }
    }

    /// <summary>The warnings among the messages of several results, each once, after an empty line.</summary>
    public void Warnings(IEnumerable<Message> messages)
    {
        var warnings = messages.Where(message => message.Kind == MessageKind.Warning).Select(message => message.Text).Distinct().ToList();
        if (warnings.Count > 0) Line();
        foreach (var warning in warnings) Paragraph(new("Warning: ", Ink.Yellow), warning, "  ");
    }

    public override string ToString() => text.ToString();

    private void Append(Cell piece)
    {
        var plain = PlainText.OneLine(piece.Text);
        if (colour && piece.Ink != Ink.Plain && plain.TrimEnd() is { Length: > 0 } inked)
            text.Append("\u001b[").Append((int)piece.Ink).Append('m').Append(inked).Append("\u001b[0m").Append(plain.AsSpan(inked.Length));
        else
            text.Append(plain);
    }
}
