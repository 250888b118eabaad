using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Results;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;
using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Tests;

/// <summary>A case run through a rule set, under its first load if it has one.</summary>
internal sealed class TestRun
{
    public TestRun(RuleSet rules, JObject document)
    {
        var problems = new ProblemList();
        Plan = new Plan(FactReader.Read(rules, document, [], () => [], problems));
        Tracer = new Tracer(Plan, Plan.AnchorageFrame);
        Summary = Plan.Anchorage;
        new Diagnosis(Tracer, problems).RequiredInputs();
        new Diagnosis(Tracer, problems).Outcomes(Summary.Verdict);
        if (Plan.Facts.Loads is [var load, ..])
        {
            var frame = Plan.NewFrame();
            Summary = Plan.Run(frame, load.Values);
            Tracer = new Tracer(Plan, frame, load, Tracer);
            new Diagnosis(Tracer, problems).Outcomes(Summary.Verdict);
        }

        Problems = problems.Sorted();
    }

    public Plan Plan { get; }

    public Tracer Tracer { get; }

    public Summary Summary { get; }

    public IReadOnlyList<Problem> Problems { get; }

    public Outcomes Outcomes => new(Tracer);

    public object? this[string id] => Step(id).Value;

    public TraceStep Step(string id) => Steps(id).Single();

    public List<TraceStep> Steps(string id) =>
        [.. Plan.Layout.Instances(Plan.Rules.Find(id)!).SelectMany(Tracer.Visit)];

    public double Number(string id = "v") => Assert.IsType<double>(this[id]);
}
