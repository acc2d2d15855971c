using System.Numerics;

namespace SamplerGen.Exact.Tests;

/// <summary>The exact mass of each outcome over every bit string up to a depth, and the mass left unresolved.</summary>
internal sealed class Enumeration<T>
    where T : notnull
{
    // Bits used before the draw, so that the walk crosses from one word of the source to the next.
    private const int Offset = 59;

    private readonly Dictionary<T, Ratio> masses = [];

    public Enumeration(int depth, Func<BitSource, T> draw)
    {
        Dictionary<T, BigInteger> counts = [];
        BigInteger all = BigInteger.One << depth, open = 0, bitsUsed = 0;
        ulong seed = 0;
        for (BigInteger path = 0; path < all;)
        {
            var (outcome, used) = Run(draw, path, depth, seed++);
            int unused = (int)Math.Max(depth - used, 0);
            var strings = BigInteger.One << unused;
            if (used > depth)
            {
                open++;
            }
            else
            {
                // The bits that a draw says it did not use must make no difference.
                Assert.Equal((outcome, used), Run(draw, path >> unused, (int)used, seed++));
                counts[outcome] = counts.GetValueOrDefault(outcome) + strings;
            }

            bitsUsed += used * strings;
            path += strings;
        }

        masses = counts.ToDictionary(pair => pair.Key, pair => new Ratio(pair.Value, all));
        (Unresolved, MeanBits) = (new(open, all), new Ratio(bitsUsed, all).ToDouble());
    }

    public Ratio Unresolved { get; }

    public double MeanBits { get; }

    public IEnumerable<T> Outcomes => masses.Keys;

    public Ratio this[T outcome] => masses.GetValueOrDefault(outcome);

    /// <summary>Checks that mass ≤ probability ≤ mass + unresolved, and that the bracket is narrow.</summary>
    public void Brackets(T outcome, Interval probability, double widest)
    {
        Assert.True(Unresolved.ToDouble() <= widest, $"{Unresolved.ToDouble()} is unresolved.");
        Assert.True(
            this[outcome] <= probability.Low && probability.High <= this[outcome] + Unresolved,
            $"{outcome} has mass {this[outcome].ToDouble()} + {Unresolved.ToDouble()}, not {probability.Low.ToDouble()}.");
    }

    private static (T Outcome, long Used) Run(Func<BitSource, T> draw, BigInteger path, int length, ulong seed)
    {
        var bits = ScriptedSource.Bits(path, Offset + length, seed);
        bits.NextBits(Offset);
        return (draw(bits), bits.BitsUsed - Offset);
    }
}

internal static class Enumeration
{
    public static Enumeration<T> Of<T>(int depth, Func<BitSource, T> draw)
        where T : notnull => new(depth, draw);

    public static Enumeration<T> Of<T>(int depth, Reading<T> draw)
        where T : notnull => new(depth, bits => bits.Read(draw));
}
