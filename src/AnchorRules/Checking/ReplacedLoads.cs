namespace AnchorRules.Checking;

/// <summary>What a case was checked under in place of its own loads.</summary>
/// <param name="Name">What messages call the loads.</param>
/// <param name="Notes">What was assumed or left out when they were read.</param>
/// <param name="ReadAgain">Gives them for a record, unless they are more than one holds.</param>
internal sealed record ReplacedLoads(
    string Name, IReadOnlyList<string> Notes, Func<CancellationToken, IEnumerable<LoadCase>> ReadAgain)
{
    public IEnumerable<Message> Remarks =>
        Notes.Select(note => new Message(MessageKind.Note, "", note) { Title = "Load table" });
}
