using System.Collections.Concurrent;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Engine.Evaluation;

/// <summary>
/// The delegates of a rule set, made on first use. A step starts out interpreted, which costs microseconds to prepare,
/// and is compiled to machine code once it has run often enough to repay the milliseconds. Thread-safe.
/// </summary>
internal sealed class CompiledRules
{
    private const int RunsBeforeCompiling = 300;

    // The JIT stops optimising a method that grows too large.
    private const int StepsPerMethod = 24;

    private readonly Action<Frame>?[] steps;
    private readonly int[] runs;
    private readonly Mutation? mutation;
    private readonly CompiledRules? original;
    private readonly ConcurrentDictionary<Node, Func<Frame, int[], double>> probes = new();

    public CompiledRules(RuleSet rules)
    {
        Rules = rules;
        steps = new Action<Frame>?[rules.Quantities.Count];
        runs = new int[steps.Length];
    }

    private CompiledRules(CompiledRules original, Mutation mutation, IEnumerable<Quantity> changed)
        : this(original.Rules)
    {
        this.original = original;
        this.mutation = mutation;
        foreach (var quantity in changed)
        {
            var isPlainInput = quantity is { Role: Role.Input, Branches.Count: 0 };
            if (!isPlainInput) steps[quantity.Number] = MakeStep(quantity, interpreted: true);
        }
    }

    public RuleSet Rules { get; }

    /// <summary>
    /// This program with one change, which lies in the formulas of <paramref name="changed"/>. Shares all other steps.
    /// </summary>
    public CompiledRules With(Mutation change, IEnumerable<Quantity> changed) => new(this, change, changed);

    /// <summary>A frame to plan in: the inputs of a case, with the change made if it is to a default.</summary>
    public Frame CreateFrame(CaseFacts facts)
    {
        var frame = facts.Frame.Copy();
        if (mutation?.Value is not { } value) return frame;

        var input = Rules.Inputs.FirstOrDefault(known => ReferenceEquals(known.Input!.Default, mutation.Site.Token));
        if (input is null) return frame;

        foreach (var instance in frame.Layout.Instances(input))
        {
            var address = instance.Address(frame.Layout);
            if (!facts.Written.ContainsKey(address)) frame.Slots[address] = input.Unit.ToBase(value);
        }

        return frame;
    }

    public void Run(Quantity quantity, Frame frame)
    {
        var number = quantity.Number;
        if (original is not null && steps[number] is null)
        {
            original.Run(quantity, frame);
            return;
        }

        // Threads may race here. They make equal delegates, so it does not matter whose stays.
        var runsSoFar = runs[number];
        if (runsSoFar < RunsBeforeCompiling) runs[number] = runsSoFar + 1;

        var turnsHot = runsSoFar + 1 == RunsBeforeCompiling;
        if (turnsHot || steps[number] is null) steps[number] = MakeStep(quantity, interpreted: !turnsHot);
        steps[number]!(frame);
    }

    /// <summary>
    /// Compiles a run of steps into a few methods for one layout. Costs tenths of a second; for many loads.
    /// </summary>
    public Action<Frame>[] CompileSequence(IEnumerable<Quantity> sequence, Layout layout) =>
        sequence.Chunk(StepsPerMethod)
            .AsParallel()
            .AsOrdered()
            .Select(chunk => StepLowering.Lambda(chunk, layout, mutation).Compile())
            .ToArray();

    /// <summary>The value or state of a part of a formula in a frame that has been evaluated.</summary>
    public double Probe(Node node, Frame frame, int[] current)
    {
        if (node is Constant constant && mutation is null) return constant.Unit.ToBase(constant.Written);
        if (node is Reference { EmpiricalUnit: null } reference)
            return frame.Slots[frame.Layout.Address(reference.Target, reference.Indices, current)];

        var probe = probes.GetOrAdd(node, MakeProbe);
        return probe(frame, current);
    }

    private Action<Frame> MakeStep(Quantity quantity, bool interpreted) =>
        StepLowering.Lambda([quantity], layout: null, mutation).Compile(interpreted);

    private Func<Frame, int[], double> MakeProbe(Node node) =>
        StepLowering.Probe(node, mutation).Compile(preferInterpretation: true);
}
