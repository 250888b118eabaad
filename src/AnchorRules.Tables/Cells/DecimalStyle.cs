using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Problems;
using static System.FormattableString;

namespace AnchorRules.Tables.Cells;

/// <summary>Learns how one table writes decimals and thousands, from its own numbers. Not thread-safe.</summary>
/// <param name="stated">The mark that the user gave.</param>
/// <param name="usual">The mark to assume if no number shows one.</param>
/// <param name="allNumbers">
/// The table's numbers with their lines, from the start. Read only as far as a doubt requires.
/// </param>
internal sealed class DecimalStyle(
    DecimalMark stated, DecimalMark usual, IEnumerable<(CellNumber Number, int Line)> allNumbers)
{
    private DecimalMark mark = stated;
    private int shownOnLine;
    private bool searched;
    private bool? groupsThousands = stated == DecimalMark.Unknown ? null : true;

    /// <summary>The value of a number, or null if it is doubtful or at odds with the table's mark.</summary>
    public double? Resolve(in CellNumber number, int line)
    {
        if (number.Mark == DecimalMark.Unknown) return number.Value;
        if (mark == DecimalMark.Unknown) LearnMark(number, line);
        if (number.Mark == mark) return number.Value;
        if (!number.Doubtful || mark == DecimalMark.Unknown) return null;

        // Among decimal points, 1,234 may still be a slip of the hand, unless the table separates thousands elsewhere.
        groupsThousands ??= allNumbers.Any(cell => cell.Number.Grouped);
        return groupsThousands.Value ? number.AsThousands : null;
    }

    /// <summary>Why <see cref="Resolve"/> gave no value.</summary>
    public Problem Fault(in CellNumber number, string text, Place place)
    {
        var cell = PlainText.Quote(text);
        var ownMark = Name(number.Mark);
        if (number.Doubtful)
        {
            var meanings = Invariant($"{number.Value:0.###} or {number.AsThousands}");
            return place.Problem(
                Codes.Ambiguous,
                $"{cell} may mean {meanings}, as its {ownMark} may mark decimals or thousands",
                "name the table's decimal mark with --decimal point or --decimal comma, or retype the number");
        }

        var conflict = shownOnLine > 0
            ? Invariant($"line {shownOnLine} has a decimal {Name(mark)}")
            : $"--decimal says {Name(mark)}";
        return place.Problem(
            Codes.Ambiguous,
            $"{cell} is written for a decimal {ownMark}, but {conflict}",
            "use one decimal mark in the whole table");
    }

    /// <summary>Takes the mark from this number, or else from the first in the table that leaves no doubt.</summary>
    private void LearnMark(in CellNumber number, int line)
    {
        if (!number.Doubtful)
        {
            mark = number.Mark;
            shownOnLine = line;
        }
        else if (!searched)
        {
            var (proof, proofLine) =
                allNumbers.FirstOrDefault(cell => cell.Number is { Mark: not DecimalMark.Unknown, Doubtful: false });
            mark = proofLine > 0 ? proof.Mark : usual;
            shownOnLine = proofLine;
            searched = true;
        }
    }

    private static string Name(DecimalMark mark) => mark == DecimalMark.Point ? "point" : "comma";
}
