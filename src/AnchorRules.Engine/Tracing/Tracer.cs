using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Rules;

namespace AnchorRules.Engine.Tracing;

/// <summary>
/// Builds the steps behind the instances it is asked about, from a frame that has already been evaluated. Tracing
/// therefore cannot change a number. One thread at a time.
/// </summary>
/// <param name="plan">The plan that was run.</param>
/// <param name="frame">Its frame.</param>
/// <param name="load">The load that was run; null for the rules that do not depend on one.</param>
/// <param name="shared">The tracer of those rules, whose work this one reuses.</param>
internal sealed class Tracer(Plan plan, Frame frame, Load? load = null, Tracer? shared = null)
{
    private readonly Dictionary<int, Derivation> derivations = [];
    private readonly Dictionary<int, TraceStep> made = [];
    private readonly Dictionary<int, List<TraceStep>> visited = [];
    private readonly List<TraceStep> steps = [];

    public Plan Plan => plan;

    public Frame Frame => frame;

    public Load? Load => load;

    public SlotFormatter Formatter { get; } = new(plan.Rules, frame);

    /// <summary>Each step after those that it uses.</summary>
    public IReadOnlyList<TraceStep> Steps => steps;

    public Derivation Derive(Instance instance)
    {
        var known = OwnerOf(instance).derivations;
        var address = instance.Address(frame.Layout);
        if (known.TryGetValue(address, out var derivation)) return derivation;

        derivation = new Derivation(plan, OwnerOf(instance).Frame, instance);
        known[address] = derivation;
        return derivation;
    }

    /// <summary>The steps that stand for an instance: its own, or those it passes on. None if it is absent.</summary>
    public IReadOnlyList<TraceStep> Visit(Instance instance)
    {
        var address = instance.Address(frame.Layout);
        if (visited.TryGetValue(address, out var found)) return found;

        found = StepsFor(instance, address);
        visited[address] = found;
        return found;
    }

    /// <summary>The step of one instance, without the steps behind it and without adding it to the trace.</summary>
    public TraceStep DescribeAlone(Instance instance) => Describe(Derive(instance));

    private static StepRole RoleOf(Quantity quantity) => quantity.Role switch
    {
        Role.Input => StepRole.Input,
        Role.Check => StepRole.Check,
        Role.Requirement => StepRole.Requirement,
        Role.Note => StepRole.Note,
        _ => StepRole.Value,
    };

    /// <summary>What does not depend on the load is worked out once for all loads.</summary>
    private Tracer OwnerOf(Instance instance) => instance.Quantity.PerLoad ? this : shared ?? this;

    private List<TraceStep> StepsFor(Instance instance, int address)
    {
        var quantity = instance.Quantity;
        if (quantity.Role == Role.Input && Slot.Is(frame[instance], Slot.Missing)) return [];

        var derivation = Derive(instance);
        if (quantity.Alias is not null || quantity.Role == Role.Worst) return VisitAll(derivation.Walk.Reads);

        var uses = VisitAll(derivation.Walk.Reads.Concat(derivation.Given is null ? derivation.Walk.Tested : []));
        var conditions = VisitAll(derivation.GateWalk.Reads.Concat(derivation.GateWalk.Tested)).Except(uses);
        var known = OwnerOf(instance).made;
        if (!known.TryGetValue(address, out var step))
        {
            step = Describe(derivation) with
            {
                Uses = [.. uses.Select(used => used.Id)],
                Conditions = [.. conditions.Select(used => used.Id)],
            };
            known[address] = step;
        }

        steps.Add(step);
        return [step];
    }

    private List<TraceStep> VisitAll(IEnumerable<Instance> instances) =>
        [.. instances.SelectMany(Visit).Distinct<TraceStep>(ReferenceEqualityComparer.Instance)];

    private TraceStep Describe(Derivation derivation)
    {
        var instance = derivation.Instance;
        var quantity = instance.Quantity;
        var slot = frame[instance];
        var citation = derivation.ClosedGate?.Citation ?? derivation.TakenBranch?.Citation ?? quantity.Citation;
        var computed = derivation is { Given: null, ClosedGate: null };
        var restsOnRule = computed || derivation.ClosedGate?.Citation is not null;
        var limits = derivation.Walk.LimitsInEffect;
        var step = new TraceStep
        {
            Id = instance.Id,
            Quantity = quantity.Check?.Id ?? instance.Name,
            Scope = instance.Scope,
            Role = RoleOf(quantity),
            Title = quantity.Title,
            Symbol = quantity.Symbol,
            Clause = citation.Clause,
            Equation = computed ? citation.Equation : null,
            Symbolic = derivation.Symbolic,
            Numeric = derivation.Numeric,
            State = SlotFormatter.StateOf(slot),
            Value = Formatter.ValueOf(slot, quantity.Type, quantity.Unit),
            Unit = quantity.Type.Kind is DataKind.Number or DataKind.List ? quantity.Unit.Name : null,
            Display = Formatter.Display(instance),
            Origin = quantity.Given is not null && computed ? Origins.Formula : null,
            Branch = derivation.Reason,
            Limit = derivation.TakenBranch is not null && limits.Count > 0 ? string.Join("; ", limits) : null,
            Reading = restsOnRule ? citation.Reading?.Text : null,
            ReadingId = restsOnRule ? citation.Reading?.Id : null,
            Evidence = restsOnRule ? citation.Evidence : null,
            BeyondText = quantity.IsBeyondText,
            Sentence = double.IsNaN(slot) ? null : quantity.SentenceFor(slot == 1),
            Overlay = quantity.Amendment?.Overlay,
            Replaces = quantity.Amendment?.Replaces,
            Instance = instance,
            TakenBranch = derivation.TakenBranch,
            CaseSentence = derivation.CaseSentence,
        };
        var input = quantity.Role == Role.Input ? instance : derivation.Given;
        return input is null ? step : WithOrigin(step, input);
    }

    private TraceStep WithOrigin(TraceStep step, Instance input)
    {
        var rule = input.Quantity.Input!;
        if (rule.Path.PerLoad)
        {
            var position = plan.Rules.LoadInputs.TakeWhile(component => component != input.Quantity).Count();
            var given = load?.Given?[position] != false;
            return step with { Origin = given ? Origins.Case : Origins.Default, Path = rule.Path.Text };
        }

        var written = plan.Facts.Written.GetValueOrDefault(input.Address(frame.Layout));
        var provenance = written?.AncestorsAndSelf()
            .Select(token => token.Annotation<Provenance>())
            .FirstOrDefault(found => found is not null);
        return step with
        {
            Origin = written is null ? Origins.Default : provenance?.Origin ?? rule.Source?.Origin ?? Origins.Case,
            Path = plan.Facts.FieldOf(input),
            Source = provenance?.Detail,
        };
    }
}
