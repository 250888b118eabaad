namespace AnchorRules.Engine.Rules;

internal enum GroupPartKind
{
    Set,
    Line,
    Single,
}

/// <summary>A member of a collection of parts. Position 0 is the whole; then the kinds take turns.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Number">Which of that kind, from 1.</param>
internal readonly record struct GroupPart(GroupPartKind Kind, int Number)
{
    private const int Kinds = 3;

    public int Position => (Kinds * (Number - 1)) + (int)Kind + 1;

    public static GroupPart At(int position)
    {
        var (round, kind) = Math.DivRem(position - 1, Kinds);
        return new GroupPart((GroupPartKind)kind, round + 1);
    }
}
