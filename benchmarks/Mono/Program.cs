using System.Diagnostics;
using MathNet.Numerics.Random;
using Peers = MathNet.Numerics.Distributions;

namespace SamplerGen.Benchmarks.Mono;

/// <summary>Prints a table of nanoseconds a value. A single draw includes the call of a delegate, for both libraries.</summary>
internal static partial class Program
{
    private const int Count = 4096, Rounds = 400;

    private static readonly double[] Values = new double[Count];
    private static Rng shared = new(1);

    private static void Main()
    {
        var peer = new Xoshiro256StarStar(1, threadSafe: false);
        (string Law, Action[] Ways)[] rows =
        [
            Row("Normal", () => Peers.Normal.Sample(peer, 0, 1), () => Normal(ref shared),
                () => Normal(ref shared, Values)),
            Row("Exponential", () => Peers.Exponential.Sample(peer, 1), () => Exponential(ref shared),
                () => Exponential(ref shared, Values)),
            Row("Gamma, shape 0.2", () => Peers.Gamma.Sample(peer, 0.2, 1), () => SmallGamma(ref shared),
                () => SmallGamma(ref shared, Values)),
            Row("Gamma, shape 2.5", () => Peers.Gamma.Sample(peer, 2.5, 1), () => Gamma(ref shared),
                () => Gamma(ref shared, Values)),
            Row("Poisson, mean 10", () => Peers.Poisson.Sample(peer, 10), () => Poisson(ref shared),
                () => Poisson(ref shared, Values)),
        ];

        // The ways take turns, and each keeps its best time, so that a busy neighbour slows none of them alone.
        Dictionary<Action, double> best = rows.SelectMany(row => row.Ways).ToDictionary(way => way, _ => double.MaxValue);
        foreach (Action way in Enumerable.Range(0, Rounds).SelectMany(_ => rows.SelectMany(row => row.Ways)))
        {
            long start = Stopwatch.GetTimestamp();
            way();
            best[way] = Math.Min(best[way], (Stopwatch.GetTimestamp() - start) * 1e9 / Stopwatch.Frequency / Count);
        }

        Console.WriteLine("| Law | Math.NET | One draw | Fill | One draw, times faster | Fill, times faster |");
        Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: |");
        foreach ((string law, Action[] ways) in rows)
        {
            (double theirs, double singly, double fill) = (best[ways[0]], best[ways[1]], best[ways[2]]);
            Console.WriteLine(FormattableString.Invariant(
                $"| {law} | {theirs:F1} | {singly:F1} | {fill:F1} | {theirs / singly:F1} | {theirs / fill:F1} |"));
        }
    }

    private static (string, Action[]) Row(string law, Func<double> theirs, Func<double> ours, Action fill) =>
        (law, [() => Store(theirs), () => Store(ours), fill]);

    private static void Store(Func<double> draw)
    {
        double[] values = Values;
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = draw();
        }
    }

    [Sampler(Distribution.Normal)]
    private static partial double Normal(ref Rng rng);

    [Sampler(nameof(Normal))]
    private static partial void Normal(ref Rng rng, Span<double> values);

    [Sampler(Distribution.Exponential)]
    private static partial double Exponential(ref Rng rng);

    [Sampler(nameof(Exponential))]
    private static partial void Exponential(ref Rng rng, Span<double> values);

    [Sampler(Distribution.Gamma, Shape = 0.2)]
    private static partial double SmallGamma(ref Rng rng);

    [Sampler(nameof(SmallGamma))]
    private static partial void SmallGamma(ref Rng rng, Span<double> values);

    [Sampler(Distribution.Gamma, Shape = 2.5)]
    private static partial double Gamma(ref Rng rng);

    [Sampler(nameof(Gamma))]
    private static partial void Gamma(ref Rng rng, Span<double> values);

    [Sampler(Distribution.Poisson, Mean = 10)]
    private static partial double Poisson(ref Rng rng);

    [Sampler(nameof(Poisson))]
    private static partial void Poisson(ref Rng rng, Span<double> values);
}
