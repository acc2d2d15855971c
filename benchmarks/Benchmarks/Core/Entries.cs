using System.Numerics;
using static SamplerGen.Benchmarks.Core.CoreSamplers;

namespace SamplerGen.Benchmarks.Core;

/// <summary>One way to draw <see cref="Entries.Count"/> values of one law.</summary>
internal sealed record Entry(string Law, string Way, Action Run)
{
    public override string ToString() => $"{Law}: {Way}";
}

/// <summary>Our side of the core benchmark.</summary>
internal static class Entries
{
    public const int Count = 4096;
    public const string Singly = "singly",
        Fill = "Fill",
        RunTime = "run time";

    public static readonly int[] ShortLengths = [1, 8, 64];

    private static readonly double[] Reals = new double[Count],
        Components = new double[4 * Count];
    private static readonly (double, double, double, double)[] Tuples = new (double, double, double, double)[Count];
    private static readonly Vector4[] Vectors = new Vector4[Count];
    private static readonly int[] Integers = new int[Count];
    private static readonly ulong[] Words = new ulong[Count];
    private static readonly WeightTable Table = new(Peers.Weights);
    private static readonly CovarianceFactor Factor = new([.. Peers.Covariance.Cast<double>()]);

    // Run-time parameters are read from memory on each draw, so that the JIT can neither fold nor hoist their set-up.
    private static readonly double[] P = [0, 1, 0.2, 2.5, 2, 5, 4, 1.5, 0.5, 10, 100, 0.3];
    private static Rng shared = new(1);

    private delegate void Filler(ref Rng rng, Span<double> values);

    private delegate double Round(ref Rng rng);

    public static IReadOnlyList<Entry> All { get; } =
    [.. Constant(), .. AtRunTime(), .. ShortSpans(), .. Others(), .. Peers.Entries()];

    // Each loop is written out, as a user's would be: a delegate for each draw would cost more than most draws do.
    private static IEnumerable<Entry> Constant() => [new("Normal", Singly, () =>
            {
                Rng rng = shared;
                foreach (ref var x in Reals.AsSpan())
                {
                    x = Normal(ref rng);
                }
                shared = rng;
            }), new("Normal", Fill, () => Normal(ref shared, Reals)), new("Exponential", Singly, () =>
            {
                Rng rng = shared;
                foreach (ref var x in Reals.AsSpan())
                {
                    x = Exponential(ref rng);
                }
                shared = rng;
            }), new("Exponential", Fill, () => Exponential(ref shared, Reals)), new("Gamma(0.2)", Singly, () =>
            {
                Rng rng = shared;
                foreach (ref var x in Reals.AsSpan())
                {
                    x = SmallGamma(ref rng);
                }
                shared = rng;
            }), new("Gamma(0.2)", Fill, () => SmallGamma(ref shared, Reals)), new("Gamma(2.5)", Singly, () =>
            {
                Rng rng = shared;
                foreach (ref var x in Reals.AsSpan())
                {
                    x = Gamma(ref rng);
                }
                shared = rng;
            }), new("Gamma(2.5)", Fill, () => Gamma(ref shared, Reals)), new("Beta(2, 5)", Singly, () =>
            {
                Rng rng = shared;
                foreach (ref var x in Reals.AsSpan())
                {
                    x = Beta(ref rng);
                }
                shared = rng;
            }), new("Beta(2, 5)", Fill, () => Beta(ref shared, Reals)), new("VonMises(4)", Singly, () =>
            {
                Rng rng = shared;
                foreach (ref var x in Reals.AsSpan())
                {
                    x = VonMises(ref rng);
                }
                shared = rng;
            }), new("VonMises(4)", Fill, () => VonMises(ref shared, Reals)), new("Stable(1.5, 0.5)", Singly, () =>
            {
                Rng rng = shared;
                foreach (ref var x in Reals.AsSpan())
                {
                    x = Stable(ref rng);
                }
                shared = rng;
            }), new("Stable(1.5, 0.5)", Fill, () => Stable(ref shared, Reals)), new("Poisson(10)", Singly, () =>
            {
                Rng rng = shared;
                foreach (ref var x in Integers.AsSpan())
                {
                    x = Poisson(ref rng);
                }
                shared = rng;
            }), new("Poisson(10)", Fill, () => Poisson(ref shared, Integers)), new("Binomial(100, 0.3)", Singly, () =>
            {
                Rng rng = shared;
                foreach (ref var x in Integers.AsSpan())
                {
                    x = Binomial(ref rng);
                }
                shared = rng;
            }), new("Binomial(100, 0.3)", Fill, () => Binomial(ref shared, Integers)), new("Categorical(100)", Singly, () =>
            {
                Rng rng = shared;
                foreach (ref var x in Integers.AsSpan())
                {
                    x = Categorical(ref rng);
                }
                shared = rng;
            }), new("Categorical(100)", Fill, () => Categorical(ref shared, Integers)), new("MultivariateNormal(4)", Singly, () =>
            {
                Rng rng = shared;
                foreach (ref var x in Tuples.AsSpan())
                {
                    x = Vector(ref rng);
                }
                shared = rng;
            }), new("MultivariateNormal(4)", Fill, () => Vector(ref shared, Components))];

    private static IEnumerable<Entry> AtRunTime() => [new("Normal", RunTime, () =>
            {
                Rng rng = shared;
                foreach (ref var x in Reals.AsSpan())
                {
                    x = AnyNormal(ref rng, P[0], P[1]);
                }
                shared = rng;
            }), new("Exponential", RunTime, () =>
            {
                Rng rng = shared;
                foreach (ref var x in Reals.AsSpan())
                {
                    x = AnyExponential(ref rng, P[1]);
                }
                shared = rng;
            }), new("Gamma(0.2)", RunTime, () =>
            {
                Rng rng = shared;
                foreach (ref var x in Reals.AsSpan())
                {
                    x = AnyGamma(ref rng, P[2]);
                }
                shared = rng;
            }), new("Gamma(2.5)", RunTime, () =>
            {
                Rng rng = shared;
                foreach (ref var x in Reals.AsSpan())
                {
                    x = AnyGamma(ref rng, P[3]);
                }
                shared = rng;
            }), new("Beta(2, 5)", RunTime, () =>
            {
                Rng rng = shared;
                foreach (ref var x in Reals.AsSpan())
                {
                    x = AnyBeta(ref rng, P[4], P[5]);
                }
                shared = rng;
            }), new("VonMises(4)", RunTime, () =>
            {
                Rng rng = shared;
                foreach (ref var x in Reals.AsSpan())
                {
                    x = AnyVonMises(ref rng, P[6]);
                }
                shared = rng;
            }), new("Stable(1.5, 0.5)", RunTime, () =>
            {
                Rng rng = shared;
                foreach (ref var x in Reals.AsSpan())
                {
                    x = AnyStable(ref rng, P[7], P[8]);
                }
                shared = rng;
            }), new("Poisson(10)", RunTime, () =>
            {
                Rng rng = shared;
                foreach (ref var x in Integers.AsSpan())
                {
                    x = AnyPoisson(ref rng, P[9]);
                }
                shared = rng;
            }), new("Binomial(100, 0.3)", RunTime, () =>
            {
                Rng rng = shared;
                foreach (ref var x in Integers.AsSpan())
                {
                    x = AnyBinomial(ref rng, (int)P[10], P[11]);
                }
                shared = rng;
            }), new("Categorical(100)", RunTime, () =>
            {
                Rng rng = shared;
                foreach (ref var x in Integers.AsSpan())
                {
                    x = AnyCategorical(ref rng, Table);
                }
                shared = rng;
            }), new("MultivariateNormal(4)", RunTime, () =>
            {
                Rng rng = shared;
                foreach (ref var x in Vectors.AsSpan())
                {
                    x = AnyVector(ref rng, Factor);
                }
                shared = rng;
            })];

    private static IEnumerable<Entry> ShortSpans() =>
        ShortLengths.SelectMany(length =>
            new[]
            {
                InPieces("Normal", length, Normal),
                InPieces("Gamma(2.5)", length, Gamma),
                InPieces("Stable(1.5, 0.5)", length, Stable),
            });

    private static Entry InPieces(string law, int length, Filler fill) => new(law, $"{Fill} of {length}", () =>
        {
            for (int start = 0; start < Count; start += length)
            {
                fill(ref shared, Reals.AsSpan(start, length));
            }
        });

    public static IEnumerable<Entry> Others() => [new("Rng.NextUInt64", Singly, () =>
            {
                Rng rng = shared;
                foreach (ref var x in Words.AsSpan())
                {
                    x = rng.NextUInt64();
                }
                shared = rng;
            }), new("Gamma(2.5)", $"{Fill} at {RunTime}", () => AnyGamma(ref shared, P[3], Reals)), new("Game loop", "tables", () => Play(GameLoop.Tabulated)), new("Game loop", "TableFree", () => Play(GameLoop.TableFree))];

    private static void Play(Round round)
    {
        for (int drawn = 0; drawn < Count; drawn += GameLoop.Samplers)
        {
            Reals[drawn] = round(ref shared);
        }
    }
}
