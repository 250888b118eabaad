namespace AnchorRules.Engine.Rules;

/// <summary>A document that inputs are copied from, as the rule set calls it.</summary>
/// <param name="Name">The document in a sentence, with its article.</param>
/// <param name="Origin">What the trace gives as the origin of such a value.</param>
internal sealed record InputSource(string Name, string Origin);
