using AnchorRules.Engine.Units;

namespace AnchorRules.Tables.Cells;

/// <summary>A column of the file that holds numbers.</summary>
/// <param name="Index">Its position in the file, from 0.</param>
/// <param name="Title">Its header, for messages.</param>
/// <param name="Unit">The unit of its bare numbers.</param>
/// <param name="UnitStated">Whether the table or the user gave that unit.</param>
/// <param name="Slot">The position of its load among those asked for.</param>
/// <param name="Sign">1, or −1 to flip it.</param>
internal sealed record NumberColumn(int Index, string Title, Unit Unit, bool UnitStated, int Slot = 0, int Sign = 1);
