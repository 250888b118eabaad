using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Selection;

namespace AnchorRules.Engine.Evaluation;

/// <summary>The outcome of one evaluation in a few words, without a trace.</summary>
/// <param name="Verdict">For a load, it includes what the anchorage breaks under any load.</param>
/// <param name="Utilisation">The highest; 0 if no check is required, and infinite if one has no resistance.</param>
/// <param name="Governing">The position in <see cref="Plan.Checks"/> of the check with that utilisation, or -1.</param>
/// <param name="Broken">The requirement that weighs most among those broken, or null.</param>
/// <param name="IsUsable">False if an input or value cannot be had. The verdict then means nothing.</param>
internal readonly record struct Summary(
    Verdict Verdict, double Utilisation, int Governing, Instance? Broken, bool IsUsable)
{
    /// <summary>The utilisation as results state it: null if a check has no resistance.</summary>
    public double? FiniteUtilisation => double.IsFinite(Utilisation) ? Utilisation : null;
}

/// <summary>
/// A rule set made ready for one anchorage: rules selected, and everything computed that does not depend on the load.
/// Thread-safe, with a frame for each thread.
/// </summary>
internal sealed class Plan
{
    private readonly Planner planner;
    private readonly Quantity[] steps;
    private readonly int[] loadSlots;
    private readonly VerdictEvaluator loadVerdicts;
    private Action<Frame>[]? fused;

    public Plan(CaseFacts facts, CompiledRules? compiled = null)
    {
        Facts = facts;
        Compiled = compiled ?? Rules.Compiled;
        AnchorageFrame = Compiled.CreateFrame(facts);
        planner = new Planner(Compiled, AnchorageFrame);
        Rules.Selector.Run(planner, new ConditionTester(Compiled, Layout));
        foreach (var quantity in Rules.Quantities.Where(quantity => quantity.IsOutcome || quantity.Role == Role.Input))
            planner.Include(quantity);

        steps = [.. planner.PerLoad];
        loadSlots = [.. Rules.LoadInputs.Select(input => input.Number)];

        var outcomes = Rules.Quantities
            .Where(quantity => quantity.IsOutcome && RuledOutBy(quantity) is null)
            .SelectMany(Layout.Instances)
            .ToList();
        Checks = [.. outcomes.Where(outcome => outcome.Quantity.Role == Role.Check)];
        var anchorage = new VerdictEvaluator(outcomes.Where(outcome => !outcome.Quantity.PerLoad), Checks, Layout);
        Anchorage = anchorage.Evaluate(AnchorageFrame.Slots, null);
        loadVerdicts = new VerdictEvaluator(outcomes.Where(outcome => outcome.Quantity.PerLoad), Checks, Layout);
        NeedsLoads = outcomes.Exists(outcome =>
            outcome.Quantity is { PerLoad: true, Role: Role.Check or Role.Requirement });
    }

    public CaseFacts Facts { get; }

    public RuleSet Rules => Facts.Rules;

    public CompiledRules Compiled { get; }

    public Layout Layout => AnchorageFrame.Layout;

    /// <summary>Holds all that does not depend on the load. Never written after planning.</summary>
    public Frame AnchorageFrame { get; }

    /// <summary>Every check that was not ruled out, once for each member of its scope.</summary>
    public IReadOnlyList<Instance> Checks { get; }

    /// <summary>The outcome of the rules that do not depend on the load.</summary>
    public Summary Anchorage { get; }

    /// <summary>Whether a load can change the verdict, through a check or a requirement.</summary>
    public bool NeedsLoads { get; }

    /// <summary>An upper estimate of the operations of <see cref="Run"/>.</summary>
    public double WorkPerLoad => planner.WorkPerLoad;

    public Gate? RuledOutBy(Quantity quantity) => planner.RuledOutBy(quantity);

    public bool IsPlanned(Quantity quantity) => planner.IsPlanned(quantity);

    public Frame NewFrame() => AnchorageFrame.Copy();

    /// <summary>Compiles the steps, which pays from some thousand loads on. The numbers stay the same.</summary>
    public void PrepareForManyLoads() => fused ??= Compiled.CompileSequence(steps, Layout);

    /// <summary>Evaluates one load, whose values stay in the frame. Allocates nothing once compiled.</summary>
    public Summary Run(Frame frame, ReadOnlySpan<double> load)
    {
        var slots = frame.Slots;
        for (var i = 0; i < loadSlots.Length; i++) slots[loadSlots[i]] = load[i];
        if (fused is { } methods)
        {
            foreach (var method in methods) method(frame);
        }
        else
        {
            foreach (var step in steps) Compiled.Run(step, frame);
        }

        return loadVerdicts.Evaluate(slots, Anchorage);
    }
}
