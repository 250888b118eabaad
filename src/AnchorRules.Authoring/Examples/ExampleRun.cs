using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using AnchorRules.Engine.Units;
using AnchorRules.Results;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Authoring.Examples;

/// <summary>
/// Runs one worked example and lists how the outcome differs from what it expects. Reads slots, so it needs no trace.
/// </summary>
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
        foreach (var field in fields)
        {
            if (!problems.Any(problem => IsAt(problem, field))) faults.Add($"expected a fault at {field}");
        }

        foreach (var problem in problems)
        {
            if (!fields.Any(field => IsAt(problem, field))) faults.Add($"unexpected fault: {problem}");
        }

        static bool IsAt(Problem problem, string field) =>
            problem.Field == field || problem.Field.EndsWith($".{field}", StringComparison.Ordinal);
    }

    private void Compare(JObject expect, CaseResult result)
    {
        var frames = result.Loads.Select(load => result.Prepared.Trace(load.Load).Tracer.Frame)
            .DefaultIfEmpty(Plan.AnchorageFrame)
            .ToList();
        Compare(expect, "", result.Verdict, frames);
        foreach (var (name, value) in Members(expect, "results")) Expect($"result {name}", value, ResultNamed(name));

        foreach (var (position, expectOfLoad) in expect.Objects("loads").Index())
        {
            if (position >= result.Loads.Count)
            {
                faults.Add($"the case has no load {position + 1}");
                continue;
            }

            var load = result.Loads[position];
            var prefix = $"{load.Name}: ";
            Compare(expectOfLoad, prefix, load.Verdict, [frames[position]]);
            if (expect.Flag("complete")) ExpectNoOtherChecks(expectOfLoad, prefix, frames[position]);
        }
    }

    private object? ResultNamed(string name)
    {
        var frame = Plan.AnchorageFrame;
        var applying = Plan.Rules.Quantities.Where(quantity => quantity.ResultName == name)
            .FirstOrDefault(quantity => !Slot.Is(frame.SlotsOf(quantity)[0], Slot.NotApplicable));
        return applying is null ? null : ValueOf(new Instance(applying, []), frame);
    }

    /// <summary>Values and checks are those of the first frame; a message counts if any frame has it.</summary>
    private void Compare(JObject expect, string prefix, Verdict verdict, List<Frame> frames)
    {
        if (expect["verdict"] is { } word) Expect(prefix + "verdict", word, verdict.Word());
        foreach (var (id, value) in Members(expect, "values")) CompareValue(prefix + id, id, value, frames[0]);
        foreach (var (id, value) in Members(expect, "checks")) CompareCheck(prefix + id, id, value, frames[0]);
        foreach (var (id, value) in Members(expect, "messages"))
            CompareMessage($"{prefix}message {id}", id, value, frames);
    }

    private void ExpectNoOtherChecks(JObject expect, string prefix, Frame frame)
    {
        var unlisted = Plan.Checks.Where(check => check.Quantity.PerLoad && frame[check] > 0)
            .Select(check => check.Quantity.Check!.Id)
            .Where(id => expect["checks"]?[id] is null)
            .Distinct();
        foreach (var id in unlisted) faults.Add($"{prefix}{id} carries load, but is not expected");
    }

    private void CompareMessage(string label, string id, JToken expected, List<Frame> frames)
    {
        if (Plan.Rules.Find(id) is not { Message: not null } rule)
        {
            faults.Add($"{id} is neither a requirement nor a note");
            return;
        }

        var slotOfMessage = rule.Role == Role.Note ? 1.0 : 0.0;
        Expect(label, expected, frames.Exists(frame => frame.SlotsOf(rule).Contains(slotOfMessage)));
    }

    private void CompareValue(string label, string id, JToken expected, Frame frame)
    {
        if (Plan.Rules.Find(id.Split('[')[0]) is not { Role: not Role.Call } quantity)
        {
            faults.Add($"{label}: there is no such quantity");
            return;
        }

        var instances = Plan.Layout.Instances(quantity).ToList();
        if (expected is JArray list) CompareList(label, list, instances, frame);
        else if (instances.Find(instance => instance.Id == id) is { } one) Expect(label, expected, ValueOf(one, frame));
        else faults.Add($"{label}: write a list, or name one value, such as {instances[^1].Id}");
    }

    private void CompareList(string label, JArray expected, List<Instance> instances, Frame frame)
    {
        var applying = instances.FindAll(instance => !Slot.Is(frame[instance], Slot.NotApplicable));
        if (applying.Count != expected.Count)
        {
            faults.Add($"{label}: {applying.Count} values, expected {expected.Count}");
            return;
        }

        foreach (var (instance, item) in applying.Zip(expected))
            Expect($"{label}, {instance.Scope}", item, ValueOf(instance, frame));
    }

    /// <summary>Of a check that is made several times, the highest utilisation counts.</summary>
    private void CompareCheck(string label, string id, JToken expected, Frame frame)
    {
        if (Plan.Rules.Find(id) is not { Role: Role.Worst })
        {
            faults.Add($"{label}: there is no such check");
            return;
        }

        var worst = Plan.Checks
            .Where(check => check.Quantity.Check!.Id == id && !Slot.Is(frame[check], Slot.NotApplicable))
            .MaxBy(check => double.IsNaN(frame[check]) ? double.PositiveInfinity : frame[check]);
        var status = StatusOf(worst, frame).Word();
        if (expected is not JObject numbers)
        {
            Expect(label, expected, status);
            return;
        }

        foreach (var (key, value) in numbers)
        {
            var actual = worst is null ? status : ValueOf(PartOf(worst, key), frame);
            Expect($"{label} {key}", value!, actual);
        }
    }

    private static CheckStatus StatusOf(Instance? check, Frame frame)
    {
        if (check is null) return CheckStatus.NotRequired;
        if (Slot.IsBlocked(frame[check])) return CheckStatus.NotComputed;
        return VerdictEvaluator.Passes(frame[check]) ? CheckStatus.Pass : CheckStatus.Fail;
    }

    /// <summary>The utilisation, the action or the resistance of a check.</summary>
    private static Instance PartOf(Instance check, string key)
    {
        var quantity = key switch
        {
            "utilisation" => check.Quantity,
            "action" => check.Quantity.Operands[0],
            _ => check.Quantity.Operands[1],
        };
        return new Instance(quantity, [.. check.Members]);
    }

    private static IEnumerable<(string Key, JToken Value)> Members(JObject owner, string key) =>
        (owner[key] as JObject)?.Properties().Select(property => (property.Name, property.Value)) ?? [];

    private static string Describe(object? actual) => actual is double number
        ? NumberText.Format(number, 7)
        : JToken.FromObject(actual ?? JValue.CreateNull()).Describe();

    private object? ValueOf(Instance instance, Frame frame)
    {
        var slot = frame[instance];
        if (Slot.IsBlocked(slot)) return "not computed";
        return new SlotFormatter(Plan.Rules, frame).ValueOf(slot, instance.Quantity.Type, instance.Quantity.Unit);
    }

    private void Expect(string label, JToken expected, object? actual)
    {
        var isMet = actual is double number && expected.IsNumber()
            ? IsClose(number, (double)expected)
            : Equals(actual, ((JValue)expected).Value);
        if (!isMet) faults.Add($"{label}: {Describe(actual)}, expected {expected.Describe()}");
    }

    private bool IsClose(double actual, double expected) =>
        Math.Abs(actual - expected) <= (tolerance * Math.Abs(expected)) + Noise;
}
