using AnchorRules.Engine.Documents;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Results;
using AnchorRules.Engine.Rules;
using AnchorRules.Engine.Tracing;

namespace AnchorRules.Checking;

/// <summary>
/// Most of the time of a first check goes into compiling the libraries' code just in time. This runs that code on a
/// tiny sample, on another core, while the calling thread reads the real rules. It changes no result.
/// </summary>
internal static class WarmUp
{
    private const string Manifest = """{ "id": "sample", "edition": "1" }""";

    private const string Rules = """
        { "title": "Sample", "clause": "1", "collections": [{ "id": "side", "names": ["a", "b"] }],
          "inputs": [{ "id": "N", "path": "loads[].N", "label": "N", "unit": "kN", "default": 1 }],
          "rules": [
            { "id": "R", "title": "R", "unit": "kN", "when": "true",
              "cases": [{ "when": "1 < 2", "formula": "Min(Sum(side, 1 kN), Sqrt(4) * 2 kN)" }] },
            { "id": "c", "kind": "check", "title": "C", "unit": "kN", "when": "Applies(R)",
              "action": "N", "resistance": "R / 1.5" }] }
        """;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1) _ = Task.Run(Run);
    }

    /// <returns>The utilisation of the sample.</returns>
    public static double? Run()
    {
        var anchorage = JsonFile.Parse("""{ "formatVersion": 1, "title": "" }""", "");
        Schema.Named("case").Validate(anchorage, new ProblemList());

        var texts = new Dictionary<string, string> { [RuleSetSource.ManifestName] = Manifest, ["rules.json"] = Rules };
        var rules = RuleSet.Load(new RuleSetSource(RuleSetSource.ParseFiles(texts), shipped: true), []);
        var plan = new Plan(FactReader.Read(rules, [], [], null, new ProblemList()));
        var frame = plan.NewFrame();
        var load = new Load("", [1000], new Place(""));
        plan.Run(frame, load.Values);
        return new Outcomes(new Tracer(plan, frame, load)).Checks[0].Utilisation;
    }
}
