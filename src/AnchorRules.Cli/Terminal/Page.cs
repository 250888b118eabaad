using System.Text;

namespace AnchorRules.Cli.Terminal;

/// <summary>
/// Text for a terminal. Everything passes through <see cref="UserText"/>, so users' text cannot move the cursor or fake
/// a line.
/// </summary>
internal sealed class Page(int width, bool colour)
{
    private const string Gutter = "  ";
    private const int Narrowest = 12;
    private const int NarrowestLast = 30;

    private readonly StringBuilder text = new();

    public int Width => width;

    public static Ink InkOf(Verdict verdict) => verdict switch
    {
        Verdict.Pass => Ink.Green,
        Verdict.Fail => Ink.Red,
        _ => Ink.Yellow,
    };

    public static Cell CellOf(Verdict verdict) => new(Display.Words(verdict).ToUpperInvariant(), InkOf(verdict));

    /// <summary>Only a load that was checked earns a green pass.</summary>
    public static Cell CellOf(CaseResult result) =>
        new(result.Headline, result.Derived is null ? InkOf(result.Verdict) : Ink.Bold);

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
        foreach (var word in UserText.OneLine(words.Text).Split(' '))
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

    /// <summary>
    /// Rows in aligned columns. If they are too wide, the columns <paramref name="wrapping"/> break between words. If that is not
    /// enough, and the last column is one of them, it goes under the rest of its row.
    /// </summary>
    public void Table(IReadOnlyList<IReadOnlyList<Cell>> rows, params int[] wrapping)
    {
        var widths = Enumerable.Range(0, rows.Max(row => row.Count)).Select(column => Texts(column).Max(each => each.Length)).ToArray();
        var last = widths.Length - 1;
        var least = wrapping.ToDictionary(column => column, column =>
            Math.Max(column == last ? NarrowestLast : Narrowest, Texts(column).SelectMany(each => each.Split(' ')).Max(word => Gutter.Length + word.Length)));
        while (IsTooWide() && wrapping.Where(column => widths[column] > least[column]).ToList() is [_, ..] loose)
            widths[loose.MaxBy(column => widths[column])]--;

        var beneath = IsTooWide() && wrapping.Contains(last);
        foreach (var row in rows)
        {
            var cells = row.Take(beneath ? last : row.Count).Select((cell, column) => (Cell: cell, Lines: Wrap(cell.Text, widths[column]))).ToList();
            for (var line = 0; line < cells.Max(each => each.Lines.Count); line++)
                Line(cells.Select((each, column) => Padded(each.Cell with { Text = each.Lines.ElementAtOrDefault(line) ?? "" }, widths[column])));
            if (beneath && row.Count > last && row[last].Text.Length > 0) Paragraph(Gutter, row[last]);
        }

        IEnumerable<string> Texts(int column) => rows.Select(row => column < row.Count ? row[column].Text : "");
        bool IsTooWide() => widths.Sum(each => each == 0 ? 0 : each + Gutter.Length) - Gutter.Length > width;
    }

    /// <summary>The warnings among the messages of several results, each once, after an empty line.</summary>
    public void Warnings(IEnumerable<Message> messages)
    {
        var warnings = messages.Where(message => message.Kind == MessageKind.Warning).Select(message => message.Text).Distinct().ToList();
        if (warnings.Count > 0) Line();
        foreach (var warning in warnings) Paragraph(new("Warning: ", Ink.Yellow), warning, "  ");
    }

    public override string ToString() => text.ToString();

    private static Cell Padded(Cell cell, int room) =>
        cell with { Text = room == 0 ? "" : (cell.Right ? cell.Text.PadLeft(room) : cell.Text.PadRight(room)) + Gutter };

    private static List<string> Wrap(string words, int room)
    {
        if (words.Length <= room) return [words];
        var lines = new List<string>();
        foreach (var word in words.Split(' '))
        {
            if (lines.Count > 0 && lines[^1].Length + 1 + word.Length <= room) lines[^1] += " " + word;
            else lines.Add(lines.Count > 0 ? Gutter + word : word);
        }

        return lines;
    }

    private void Append(Cell piece)
    {
        var plain = UserText.OneLine(piece.Text);
        if (colour && piece.Ink != Ink.Plain && plain.TrimEnd() is { Length: > 0 } inked)
            text.Append("\u001b[").Append((int)piece.Ink).Append('m').Append(inked).Append("\u001b[0m").Append(plain.AsSpan(inked.Length));
        else
            text.Append(plain);
    }
}
