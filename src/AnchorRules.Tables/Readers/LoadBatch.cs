namespace AnchorRules.Tables.Readers;

/// <summary>Consecutive rows of a load table. A batch owns its arrays, so it may be handed to another thread.</summary>
/// <param name="Count">The number of rows. The arrays may be longer.</param>
/// <param name="Width">The number of load columns that were asked for.</param>
/// <param name="Names">The name of each row. Names need not be unique.</param>
/// <param name="Lines">The line of the file, or row of the sheet, that each came from.</param>
/// <param name="Values">Row after row, in N and mm, in the order asked for. An absent number is 0.</param>
internal sealed record LoadBatch(int Count, int Width, string[] Names, int[] Lines, double[] Values)
{
    /// <summary>For each value, whether it is a choice or a boolean that took its default for want of a cell.</summary>
    public required bool[] Defaulted { get; init; }

    public ReadOnlySpan<double> Row(int index) => Values.AsSpan(index * Width, Width);

    public bool IsDefault(int index, int slot) => Defaulted[(index * Width) + slot];
}
