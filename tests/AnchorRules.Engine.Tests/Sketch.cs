using Newtonsoft.Json.Linq;

namespace AnchorRules.Engine.Tests;

/// <summary>A small rule set written in a test. Its rules start on line 2 of <c>rules.json</c>.</summary>
internal sealed class Sketch
{
    public const string Items = """{ "id": "item", "path": "items", "aliases": ["other"] }""";
    public const string Weight = """{ "id": "w", "path": "items[].w", "label": "Weight", "unit": "kN", "signed": true }""";
    public const string LoadN = """{ "id": "N", "path": "loads[].N", "label": "Force", "unit": "kN", "signed": true, "default": 0 }""";

    private const string Manifest = """{ "formatVersion": 1, "id": "sketch", "edition": "1", "revision": "1.0.0", "title": "Sketch", "status": "current" }""";

    public Sketch(string rules, string inputs = "", string collections = "", string blocks = "")
    {
        var file = $$"""
            { "title": "Rules", "clause": "1", "rules": [
            {{rules}}
            ], "inputs": [{{inputs}}], "collections": [{{collections}}], "blocks": [{{blocks}}] }
            """;
        var files = RuleSetSource.ParseFiles(new Dictionary<string, string> { ["ruleset.json"] = Manifest, ["rules.json"] = file });
        Rules = RuleSet.Load(new RuleSetSource(files), [new Share()]);
    }

    public RuleSet Rules { get; }

    public static string Input(string id, string unit = "1", string more = "") =>
        $$"""{ "id": "{{id}}", "path": "{{id}}", "label": "Input {{id}}", "unit": "{{unit}}", "signed": true{{(more.Length > 0 ? ", " + more : "")}} }""";

    public static string Flag(string id) => $$"""{ "id": "{{id}}", "path": "{{id}}", "label": "Input {{id}}", "type": "boolean" }""";

    /// <summary>A value that is listed as a result, so that it is always evaluated.</summary>
    public static string Value(string formula, string unit = "1", string id = "v") =>
        $$"""{ "id": "{{id}}", "title": "Value", {{(unit == "boolean" ? "\"type\"" : "\"unit\"")}}: "{{unit}}", "formula": "{{formula}}", "result": "{{id}}" }""";

    public static IReadOnlyList<Problem> Refusal(string rules, string inputs = "", string collections = "", string blocks = "") =>
        Assert.Throws<InputException>(() => new Sketch(rules, inputs, collections, blocks)).Problems;

    public Trial Try(string json = "{}") => new(Rules, JsonFile.Parse(json, "case.json"));

    /// <summary>Splits a force among items in proportion to their weights.</summary>
    private sealed class Share : Solver
    {
        public override string Name => "Share";

        public override IReadOnlyList<Port> Parameters { get; } =
            [new("weight", "Weight", "kN") { PerItem = true }, new("force", "Force", "kN"), new("extra", "Extra", "kN") { Optional = true }];

        public override IReadOnlyList<Port> Results { get; } = [new("part", "Part", "kN") { PerItem = true }];

        public override void Solve(SolverData data)
        {
            var total = data.Items(0).ToArray().Sum();
            for (var i = 0; i < data.Items(0).Length; i++) data.ResultItems(0)[i] = (data[1] + (double.IsNaN(data[2]) ? 0 : data[2])) * data.Items(0)[i] / total;
        }
    }
}

/// <summary>A case run through a rule set, under its first load if it has one.</summary>
internal sealed class Trial
{
    public Trial(RuleSet rules, JObject document)
    {
        var problems = new ProblemList();
        Plan = new Plan(FactReader.Read(rules, document, [], () => [], problems));
        Tracer = new Tracer(Plan, Plan.Fixed);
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

    public List<TraceStep> Steps(string id) => [.. Plan.Layout.Instances(Plan.Rules.Find(id)!).SelectMany(Tracer.Visit)];

    public double Number(string id = "v") => Assert.IsType<double>(this[id]);
}
