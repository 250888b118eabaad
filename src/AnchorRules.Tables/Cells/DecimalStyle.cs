using System.Globalization;
using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;

namespace AnchorRules.Tables.Cells;

/// <summary>Learns how one table writes decimals and thousands, from its own numbers. Not thread-safe.</summary>
/// <param name="stated">The mark that the user gave.</param>
/// <param name="usual">The mark to assume if no number shows one.</param>
/// <param name="allNumbers">The table's numbers with their lines, from the start. Read only as far as a doubt requires.</param>
internal sealed class DecimalStyle(DecimalMark stated, DecimalMark usual, IEnumerable<(CellNumber Number, int Line)> allNumbers)
{
    private DecimalMark mark = stated;
    private int shownOnLine;
    private bool searched;
    private bool? groupsThousands = stated == DecimalMark.Unknown ? null : true;

    /// <summary>The value of a number, or null if it is doubtful or at odds with the table's mark.</summary>
    public double? Resolve(in CellNumber number, int line)
    {
        if (number.Mark == DecimalMark.Unknown) return number.Value;
        if (mark == DecimalMark.Unknown && !number.Doubtful) (mark, shownOnLine) = (number.Mark, line);
        if (mark == DecimalMark.Unknown && !searched)
        {
            var (proof, proofLine) = allNumbers.FirstOrDefault(cell => cell.Number is { Mark: not DecimalMark.Unknown, Doubtful: false });
            (mark, shownOnLine, searched) = (proofLine > 0 ? proof.Mark : usual, proofLine, true);
        }

        if (number.Mark == mark) return number.Value;
        if (!number.Doubtful || mark == DecimalMark.Unknown) return null;

        // Among decimal points, 1,234 may still be a slip of the hand, unless the table separates thousands elsewhere.
        groupsThousands ??= allNumbers.Any(cell => cell.Number.Grouped);
        return groupsThousands.Value ? number.AsThousands : null;
    }

    /// <summary>Why <see cref="Resolve"/> gave no value.</summary>
    public Problem Fault(in CellNumber number, string text, Place place) => number.Doubtful
        ? place.Problem(
            Codes.Ambiguous,
            string.Create(
                CultureInfo.InvariantCulture,
                $"{PlainText.Quote(text)} may mean {number.Value:0.###} or {number.AsThousands}, as its {Name(number.Mark)} may mark decimals or thousands"),
            "name the table's decimal mark with --decimal point or --decimal comma, or retype the number")
        : place.Problem(
            Codes.Ambiguous,
            $"{PlainText.Quote(text)} is written for a decimal {Name(number.Mark)}, but "
                + (shownOnLine > 0
                    ? string.Create(CultureInfo.InvariantCulture, $"line {shownOnLine} has a decimal {Name(mark)}")
                    : $"--decimal says {Name(mark)}"),
            "use one decimal mark in the whole table");

    private static string Name(DecimalMark mark) => mark == DecimalMark.Point ? "point" : "comma";
}
