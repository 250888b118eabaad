using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using AnchorRules.Results;

namespace AnchorRules.RuleSets;

/// <summary>Puts the rules of a rule set into words and formulas, generated from what the engine runs.</summary>
internal static class RuleDescriber
{
    public static List<RuleDescription> Describe(RuleSet rules) =>
    [
        .. rules.Quantities.Where(quantity =>
            quantity.Role is not (Role.Condition or Role.Side or Role.Worst or Role.Output)).Select(quantity => new RuleDescription
        {
            Id = quantity.Check?.Id ?? quantity.Id,
            Kind = quantity.Role == Role.Call ? "solver" : quantity.Message?.IsDuty == true ? "duty" : quantity.Role.Word(),
            Title = quantity.Check?.Part is { } part ? $"{quantity.Title} ({part})" : quantity.Title,
            Symbol = quantity.Symbol,
            Unit = quantity.Role == Role.Check
                ? quantity.Operands[0].Unit.Name
                : quantity.Type.Kind is DataKind.Number or DataKind.List ? quantity.Unit.Name : null,
            Clause = quantity.Citation.Clause,
            Equation = quantity.Citation.Equation,
            File = RulePlace.ShortName(quantity.Place.File, rules.Source),
            Line = quantity.Place.Line,
            Statements = [.. Conditions(quantity), .. Statements(quantity)],
            Readings = [.. ReadingsOf(quantity).Select(citation => citation.Reading!.Text)],
            Quantity = quantity,
        }),
    ];

    public static IEnumerable<Citation> ReadingsOf(Quantity quantity) =>
        quantity.Citations.Where(citation => citation.Reading is not null).DistinctBy(citation => citation.Reading);

    private static Term ConditionOf(Reference condition) => Terms.Symbolic(condition.Target.Branches[0].Formula!);

    private static string Words(Template text) => text.Fill(reference => $"‹{TermText.Symbol(reference.Target.Symbol)}›");

    private static IEnumerable<Statement> Conditions(Quantity quantity)
    {
        if (quantity.Amendment is { } amendment)
            yield return new($"from the overlay {amendment.Overlay}{(amendment.Replaces is null ? "" : $", in place of {amendment.Replaces}")}");
        if (quantity.IsBeyondText) yield return new($"{CheckRule.BeyondTextLabel}, beyond the text of the guideline");
        if (quantity.Message?.AcceptedIf is { } accepted) yield return new("only warns", When: Terms.Symbolic(accepted));
        if (quantity.Citation.Evidence is { } evidence) yield return new($"evidence: {evidence}");
        if (quantity.Scope.Count > 0) yield return new($"for each {string.Join(" and ", quantity.Scope.Select(index => index.Name))}");
        foreach (var gate in quantity.Gates)
            yield return gate.Expected
                ? new("applies", When: ConditionOf(gate.Condition))
                : new($"not required ({Words(gate.Reason!)})", When: ConditionOf(gate.Condition));
    }

    private static IEnumerable<Statement> Statements(Quantity quantity) => quantity switch
    {
        { Input: { } input } => Input(quantity, input),
        { Call: { } call } => [new($"gives {string.Join(", ", call.Outputs)} by", Terms.Of(call))],
        { Role: Role.Check } => [new("", new OperationTerm(Operator.AtMost, [.. quantity.Operands.Select(side => Terms.Symbolic(side.Branches[0].Formula!))]))],
        { Role: Role.Note, Message: { RequestedInputs.Count: > 0 } note } => [new($"{Words(note.Text)} ‹those missing of›{MessageRule.Listing(note.RequestedInputs)}")],
        { Role: Role.Note } => [new(Words(quantity.Message!.Text))],
        { Message: { } message } =>
            [new("", Terms.Symbolic(quantity.Branches[0].Formula!)), new($"otherwise {message.Otherwise.Word()}: {Words(message.Text)}")],
        _ =>
        [
            .. quantity.Given is { } given ? [new Statement($"{given.Target.Input!.Path.Text} governs if the case gives it")] : Array.Empty<Statement>(),
            .. quantity.Branches.SelectMany(branch => Definition(quantity, branch)),
        ],
    };

    private static IEnumerable<Statement> Input(Quantity quantity, InputRule input)
    {
        yield return new(
            $"{input.Path.Text}: {InputReader.DescribeExpected(quantity)}{(input.Source is { } source ? $", from {source.Name}" : "")}{(input.AlwaysRequired ? ", required" : "")}");
        if (input.Spellings.Length > 0) yield return new($"also spelt {string.Join(" or ", input.Spellings)}");
        if (input.RequiredWhen is { } when) yield return new("required", When: ConditionOf(when));
        if (input.Default is { } fallback) yield return new($"default {fallback.ToString(Newtonsoft.Json.Formatting.None)}");
        if (quantity.Branches is [var formula]) yield return new("default", Terms.Symbolic(formula.Formula!));
        if (input.Help is { } help) yield return new(help);
    }

    private static IEnumerable<Statement> Definition(Quantity quantity, Branch branch)
    {
        var lead = quantity.Branches.Count > 1 && branch.When is null ? "otherwise" : "";
        if (branch.Citation.Equation is { } equation && equation != quantity.Citation.Equation) lead = $"{Citation.Label(equation)}: {lead}".TrimEnd();
        var when = branch.When is null ? null : ConditionOf(branch.When);
        yield return branch.Formula is null
            ? new($"{lead} not applicable".TrimStart(), When: when)
            : new(lead, new OperationTerm(Operator.Equal, [new SymbolTerm(quantity.Symbol), Terms.Symbolic(branch.Formula)]), when);

        if (branch.Formula is Empirical empirical)
        {
            var taken = empirical.Walk().OfType<Reference>().Where(reference => reference.EmpiricalUnit is not null);
            var units = taken.Select(reference => $"{TermText.Symbol(reference.Target.Symbol)} in {reference.EmpiricalUnit!.Display}").Distinct();
            yield return new($"in {empirical.Unit.Display}, with {string.Join(", ", units)}".Replace("in , with", "with", StringComparison.Ordinal));
        }

        if (branch.Formula is Lookup table)
            yield return new(
                $"rows ({table.Match.Word()}): "
                + $"{string.Join("; ", table.Rows.Select(row => $"{TermText.Of(Terms.Of(row.Key))} → {TermText.Of(Terms.Of(row.Value))}"))}");
    }
}
