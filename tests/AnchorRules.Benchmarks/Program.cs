using AnchorRules.Benchmarks;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

switch (args)
{
    case ["formulas"]:
        // In one process, so that all four ways are measured side by side under the same conditions.
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance);
        var summary = BenchmarkRunner.Run<FormulaBenchmark>(DefaultConfig.Instance.AddJob(job));
        return summary.HasCriticalValidationErrors ? 1 : 0;
    case ["tables"]:
        ToolTimings.Tables();
        return 0;
    case ["start"]:
        ToolTimings.ColdStart();
        return 0;
    default:
        Console.Error.WriteLine(
            "usage: dotnet run -c Release --project tests/AnchorRules.Benchmarks -- formulas|tables|start");
        return 2;
}
