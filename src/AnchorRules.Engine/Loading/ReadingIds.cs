using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Engine.Loading;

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

                texts.TryAdd(id, text);
                if (texts[id] == text) continue;

                var cause = $"another reading has the id {id}";
                problems.Add(Codes.Duplicate, quantity.Place, cause, "give it one of its own");
            }
        }
    }
}
