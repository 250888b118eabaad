using System.Text;
using AnchorRules.Authoring;
using AnchorRules.Tests.Robustness;
using Newtonsoft.Json.Linq;
using static AnchorRules.Tests.Robustness.TrialRules;

namespace AnchorRules.Tests;

/// <summary>
/// Each call is cancelled while it runs. Under the slow rules its work would far outlast the deadline, which is
/// generous, so that it tells stopping from finishing on any machine.
/// </summary>
public sealed class CancellationTests : IDisposable
{
    private const int LoadCount = 20_000;
    private const string SlowFormula = "Sum(a, Sum(b, Sum(c, Pow(w + Abs(N), 0.3))))";
    private static readonly TimeSpan Deadline = TimeSpan.FromSeconds(15);
    private static readonly LoadCase Load = new("L") { ["N"] = 1 };

    private static readonly CaseFile Empty = CaseFile.Parse($$"""
        { "formatVersion": 1, "ruleSet": "{{Name}}", {{Items(64)}} }
        """);

    private static readonly CaseFile Loaded = Empty.WithLoads(Enumerable.Repeat(Load, LoadCount));

    private readonly TrialRules slow = Rules(SlowFormula);
    private readonly TrialRules quick = Rules("Abs(N)");

    public void Dispose()
    {
        slow.Dispose();
        quick.Dispose();
    }

    [Fact]
    public Task Check_OwnLoads_Stops()
    {
        var library = slow.Library();
        return AssertStops(cancel => library.Check(Loaded, null, cancel));
    }

    [Fact]
    public Task CheckLoads_EndlessLoads_Stops()
    {
        var prepared = slow.Library().Prepare(Empty);
        return AssertStops(cancel => prepared.CheckLoads(Enumerable.Repeat(Load, int.MaxValue), cancel: cancel));
    }

    [Fact]
    public Task CheckTable_SlowRows_Stops()
    {
        var prepared = slow.Library().Prepare(Empty);
        var table = LoadSource.FromStream(new MemoryStream(Encoding.UTF8.GetBytes("N" + Repeat("\n1", 100_000))));
        return AssertStops(cancel => prepared.CheckTable(table, cancel: cancel));
    }

    [Fact]
    public async Task FromStream_StreamThatStalls_Stops()
    {
        using var stream = new StalledStream();
        await AssertStops(cancel => LoadSource.FromStream(stream, cancel: cancel));
    }

    [Fact]
    public Task Size_OneSlowVariant_Stops()
    {
        string[] texts = ["name", "eta"];
        slow.Add("inputs", texts.Select(id => new { id, path = $"anchor.{id}", label = id, type = "text" }))
            .Add("inputs", new { id = "diameter", path = "anchor.d", label = "Diameter", unit = "mm" });
        var product = Product.Parse("""
            { "formatVersion": 1, "name": "Hook", "eta": { "number": "None", "date": "2020-01-01" },
              "ruleSets": ["trial"], "sizes": [{ "name": "M8", "anchor": { "d": 8 } }] }
            """);
        var library = slow.Library();
        Assert.NotNull(library.Size(Empty.WithLoads(Load), [product]).Candidates[0].Result);
        return AssertStops(cancel => library.Size(Loaded, [product], cancel: cancel));
    }

    [Fact]
    public Task Compare_SlowSecondSide_Stops()
    {
        var first = quick.Library();
        var second = slow.Library();
        return AssertStops(cancel => first.Compare(Loaded, Name, Name, second, cancel));
    }

    [Fact]
    public Task Record_SlowRecalculation_Stops()
    {
        var result = quick.Library().Check(Loaded);
        var library = slow.Library();
        return AssertStops(cancel => library.Record(result, cancel));
    }

    [Fact]
    public Task Verify_SlowRulesOfToday_Stops()
    {
        var writer = quick.Library();
        var record = writer.Record(writer.Check(Loaded));
        var library = slow.Library();
        return AssertStops(cancel => library.Verify(record, "record", cancel), milliseconds: 1500);
    }

    [Fact]
    public Task Verify_HugeText_Stops()
    {
        var text = $$"""{ "list": [{{Repeat("1", 9_000_000, ",")}}] }""";
        return AssertStops(cancel => Shipped.Library.Verify(text, "record", cancel), milliseconds: 100);
    }

    [Fact]
    public Task ToJson_ThousandLoads_Stops()
    {
        var result = Shipped.Library.Check(Edits.Case("base-plate.json").WithLoads(Enumerable.Repeat(Load, 1000)));
        return AssertStops(result.ToJson, milliseconds: 50);
    }

    [Fact]
    public Task Impact_SlowDesign_Stops()
    {
        var rules = slow.Library().GetRuleSet(Name);
        var path = quick.Folder.Write("design.json", Loaded.ToJson());
        return AssertStops(cancel => rules.Impact(rules, [path], cancel));
    }

    [Fact]
    public Task Lint_CountlessSituations_Stops()
    {
        var anyFlags = string.Concat(Many(8, i => $"(f{i} or not f{i}) and "));
        var cases = Many(100, i => new { when = $"{anyFlags}k == {i}", formula = "1" });
        quick.Add("rules", new { id = "v", title = "Value", unit = "1", result = "v", cases })
            .Add("inputs", Many(8, i => new { id = $"f{i}", path = $"f{i}", label = "Flag", type = "boolean" }))
            .Add("inputs", new { id = "k", path = "k", label = "Number", unit = "1", signed = true });
        var rules = quick.Library().GetRuleSet(Name);
        Assert.Equal(Name, rules.Info.Name);
        return AssertStops(rules.Lint, milliseconds: 50);
    }

    [Fact]
    public Task Test_SlowExamples_Stops()
    {
        WriteExamples(quick, count: 100, loads: 20);
        Assert.Empty(quick.Library().GetRuleSet(Name).Test().Failed);
        WriteExamples(slow, count: 100, loads: 20);
        var rules = slow.Library().GetRuleSet(Name);
        return AssertStops(cancel => rules.Test(cancel: cancel), milliseconds: 1000);
    }

    [Fact]
    public Task Test_SlowMutants_Stops()
    {
        slow.Add("rules", Many(1000, i => Result($"{i} + 2 + 3 + 4", $"k{i}")));
        WriteExamples(slow, count: 1, loads: 1);
        var rules = slow.Library().GetRuleSet(Name);
        Assert.Empty(rules.Test().Failed);
        return AssertStops(cancel => rules.Test(new TestOptions { Mutate = true }, cancel), milliseconds: 2000);
    }

    private static TrialRules Rules(string action) =>
        new TrialRules(new { id = "pull", kind = "check", title = "Pull", unit = "1", action, resistance = "1000000" })
            .Add("inputs", new { id = "N", path = "loads[].N", label = "Pull", unit = "1", min = 0, @default = 0 });

    private static async Task AssertStops(Func<CancellationToken, object> call, int milliseconds = 500)
    {
        using var stop = new CancellationTokenSource();

        // A thread of its own, since a timer may wait for the pool, which the work fills.
        var canceller = new Thread(() =>
        {
            Thread.Sleep(milliseconds);
            stop.Cancel();
        });
        var running = Task.Factory.StartNew(Run, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);

        var outcome = await Record.ExceptionAsync(() => running.WaitAsync(Deadline));
        canceller.Join();
        Assert.IsAssignableFrom<OperationCanceledException>(outcome);

        object Run()
        {
            canceller.Start();
            return call(stop.Token);
        }
    }

    private static void WriteExamples(TrialRules rules, int count, int loads)
    {
        var file = new
        {
            title = "Examples",
            source = "None",
            @case = JObject.Parse(Empty.WithLoads(Enumerable.Repeat(Load, loads)).ToJson()),
            examples = Many(count, _ => new { title = "Holds", expect = new { verdict = "pass" } }),
        };
        rules.Folder.Write("examples/all.json", JObject.FromObject(file).ToString());
    }

    /// <summary>Gives nothing and heeds no token, until it is disposed of.</summary>
    private sealed class StalledStream : OneWayStream
    {
        private readonly TaskCompletionSource closed = new();

        public override int Read(byte[] buffer, int offset, int count)
        {
            closed.Task.Wait();
            return 0;
        }

        protected override void Dispose(bool disposing)
        {
            closed.TrySetResult();
            base.Dispose(disposing);
        }
    }
}
