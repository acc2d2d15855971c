using BenchmarkDotNet.Attributes;

namespace SamplerGen.Benchmarks.Core;

/// <summary>The core laws beside Math.NET and NumSharp, in nanoseconds a value.</summary>
public class CoreBenchmark
{
    /// <summary>An environment variable that limits a run to our single draws and Fill, for the narrower widths.</summary>
    internal const string OursOnly = "SAMPLERGEN_OURS_ONLY";

    private Action run = () => { };

    public static IEnumerable<string> Names => Entries.All
        .Where(entry => Environment.GetEnvironmentVariable(OursOnly) is null || entry.Way is Entries.Singly or Entries.Fill)
        .Select(entry => entry.ToString());

    [ParamsSource(nameof(Names))]
    public string Name { get; set; } = "";

    [GlobalSetup]
    public void Prepare()
    {
        run = Entries.All.Single(entry => entry.ToString() == Name).Run;

        // The JIT moves code up a tier only after a pause, and there are two tiers to climb.
        for (int tier = 0; tier < 3; tier++)
        {
            for (int call = 0; call < 40; call++)
            {
                run();
            }

            Thread.Sleep(150);
        }
    }

    [Benchmark(OperationsPerInvoke = Entries.Count)]
    public void Draw() => run();
}
