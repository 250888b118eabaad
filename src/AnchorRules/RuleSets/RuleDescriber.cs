using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using AnchorRules.Results;
using Newtonsoft.Json;

namespace AnchorRules.RuleSets;

/// <summary>Puts the rules of a rule set into words and formulas, generated from what the engine runs.</summary>
internal static class RuleDescriber
{
    public static List<RuleDescription> Describe(RuleSet rules) =>
    [
        .. rules.Quantities
            .Where(quantity => quantity.Role is not (Role.Condition or Role.Side or Role.Worst or Role.Output))
            .Select(quantity => Describe(quantity, rules)),
    ];

    public static IEnumerable<Citation> ReadingsOf(Quantity quantity) =>
        quantity.Citations.Where(citation => citation.Reading is not null).DistinctBy(citation => citation.Reading);

    private static RuleDescription Describe(Quantity quantity, RuleSet rules) => new()
    {
        Id = quantity.Check?.Id ?? quantity.Id,
        Kind = KindOf(quantity),
        Title = quantity.Check?.Part is { } part ? $"{quantity.Title} ({part})" : quantity.Title,
        Symbol = quantity.Symbol,
        Unit = UnitOf(quantity),
        Clause = quantity.Citation.Clause,
        Equation = quantity.Citation.Equation,
        File = RulePlace.ShortName(quantity.Place.File, rules.Source),
        Line = quantity.Place.Line,
        Statements = [.. Conditions(quantity), .. Statements(quantity)],
        Readings = [.. ReadingsOf(quantity).Select(citation => citation.Reading!.Text)],
        Quantity = quantity,
    };

    private static string KindOf(Quantity quantity) => quantity switch
    {
        { Role: Role.Call } => "solver",
        { Message.IsDuty: true } => "duty",
        _ => quantity.Role.Word(),
    };

    private static string? UnitOf(Quantity quantity) => quantity switch
    {
        { Role: Role.Check } => quantity.Operands[0].Unit.Name,
        { Type.Kind: DataKind.Number or DataKind.List } => quantity.Unit.Name,
        _ => null,
    };

    private static Term FormulaOf(Quantity quantity) => Terms.Symbolic(quantity.Branches[0].Formula!);

    private static Term ConditionOf(Reference condition) => FormulaOf(condition.Target);

    private static string Words(Template text) =>
        text.Fill(reference => $"‹{TermText.Symbol(reference.Target.Symbol)}›");

    private static IEnumerable<Statement> Conditions(Quantity quantity)
    {
        if (quantity.Amendment is { } amendment)
        {
            var replaced = amendment.Replaces is null ? "" : $", in place of {amendment.Replaces}";
            yield return new($"from the overlay {amendment.Overlay}{replaced}");
        }

        if (quantity.IsBeyondText) yield return new($"{CheckRule.BeyondTextLabel}, beyond the text of the guideline");
        if (quantity.Message?.AcceptedIf is { } accepted)
            yield return new("only warns", When: Terms.Symbolic(accepted));
        if (quantity.Citation.Evidence is { } evidence) yield return new($"evidence: {evidence}");
        if (quantity.Scope.Count > 0)
            yield return new($"for each {string.Join(" and ", quantity.Scope.Select(index => index.Name))}");

        foreach (var gate in quantity.Gates)
        {
            var effect = gate.Expected ? "applies" : $"not required ({Words(gate.Reason!)})";
            yield return new(effect, When: ConditionOf(gate.Condition));
        }
    }

    private static IEnumerable<Statement> Statements(Quantity quantity) => quantity switch
    {
        { Input: { } input } => Input(quantity, input),
        { Call: { } call } => [new($"gives {string.Join(", ", call.Outputs)} by", Terms.Of(call))],
        { Role: Role.Check } => [Check(quantity)],
        { Role: Role.Note } => [Note(quantity.Message!)],
        { Message: { } message } => Requirement(quantity, message),
        _ => Value(quantity),
    };

    private static IEnumerable<Statement> Input(Quantity quantity, InputRule input)
    {
        var from = input.Source is { } source ? $", from {source.Name}" : "";
        var required = input.AlwaysRequired ? ", required" : "";
        yield return new($"{input.Path.Text}: {InputReader.DescribeExpected(quantity)}{from}{required}");
        if (input.Spellings.Length > 0) yield return new($"also spelt {string.Join(" or ", input.Spellings)}");
        if (input.RequiredWhen is { } when) yield return new("required", When: ConditionOf(when));
        if (input.Default is { } fallback) yield return new($"default {fallback.ToString(Formatting.None)}");
        if (quantity.Branches is [var formula]) yield return new("default", Terms.Symbolic(formula.Formula!));
        if (input.Help is { } help) yield return new(help);
    }

    private static Statement Check(Quantity check) =>
        new("", new OperationTerm(Operator.AtMost, [.. check.Operands.Select(FormulaOf)]));

    private static Statement Note(MessageRule note)
    {
        if (note.RequestedInputs is not { Count: > 0 } requested) return new(Words(note.Text));
        return new($"{Words(note.Text)} ‹those missing of›{MessageRule.Listing(requested)}");
    }

    private static IEnumerable<Statement> Requirement(Quantity quantity, MessageRule message)
    {
        yield return new("", FormulaOf(quantity));
        yield return new($"otherwise {message.Otherwise.Word()}: {Words(message.Text)}");
    }

    private static IEnumerable<Statement> Value(Quantity quantity)
    {
        if (quantity.Given is { } given)
            yield return new($"{given.Target.Input!.Path.Text} governs if the case gives it");

        foreach (var branch in quantity.Branches)
        {
            yield return Definition(quantity, branch);
            if (branch.Formula is Empirical empirical) yield return Units(empirical);
            if (branch.Formula is Lookup table) yield return Rows(table);
        }
    }

    private static Statement Definition(Quantity quantity, Branch branch)
    {
        var lead = quantity.Branches.Count > 1 && branch.When is null ? "otherwise" : "";
        if (branch.Citation.Equation is { } equation && equation != quantity.Citation.Equation)
            lead = $"{Citation.Label(equation)}: {lead}".TrimEnd();

        var when = branch.When is null ? null : ConditionOf(branch.When);
        if (branch.Formula is null) return new($"{lead} not applicable".TrimStart(), When: when);

        var symbol = new SymbolTerm(quantity.Symbol);
        return new(lead, new OperationTerm(Operator.Equal, [symbol, Terms.Symbolic(branch.Formula)]), when);
    }

    private static Statement Units(Empirical empirical)
    {
        var units = empirical.Walk()
            .OfType<Reference>()
            .Where(reference => reference.EmpiricalUnit is not null)
            .Select(reference => $"{TermText.Symbol(reference.Target.Symbol)} in {reference.EmpiricalUnit!.Display}")
            .Distinct();
        var resultUnit = empirical.Unit.Display.Length == 0 ? "" : $"in {empirical.Unit.Display}, ";
        return new($"{resultUnit}with {string.Join(", ", units)}");
    }

    private static Statement Rows(Lookup table)
    {
        var rows = table.Rows.Select(row => $"{TermText.Of(Terms.Of(row.Key))} → {TermText.Of(Terms.Of(row.Value))}");
        return new($"rows ({table.Match.Word()}): {string.Join("; ", rows)}");
    }
}
