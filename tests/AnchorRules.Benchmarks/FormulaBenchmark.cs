using System.Text.RegularExpressions;
using AnchorRules.Engine.Evaluation;
using AnchorRules.Engine.Facts;
using AnchorRules.Engine.Loading;
using AnchorRules.Engine.Problems;
using AnchorRules.Engine.Rules;
using BenchmarkDotNet.Attributes;
using NCalc;
using Newtonsoft.Json.Linq;
using RulesEngine.Models;

namespace AnchorRules.Benchmarks;

/// <summary>
/// One case of <see cref="ConeAndEdge"/> in four ways. Each has parsed or compiled its formulas beforehand, and all
/// must agree.
/// </summary>
[MemoryDiagnoser]
public partial class FormulaBenchmark
{
    private const string WorkflowName = "anchor";

    private readonly double[][] cases;
    private readonly Plan plan = EnginePlan();
    private readonly Frame frame;
    private readonly Dictionary<string, object?> values = [];
    private readonly (string Id, Expression Formula)[] interpreted;
    private readonly RulesEngine.RulesEngine microsoft = MicrosoftEngine();
    private int turn;

    public FormulaBenchmark()
    {
        var random = new Random(1);
        cases = [.. Enumerable.Range(0, 256).Select(_ => ConeAndEdge.RandomCase(random))];
        frame = plan.NewFrame();
        interpreted = [.. ConeAndEdge.Formulas.Select(step => (step.Id, Interpreted(step.Formula)))];
        Func<double>[] ways = [ByHand, AnchorRules, NCalcInterpreter, MicrosoftRulesEngine];
        for (var i = 0; i < cases.Length; i++)
        {
            var results = new List<double>();
            foreach (var way in ways)
            {
                turn = i;
                results.Add(way());
            }

            if (results.Max() - results.Min() > 1e-12 * results[0])
                throw new InvalidOperationException($"The ways disagree: {string.Join(", ", results)}");
        }
    }

    [Benchmark]
    public double ByHand() => ConeAndEdge.ByHand(NextCase());

    [Benchmark(Baseline = true)]
    public double AnchorRules() => plan.Run(frame, NextCase()).Utilisation;

    [Benchmark]
    public double NCalcInterpreter()
    {
        var input = NextCase();
        for (var i = 0; i < input.Length; i++) values[ConeAndEdge.Inputs[i]] = input[i];
        foreach (var (id, formula) in interpreted) values[id] = formula.Evaluate();
        return (double)values[interpreted[^1].Id]!;
    }

    [Benchmark]
    public double MicrosoftRulesEngine()
    {
        var input = new Input(NextCase());
        var run = microsoft.ExecuteAllRulesAsync(WorkflowName, new RuleParameter("input", input));
        var outcome = (run.IsCompleted ? run.Result : run.AsTask().Result)[0];
        return outcome.IsSuccess ? input.Result : throw new InvalidOperationException(outcome.ExceptionMessage);
    }

    private double[] NextCase()
    {
        var input = cases[turn & 255];
        turn++;
        return input;
    }

    private Expression Interpreted(string formula) =>
        new(formula, context: new ExpressionContext { Parameters = values });

    private static Plan EnginePlan()
    {
        var rules = ConeAndEdge.Formulas.Select(step => new JObject
        {
            ["id"] = step.Id,
            ["title"] = step.Id,
            ["unit"] = "1",
            ["formula"] = step.Formula,
        });
        var check = new JObject
        {
            ["id"] = "check",
            ["kind"] = "check",
            ["title"] = "Check",
            ["unit"] = "1",
            ["action"] = ConeAndEdge.Formulas[^1].Id,
            ["resistance"] = "1",
        };
        var inputs = ConeAndEdge.Inputs.Select(id => new JObject
        {
            ["id"] = id,
            ["path"] = $"loads[].{id}",
            ["label"] = id,
            ["unit"] = "1",
            ["default"] = 1,
        });
        var source = new RuleSetSource(new Dictionary<string, JObject>
        {
            [RuleSetSource.ManifestName] = JObject.Parse("""
                { "formatVersion": 1, "id": "bench", "edition": "1", "revision": "1.0.0",
                  "title": "Bench", "status": "draft" }
                """),
            ["rules.json"] = new()
            {
                ["title"] = "Rules",
                ["clause"] = "1",
                ["inputs"] = new JArray(inputs),
                ["rules"] = new JArray(rules.Append(check)),
            },
        });
        var plan = new Plan(FactReader.Read(RuleSet.Load(source, []), [], [], () => [], new ProblemList()));
        plan.PrepareForManyLoads();
        return plan;
    }

    /// <summary>The formulas are the local parameters of one rule, which is how that library chains values.</summary>
    private static RulesEngine.RulesEngine MicrosoftEngine()
    {
        var steps = ConeAndEdge.Formulas
            .Select(step => new ScopedParam { Name = step.Id, Expression = Word().Replace(step.Formula, InCSharp) });
        var rule = new Rule
        {
            RuleName = "check",
            LocalParams = [.. steps],
            Expression = $"input.Keep({ConeAndEdge.Formulas[^1].Id})",
        };
        var settings = new ReSettings
        {
            CustomTypes = [typeof(Input)],
            EnableFormattedErrorMessage = false,
            IsExpressionCaseSensitive = true,
        };
        return new([new Workflow { WorkflowName = WorkflowName, Rules = [rule] }], settings);

        static string InCSharp(Match word)
        {
            if (word.Value[^1] == '(') return $"Math.{word.Value}";
            var position = Array.IndexOf(ConeAndEdge.Inputs, word.Value);
            return position >= 0 ? $"input.Values[{position}]" : word.Value;
        }
    }

    [GeneratedRegex(@"[A-Za-z]\w*\(?")]
    private static partial Regex Word();

    public sealed class Input(double[] values)
    {
        public double[] Values { get; } = values;

        public double Result { get; private set; }

        public bool Keep(double result)
        {
            Result = result;
            return result > 0;
        }
    }
}
