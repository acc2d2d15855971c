using System.Diagnostics;
using System.Runtime;
using BenchmarkDotNet.Attributes;

namespace SamplerGen.Benchmarks.Sweep;

/// <summary>Every law of numbers, singly and by Fill, beside Math.NET Numerics and NumSharp.</summary>
[IterationTime(10)]
[WarmupCount(2)]
[IterationCount(7)]
[GcForce(false)]
[SweepPage.Export]
public class LawSweep
{
    public const int ValuesInACall = 4096;

    private static bool isWarm;

    public static IEnumerable<SweepCase> Cases => SweepCase.All;

    [ParamsSource(nameof(Cases))]
    public SweepCase Case { get; set; } = null!;

    /// <summary>Iterations are too short for tiered compilation, so every case first runs until the JIT is done.</summary>
    [GlobalSetup]
    public static void Warm()
    {
        for (int round = 0, quietRounds = 0; !isWarm; round++)
        {
            long compiled = JitInfo.GetCompiledMethodCount();
            foreach (SweepCase each in Cases)
            {
                var watch = Stopwatch.StartNew();
                for (int call = 0; call < 32 && watch.ElapsedMilliseconds < 15; call++)
                {
                    each.Draw();
                }
            }

            Thread.Sleep(250);
            compiled = JitInfo.GetCompiledMethodCount() - compiled;
            Console.WriteLine($"// Warm-up round {round + 1}: {compiled} methods compiled");

            // The few that trickle in are the outer calls of the slowest peers, whose inner loops are long since compiled.
            quietRounds = compiled < 20 ? quietRounds + 1 : 0;
            isWarm = quietRounds == 2;
        }
    }

    [Benchmark(OperationsPerInvoke = ValuesInACall)]
    public void Draw() => Case.Draw();
}
