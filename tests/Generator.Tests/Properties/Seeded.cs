using CsCheck;

namespace SamplerGen.Generator.Tests.Properties;

/// <summary>Runs CsCheck's generators reproducibly. Its own <c>Sample</c> applies a seed to the first case only.</summary>
internal static class Seeded
{
    /// <summary>How many times longer than in CI the run is.</summary>
    public static int Scale { get; } =
        int.TryParse(Environment.GetEnvironmentVariable("SAMPLERGEN_FUZZ"), out int scale) ? Math.Max(scale, 1) : 1;

    /// <summary>A long run starts with the cases of a short one.</summary>
    public static IEnumerable<T> Cases<T>(this Gen<T> gen, string stream, int count) => gen.Endless(stream).Take(count * Scale);

    public static IEnumerable<T> Endless<T>(this Gen<T> gen, string stream)
    {
        var pcg = new PCG(1, stream.Aggregate(0UL, (hash, letter) => unchecked(hash * 1099511628211 + letter)));
        while (true)
        {
            yield return gen.Generate(pcg, null, out _);
        }
    }

    public static Gen<T[]> Each<T>(IEnumerable<Gen<T>> gens) =>
        gens.Aggregate(Gen.Const(Array.Empty<T>()), (rest, gen) =>
            rest.Select(gen, (T[] items, T item) => (T[])[.. items, item]));

    /// <summary>Fails with the first few faults. A case that takes two minutes has hung; its thread is left behind.</summary>
    public static void AssertAll<T>(IEnumerable<T> cases, Func<T, string?> faultOf)
    {
        List<string> faults = [];
        foreach (T each in cases.TakeWhile(_ => faults.Count < 5))
        {
            Task<string?> check = Task.Factory.StartNew(() => faultOf(each), TaskCreationOptions.LongRunning);
            if (Task.WaitAny([check], TimeSpan.FromMinutes(2)) < 0)
            {
                faults.Add($"{each}: it hangs");
                break;
            }

            if ((check.Exception?.InnerException!.ToString() ?? check.Result) is { } fault)
            {
                faults.Add($"{each}: {fault}");
            }
        }

        Assert.True(faults.Count == 0, string.Join("\n", faults));
    }
}
