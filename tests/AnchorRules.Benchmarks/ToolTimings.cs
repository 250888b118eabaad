using System.Diagnostics;
using AnchorRules.Testing;
using static System.FormattableString;

namespace AnchorRules.Benchmarks;

/// <summary>Times the built tool as a user runs it: a new process each time, start-up included.</summary>
internal static class ToolTimings
{
    private static readonly string BasePlate = Repository.PathOf("examples", "base-plate.json");

    public static void Tables()
    {
        using var scratch = new Scratch();
        var loads = scratch.PathOf("loads.csv");
        var result = scratch.PathOf("result.csv");
        Console.WriteLine("| Rows | Seconds, median of 3 | Peak memory, MB |\n|---|---|---|");
        foreach (var rows in (int[])[100_000, 300_000, 1_000_000, 3_000_000])
        {
            WriteLoads(loads, rows);
            var runs = Repeat(3, "check", BasePlate, "--loads", loads, "--output", result);
            if (File.ReadLines(result).Count() != rows + 1)
                throw new InvalidOperationException("The result lacks rows.");
            Console.WriteLine(Invariant($"| {rows:N0} | {runs[1].Seconds:0.0} | {runs.Max(run => run.Megabytes):0} |"));
        }
    }

    public static void ColdStart()
    {
        Console.WriteLine("| Format | Seconds, median of 11 | Slowest |\n|---|---|---|");
        foreach (var format in (string[])["text", "json", "html"])
        {
            var runs = Repeat(11, "check", BasePlate, "--format", format);
            Console.WriteLine(Invariant($"| {format} | {runs[5].Seconds:0.00} | {runs[^1].Seconds:0.00} |"));
        }
    }

    /// <summary>All six components in every row, from plates pressed down to plates lifted off.</summary>
    private static void WriteLoads(string path, int rows)
    {
        var random = new Random(1);
        using var writer = new StreamWriter(path);
        writer.WriteLine("name,N,Vx,Vy,Mx,My,T");
        for (var row = 1; row <= rows; row++)
        {
            var forces = Invariant($"{In(-10, 25):0.000},{In(-10, 10):0.000},{In(-10, 10):0.000}");
            var moments = Invariant($"{In(-1.5, 1.5):0.000},{In(-1.5, 1.5):0.000},{In(-0.5, 0.5):0.000}");
            writer.WriteLine(Invariant($"LC{row},{forces},{moments}"));
        }

        double In(double low, double high) => low + (random.NextDouble() * (high - low));
    }

    private static List<(double Seconds, double Megabytes)> Repeat(int times, params string[] args) =>
        [.. Enumerable.Range(0, times).Select(_ => Run(args)).Order()];

    private static (double Seconds, double Megabytes) Run(string[] args)
    {
        var clock = Stopwatch.StartNew();
        var start = new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "anchorrules.dll"), .. args])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        var peak = 0L;
        while (!process.WaitForExit(50))
        {
            process.Refresh();
            peak = Math.Max(peak, PeakOf(process));
        }

        var seconds = clock.Elapsed.TotalSeconds;
        Task.WaitAll(output, error);
        return process.ExitCode is 0 or 1 ? (seconds, peak / 1e6) : throw new InvalidOperationException(error.Result);
    }

    private static long PeakOf(Process process)
    {
        try
        {
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has ended since the last look.
            return 0;
        }
    }
}
