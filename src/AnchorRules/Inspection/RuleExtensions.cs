namespace AnchorRules.Inspection;

/// <summary>What inspection adds to the description of a rule.</summary>
public static class RuleExtensions
{
    extension(RuleDescription rule)
    {
        /// <summary><see cref="RuleDescription.Lines"/>, with their formulas as trees.</summary>
        public IReadOnlyList<RuleLine> StructuredLines =>
        [
            .. from line in rule.Statements
               select new RuleLine(line.Words, Formula.OfOptional(line.Formula), Formula.OfOptional(line.When)),
        ];
    }
}
