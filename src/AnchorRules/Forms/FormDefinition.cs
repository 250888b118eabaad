using AnchorRules.Cases;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Forms;

/// <summary>What a case of one rule set may hold. Immutable.</summary>
public sealed class FormDefinition
{
    internal FormDefinition(RuleSet rules)
    {
        Links = [.. Link.Of(rules.Source).Select(link => new CaseLink(link))];
        var linkKeys = Links.Select(link => link.Key).ToHashSet();
        Inputs =
        [
            .. from input in rules.Inputs
               where !linkKeys.Contains(input.Input!.Path.Steps[0].Text)
               select new InputDeclaration(input, rules),
        ];
    }

    /// <summary>The inputs in the order of the rules, without those that a linked case gives.</summary>
    public IReadOnlyList<InputDeclaration> Inputs { get; }

    /// <summary>The cases of other rule sets that a case may hold.</summary>
    public IReadOnlyList<CaseLink> Links { get; }
}
