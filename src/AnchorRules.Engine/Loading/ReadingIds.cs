namespace AnchorRules.Engine;

/// <summary>Makes sure that the id of a reading means one thing in a rule set.</summary>
internal static class ReadingIds
{
    public static void Check(IEnumerable<Quantity> quantities, ProblemList problems)
    {
        var texts = new Dictionary<string, string>();
        foreach (var quantity in quantities.Where(quantity => quantity.Role != Role.Condition))
        {
            foreach (var citation in quantity.Citations)
            {
                if (citation.Reading is not { Id: { } id, Text: var text }) continue;
                if (texts.TryAdd(id, text) || texts[id] == text) continue;
                problems.Add(Codes.Duplicate, quantity.Place, $"another reading has the id {id}", "give it one of its own");
            }
        }
    }
}
