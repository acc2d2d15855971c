using System.Numerics;
using static SamplerGen.Benchmarks.Core.CoreSamplers;
using static SamplerGen.Benchmarks.Core.Draws;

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
    public const string Singly = "singly", Fill = "Fill", RunTime = "run time";

    public static readonly int[] ShortLengths = [1, 8, 64];

    private static readonly double[] Reals = new double[Count], Components = new double[4 * Count];
    private static readonly int[] Integers = new int[Count];
    private static Rng shared = new(1);

    private delegate void Filler(ref Rng rng, Span<double> values);

    private delegate double Round(ref Rng rng);

    public static IReadOnlyList<Entry> All { get; } =
    [
        .. Constant(), .. AtRunTime(), .. ShortSpans(), .. Others().Select(row => row.Entry), .. Peers.Entries(),
        .. BulkForms.SinglePrecision, .. BulkForms.ForEachElement, .. OneMkl.Measured(),
    ];

    public static IEnumerable<(string Label, Entry Entry)> Others() =>
    [
        ("One 64-bit word from an `Rng`", new("Rng.NextUInt64", Singly, Stores<OneWord, ulong>())),
        ("One normal, added to a sum instead of stored", new("Normal", "summed", Sum<OneNormal>)),
        ("Fill of gammas, with shape 2.5 given at run time",
            new("Gamma(2.5)", $"{Fill} at {RunTime}", () => AnyGamma(ref shared, Arguments.Shape, Reals))),
        ("Game loop, with the default methods", new("Game loop", "tables", () => Play(GameLoop.Tabulated))),
        ("Game loop, with `TableFree`", new("Game loop", "TableFree", () => Play(GameLoop.TableFree))),
    ];

    private static IEnumerable<Entry> Constant() =>
    [
        .. Both<OneNormal, double>("Normal", () => Normal(ref shared, Reals)),
        .. Both<OneExponential, double>("Exponential", () => Exponential(ref shared, Reals)),
        .. Both<OneSmallGamma, double>("Gamma(0.2)", () => SmallGamma(ref shared, Reals)),
        .. Both<OneGamma, double>("Gamma(2.5)", () => Gamma(ref shared, Reals)),
        .. Both<OneBeta, double>("Beta(2, 5)", () => Beta(ref shared, Reals)),
        .. Both<OneVonMises, double>("VonMises(4)", () => VonMises(ref shared, Reals)),
        .. Both<OneStable, double>("Stable(1.5, 0.5)", () => Stable(ref shared, Reals)),
        .. Both<OnePoisson, int>("Poisson(10)", () => Poisson(ref shared, Integers)),
        .. Both<OneBinomial, int>("Binomial(100, 0.3)", () => Binomial(ref shared, Integers)),
        .. Both<OneCategorical, int>("Categorical(100)", () => Categorical(ref shared, Integers)),
        .. Both<OneVector, (double, double, double, double)>("MultivariateNormal(4)", () => Vector(ref shared, Components)),
    ];

    private static IEnumerable<Entry> AtRunTime() =>
    [
        new("Normal", RunTime, Stores<GivenNormal, double>()),
        new("Exponential", RunTime, Stores<GivenExponential, double>()),
        new("Gamma(0.2)", RunTime, Stores<GivenSmallGamma, double>()),
        new("Gamma(2.5)", RunTime, Stores<GivenGamma, double>()),
        new("Beta(2, 5)", RunTime, Stores<GivenBeta, double>()),
        new("VonMises(4)", RunTime, Stores<GivenVonMises, double>()),
        new("Stable(1.5, 0.5)", RunTime, Stores<GivenStable, double>()),
        new("Poisson(10)", RunTime, Stores<GivenPoisson, int>()),
        new("Binomial(100, 0.3)", RunTime, Stores<GivenBinomial, int>()),
        new("Categorical(100)", RunTime, Stores<GivenCategorical, int>()),
        new("MultivariateNormal(4)", RunTime, Stores<GivenVector, Vector4>()),
    ];

    private static IEnumerable<Entry> ShortSpans() => ShortLengths.SelectMany<int, Entry>(length =>
    [
        InPieces("Normal", length, Normal),
        InPieces("Gamma(2.5)", length, Gamma),
        InPieces("Stable(1.5, 0.5)", length, Stable),
    ]);

    private static Entry[] Both<TDraw, T>(string law, Action fill)
        where TDraw : struct, IDraw<T> => [new(law, Singly, Stores<TDraw, T>()), new(law, Fill, fill)];

    private static Action Stores<TDraw, T>()
        where TDraw : struct, IDraw<T>
    {
        var values = new T[Count];
        return () => Store<TDraw, T>(values);
    }

    private static void Store<TDraw, T>(T[] values)
        where TDraw : struct, IDraw<T>
    {
        Rng rng = shared;
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = TDraw.From(ref rng);
        }

        shared = rng;
    }

    private static void Sum<TDraw>()
        where TDraw : struct, IDraw<double>
    {
        Rng rng = shared;
        double sum = 0;
        for (int i = 0; i < Count; i++)
        {
            sum += TDraw.From(ref rng);
        }

        (shared, Reals[0]) = (rng, sum);
    }

    private static Entry InPieces(string law, int length, Filler fill) => new(law, $"{Fill} of {length}", () =>
    {
        for (int start = 0; start < Count; start += length)
        {
            fill(ref shared, Reals.AsSpan(start, length));
        }
    });

    private static void Play(Round round)
    {
        for (int drawn = 0; drawn < Count; drawn += GameLoop.Samplers)
        {
            Reals[drawn] = round(ref shared);
        }
    }
}
