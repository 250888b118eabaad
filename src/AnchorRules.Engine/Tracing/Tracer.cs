namespace AnchorRules.Engine;

/// <summary>
/// Builds the steps behind the instances it is asked about, from a frame that has already been evaluated. Tracing therefore
/// cannot change a number. One thread at a time.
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

    public Values Values { get; } = new(plan.Rules, frame);

    /// <summary>Each step after those that it uses.</summary>
    public IReadOnlyList<TraceStep> Steps => steps;

    public Derivation Derive(Instance instance)
    {
        if (shared is not null && !instance.Quantity.PerLoad) return shared.Derive(instance);
        var address = instance.Address(frame.Layout);
        return derivations.TryGetValue(address, out var known) ? known : derivations[address] = new Derivation(plan, frame, instance);
    }

    /// <summary>The steps that stand for an instance: its own, or those it merely passes on. None for an input that is absent.</summary>
    public IReadOnlyList<TraceStep> Visit(Instance instance)
    {
        var address = instance.Address(frame.Layout);
        if (visited.TryGetValue(address, out var known)) return known;
        if (instance.Quantity.Role == Role.Input && Slot.Is(frame[instance], Slot.Missing)) return visited[address] = [];

        var derivation = Derive(instance);
        if (instance.Quantity.Alias is not null || instance.Quantity.Role == Role.Worst) return visited[address] = VisitAll(derivation.Walk.Reads);

        var uses = VisitAll(derivation.Walk.Reads.Concat(derivation.Given is null ? derivation.Walk.Tested : []));
        var conditions = VisitAll(derivation.GateWalk.Reads.Concat(derivation.GateWalk.Tested)).Except(uses);
        var owner = shared is not null && !instance.Quantity.PerLoad ? shared : this;
        if (!owner.made.TryGetValue(address, out var step))
            step = owner.made[address] = Describe(derivation) with
            {
                Uses = [.. uses.Select(used => used.Id)],
                Conditions = [.. conditions.Select(used => used.Id)],
            };
        steps.Add(step);
        return visited[address] = [step];
    }

    /// <summary>The step of one instance, without the steps behind it and without adding it to the trace.</summary>
    public TraceStep DescribeAlone(Instance instance) => Describe(Derive(instance));

    private List<TraceStep> VisitAll(IEnumerable<Instance> instances) =>
        [.. instances.SelectMany(Visit).Distinct<TraceStep>(ReferenceEqualityComparer.Instance)];

    private TraceStep Describe(Derivation derivation)
    {
        var (instance, quantity) = (derivation.Instance, derivation.Instance.Quantity);
        var slot = frame[instance];
        var citation = derivation.Shut?.Citation ?? derivation.Taken?.Citation ?? quantity.Citation;
        var computed = derivation is { Given: null, Shut: null };
        var restsOnRule = computed || derivation.Shut?.Citation is not null;
        var step = new TraceStep
        {
            Id = instance.Id,
            Quantity = quantity.Check?.Id ?? instance.Name,
            Scope = instance.Scope,
            Role = quantity.Role switch
            {
                Role.Input => StepRole.Input,
                Role.Check => StepRole.Check,
                Role.Requirement => StepRole.Requirement,
                Role.Note => StepRole.Note,
                _ => StepRole.Value,
            },
            Title = quantity.Title,
            Symbol = quantity.Symbol,
            Clause = citation.Clause,
            Equation = computed ? citation.Equation : null,
            Symbolic = derivation.Symbolic,
            Numeric = derivation.Numeric,
            State = Values.StateOf(slot),
            Value = Values.Of(slot, quantity.Type, quantity.Unit),
            Unit = quantity.Type.Kind is DataKind.Number or DataKind.List ? quantity.Unit.Name : null,
            Display = Values.Display(instance),
            Origin = quantity.Given is not null && computed ? Origins.Formula : null,
            Branch = derivation.Why,
            Limit = derivation.Taken is not null && derivation.Walk.LimitsInEffect.Count > 0 ? string.Join("; ", derivation.Walk.LimitsInEffect) : null,
            Reading = restsOnRule ? citation.Reading?.Text : null,
            ReadingId = restsOnRule ? citation.Reading?.Id : null,
            Evidence = restsOnRule ? citation.Evidence : null,
            BeyondText = quantity.IsBeyondText,
            Sentence = double.IsNaN(slot) ? null : quantity.SentenceFor(slot == 1),
            Overlay = quantity.Amendment?.Overlay,
            Replaces = quantity.Amendment?.Replaces,
            Instance = instance,
            Taken = derivation.Taken,
            CaseSentence = derivation.CaseSentence,
        };
        return (quantity.Role == Role.Input ? instance : derivation.Given) is { } input ? WithOrigin(step, input) : step;
    }

    private TraceStep WithOrigin(TraceStep step, Instance input)
    {
        var rule = input.Quantity.Input!;
        if (rule.Path.PerLoad)
        {
            var given = load?.Given?[plan.Rules.LoadInputs.TakeWhile(component => component != input.Quantity).Count()] != false;
            return step with { Origin = given ? Origins.Case : Origins.Default, Path = rule.Path.Text };
        }

        var written = plan.Facts.Written.GetValueOrDefault(input.Address(frame.Layout));
        var provenance = written?.AncestorsAndSelf().Select(token => token.Annotation<Provenance>()).FirstOrDefault(found => found is not null);
        return step with
        {
            Origin = written is null ? Origins.Default : provenance?.Origin ?? rule.Source?.Origin ?? Origins.Case,
            Path = plan.Facts.FieldOf(input),
            Source = provenance?.Detail,
        };
    }
}
