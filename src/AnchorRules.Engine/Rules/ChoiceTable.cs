namespace AnchorRules.Engine.Rules;

/// <summary>
/// Numbers the words of a rule set's choices, so that a slot can hold one. Grows only while the rule set loads.
/// </summary>
internal sealed class ChoiceTable
{
    private readonly List<string> words = [];
    private readonly Dictionary<string, int> numbers = [];

    public double this[string word] => numbers[word];

    public string this[double number] => words[(int)number];

    public void Add(IEnumerable<string> more)
    {
        foreach (var word in more)
        {
            if (numbers.TryAdd(word, words.Count)) words.Add(word);
        }
    }
}
