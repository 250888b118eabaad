using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Formulas;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using AnchorRules.Engine.Units;

namespace AnchorRules.Authoring.Examples;

/// <summary>
/// What one example reaches: the rules and branches met on the way from its checks, messages and results down to its
/// inputs. A value that was computed but that no outcome read is not among them. Thread-safe once made.
/// </summary>
internal sealed class ExampleCoverage
{
    private readonly HashSet<Quantity> touched = [];
    private readonly List<Frame> frames = [];

    public ExampleCoverage(ExampleRun run)
    {
        Run = run;
        if (run.Prepared is not { Plan: var plan } prepared) return;
        var loads = plan.NeedsLoads ? plan.Facts.Loads : [];
        frames.Add(prepared.Read(null, VisitOutcomes));
        foreach (var load in loads) frames.Add(prepared.Read(load, VisitOutcomes));
        touched.UnionWith(plan.Rules.Inputs.Select(input => input.Input!.RequiredWhen?.Target).OfType<Quantity>());
    }

    public ExampleRun Run { get; }

    public HashSet<PartKey> Parts { get; } = [];

    /// <summary>
    /// Whether a mutant gives any of the quantities that it changes another value in this example. If not, the example
    /// cannot notice it, which this tells for a small part of the cost of running the example.
    /// </summary>
    public bool IsMovedBy(Mutant mutant, CompiledRules mutated)
    {
        if (Run.Prepared?.Plan is not { } plan) return false;
        foreach (var quantity in mutant.Changed)
        {
            if (!plan.IsPlanned(quantity)) continue;
            if (Run.Result is not null && !touched.Contains(quantity)) continue;
            if (quantity.Input?.Default is not null)
            {
                var withOtherDefault = mutated.CreateFrame(plan.Facts);
                return !withOtherDefault.SlotsOf(quantity).SequenceEqual(plan.AnchorageFrame.SlotsOf(quantity));
            }

            if (quantity.Role == Role.Input || TakesOtherValue(quantity, mutated)) return true;
        }

        return false;
    }

    private static bool Refuses(Instance outcome, Frame frame) =>
        frame[outcome] == 0 && outcome.Quantity.Message?.Otherwise == Breach.InputError;

    private bool TakesOtherValue(Quantity quantity, CompiledRules mutated)
    {
        // The first frame is that of the anchorage, and the others those of its loads.
        foreach (var before in quantity.PerLoad ? frames.Skip(1) : frames.Take(1))
        {
            var after = before.Copy();
            mutated.Run(quantity, after);
            var instances = before.Layout.Instances(quantity);
            if (instances.Any(instance => !Slot.Is(before[instance], after[instance]))) return true;
        }

        return false;
    }

    private Frame VisitOutcomes(Tracer tracer)
    {
        var seen = new HashSet<int>();
        var hasLoad = tracer.Load is not null;
        var outcomes = tracer.Plan.Rules.Quantities
            .Where(quantity => quantity.IsOutcome && quantity.PerLoad == hasLoad)
            .SelectMany(tracer.Plan.Layout.Instances);
        foreach (var outcome in outcomes)
        {
            // Of a refused case, the user sees nothing but the refusal.
            if (Run.Result is not null || Refuses(outcome, tracer.Frame)) Visit(outcome, tracer, seen);
        }

        return tracer.Frame;
    }

    private void Visit(Instance instance, Tracer tracer, HashSet<int> seen)
    {
        var slot = tracer.Frame[instance];
        if (Slot.IsBlocked(slot)) return;
        if (!seen.Add(instance.Address(tracer.Frame.Layout))) return;

        var derivation = tracer.Derive(instance);
        touched.Add(instance.Quantity);
        touched.UnionWith(derivation.Consulted.Select(condition => condition.Quantity));
        Mark(derivation, slot);

        foreach (var walk in (FormulaWalk[])[derivation.Walk, derivation.GateWalk])
        {
            Parts.UnionWith(walk.Arms.Select(taken => PartKey.Of(taken.Node, taken.Arm)));
            foreach (var read in walk.Reads.Concat(walk.Tested)) Visit(read, tracer, seen);
        }

        var current = instance.Current(tracer.Plan.Rules);
        foreach (var shown in Shown(derivation, slot)) Visit(Instance.Of(shown, current), tracer, seen);

        // Between two rows, the value depends on both.
        if (derivation.TakenBranch?.Formula is not Lookup { Match: TableMatch.Linear } table) return;
        var below = derivation.Walk.Arms.FindLast(arm => arm.Node == table);
        if (below.Node is null || below.Arm + 1 >= table.Rows.Count) return;
        var isOnRow = Tolerance.Same(Probe(table.Key), Probe(table.Rows[below.Arm].Key));
        if (!isOnRow) Parts.Add(PartKey.Of(table, below.Arm + 1));

        double Probe(Node node) => tracer.Plan.Compiled.Probe(node, tracer.Frame, current);
    }

    private static IEnumerable<Reference> Shown(Derivation derivation, double slot)
    {
        if (derivation.ClosedGate is { } gate) return gate.Reason?.References ?? [];

        var quantity = derivation.Instance.Quantity;
        var slotOfMessage = quantity.Role == Role.Note ? 1 : 0;
        if (quantity.Message is { } message && slot == slotOfMessage) return message.Text.References;
        if (quantity.Check is { } check && !Slot.Is(slot, Slot.NotApplicable)) return check.References;
        return [];
    }

    private static PartKind KindOf(Quantity quantity, double slot)
    {
        if (quantity.Role != Role.Requirement) return PartKind.Rule;
        return slot == 1 ? PartKind.Holds : PartKind.Broken;
    }

    private void Mark(Derivation derivation, double slot)
    {
        var quantity = derivation.Instance.Quantity;
        if (derivation.ClosedGate is { Expected: false } waiver)
            Parts.Add(PartKey.At(PartKind.Waiver, waiver.Condition.Target.Source));
        if (derivation.Given is not null) Parts.Add(PartKey.At(PartKind.Given, quantity.Source));

        // A formula that only passed on "not applicable" has shown nothing of itself.
        if (Slot.Is(slot, Slot.NotApplicable) && derivation.TakenBranch is not { Formula: null }) return;
        if (quantity.Role == Role.Note && slot == 0) return;
        Parts.Add(PartKey.At(KindOf(quantity, slot), quantity.Source));
        if (quantity.Entry.Json.Text("kind") == "use") Parts.Add(PartKey.At(PartKind.Rule, quantity.Entry.Json));
        if (derivation.TakenBranch is not { } taken) return;
        Parts.Add(PartKey.At(PartKind.Formula, quantity.Source));
        Parts.Add(PartKey.At(PartKind.Case, taken.Source));
    }
}
