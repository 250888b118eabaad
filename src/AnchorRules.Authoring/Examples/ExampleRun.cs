using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using AnchorRules.Engine.Units;
using AnchorRules.Results;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Authoring.Examples;

/// <summary>Runs one worked example and lists how the outcome differs from what it expects. Reads slots, so it needs no trace.</summary>
internal sealed class ExampleRun
{
    private const double DefaultTolerance = 0.001;

    // Lets an expected 0 meet rounding noise, in the unit that the value is shown in.
    private const double Noise = 1e-7;

    private readonly List<string> faults = [];
    private readonly double tolerance;

    /// <param name="example">The example.</param>
    /// <param name="library">The rule sets.</param>
    /// <param name="compiled">The rules to run it on: a rule set's own program, or a mutated one.</param>
    public ExampleRun(WorkedExample example, RuleLibrary library, CompiledRules compiled)
    {
        var expect = example.Expect;
        tolerance = (double?)expect["tolerance"] ?? DefaultTolerance;
        var refusal = new ProblemList();
        Example = example;
        Prepared = refusal.Catch(() => PreparedCase.Of(example.Case, library, compiled.Rules.Info.Name, compiled));
        Result = refusal.Catch(() => Prepared?.Check());
        if (expect["refused"] is not null) ExpectRefusal(expect.Texts("refused"), refusal.Sorted());
        else if (Result is null) faults.AddRange(refusal.Sorted().Select(problem => $"refused: {problem}"));
        else Compare(expect, Result);
    }

    public WorkedExample Example { get; }

    /// <summary>Null if the case was refused before it could be planned.</summary>
    public PreparedCase? Prepared { get; }

    /// <summary>Null if the case was refused.</summary>
    public CaseResult? Result { get; }

    /// <summary>Empty if the example holds.</summary>
    public IReadOnlyList<string> Faults => faults;

    private Plan Plan => Result!.Prepared.Plan;

    private void ExpectRefusal(string[] fields, IReadOnlyList<Problem> problems)
    {
        foreach (var field in fields.Where(field => !problems.Any(problem => Is(problem, field)))) faults.Add($"expected a fault at {field}");
        foreach (var problem in problems.Where(problem => !fields.Any(field => Is(problem, field)))) faults.Add($"unexpected fault: {problem}");

        static bool Is(Problem problem, string field) => problem.Field == field || problem.Field.EndsWith($".{field}", StringComparison.Ordinal);
    }

    private void Compare(JObject expect, CaseResult result)
    {
        var frames = result.Loads.Select(load => result.Prepared.Trace(load.Load).Tracer.Frame).DefaultIfEmpty(Plan.AnchorageFrame).ToList();
        Compare(expect, "", result.Verdict, frames, complete: false);
        foreach (var (name, value) in Members(expect, "results"))
        {
            var applying = Plan.Rules.Quantities.Where(quantity => quantity.ResultName == name && !Slot.Is(Plan.AnchorageFrame.SlotsOf(quantity)[0], Slot.NotApplicable));
            Same($"result {name}", value, applying.FirstOrDefault() is { } found ? ValueOf(new Instance(found, []), Plan.AnchorageFrame) : null);
        }

        foreach (var (position, load) in expect.Objects("loads").Index())
        {
            if (position >= result.Loads.Count) faults.Add($"the case has no load {position + 1}");
            else Compare(load, $"{result.Loads[position].Name}: ", result.Loads[position].Verdict, [frames[position]], expect.Flag("complete"));
        }
    }

    /// <summary>Values and checks are those of the first frame; a message counts if any frame has it.</summary>
    private void Compare(JObject expect, string lead, Verdict verdict, List<Frame> frames, bool complete)
    {
        if (expect["verdict"] is { } word) Same(lead + "verdict", word, verdict.Word());
        foreach (var (id, value) in Members(expect, "values")) CompareValue(lead + id, id, value, frames[0]);
        foreach (var (id, value) in Members(expect, "checks")) CompareCheck(lead + id, id, value, frames[0]);
        foreach (var (id, said) in Members(expect, "messages"))
        {
            if (Plan.Rules.Find(id) is not { Message: not null } rule) faults.Add($"{id} is neither a requirement nor a note");
            else Same($"{lead}message {id}", said, frames.Exists(frame => frame.SlotsOf(rule).Contains(rule.Role == Role.Note ? 1 : 0)));
        }

        var unlisted = Plan.Checks.Where(check =>
            complete && check.Quantity.PerLoad && frames[0][check] > 0 && expect["checks"]?[check.Quantity.Check!.Id] is null);
        foreach (var id in unlisted.Select(check => check.Quantity.Check!.Id).Distinct()) faults.Add($"{lead}{id} carries load, but is not expected");
    }

    private void CompareValue(string label, string id, JToken expected, Frame frame)
    {
        if (Plan.Rules.Find(id.Split('[')[0]) is not { Role: not Role.Call } quantity)
        {
            faults.Add($"{label}: there is no such quantity");
            return;
        }

        var instances = Plan.Layout.Instances(quantity).ToList();
        if (expected is JArray list)
        {
            var applying = instances.FindAll(instance => !Slot.Is(frame[instance], Slot.NotApplicable));
            if (applying.Count != list.Count) faults.Add($"{label}: {applying.Count} values, expected {list.Count}");
            else foreach (var (instance, item) in applying.Zip(list)) Same($"{label}, {instance.Scope}", item, ValueOf(instance, frame));
        }
        else if (instances.Find(instance => instance.Id == id) is { } one)
        {
            Same(label, expected, ValueOf(one, frame));
        }
        else
        {
            faults.Add($"{label}: write a list, or name one value, such as {instances[^1].Id}");
        }
    }

    /// <summary>Of a check that is made several times, the highest utilisation counts.</summary>
    private void CompareCheck(string label, string id, JToken expected, Frame frame)
    {
        if (Plan.Rules.Find(id) is not { Role: Role.Worst })
        {
            faults.Add($"{label}: there is no such check");
            return;
        }

        var worst = Plan.Checks.Where(check => check.Quantity.Check!.Id == id && !Slot.Is(frame[check], Slot.NotApplicable))
            .MaxBy(check => double.IsNaN(frame[check]) ? double.PositiveInfinity : frame[check]);
        var status = worst is null
            ? CheckStatus.NotRequired
            : Slot.IsBlocked(frame[worst]) ? CheckStatus.NotComputed : VerdictEvaluator.Passes(frame[worst]) ? CheckStatus.Pass : CheckStatus.Fail;
        if (expected is not JObject numbers)
        {
            Same(label, expected, status.Word());
            return;
        }

        foreach (var (key, value) in numbers)
        {
            var quantity = key == "utilisation" ? worst?.Quantity : worst?.Quantity.Operands[key == "action" ? 0 : 1];
            Same($"{label} {key}", value!, quantity is null ? status.Word() : ValueOf(new Instance(quantity, [.. worst!.Members]), frame));
        }
    }

    private static IEnumerable<(string Key, JToken Value)> Members(JObject owner, string key) =>
        (owner[key] as JObject)?.Properties().Select(property => (property.Name, property.Value)) ?? [];

    private object? ValueOf(Instance instance, Frame frame) =>
        Slot.IsBlocked(frame[instance]) ? "not computed" : new SlotFormatter(Plan.Rules, frame).ValueOf(frame[instance], instance.Quantity.Type, instance.Quantity.Unit);

    private void Same(string label, JToken expected, object? actual)
    {
        var same = actual is double number && expected.IsNumber()
            ? Math.Abs(number - (double)expected) <= (tolerance * Math.Abs((double)expected)) + Noise
            : Equals(actual, ((JValue)expected).Value);
        if (!same)
            faults.Add(
                $"{label}: {(actual is double found ? NumberText.Format(found, 7) : JToken.FromObject(actual ?? JValue.CreateNull()).Describe())}, "
                + $"expected {expected.Describe()}");
    }
}
