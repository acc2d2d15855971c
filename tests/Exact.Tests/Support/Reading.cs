using SamplerGen.CompilerServices;

namespace SamplerGen.Exact.Tests;

internal delegate T Reading<out T>(ref BitReader<BitSource> reader);

internal static class Readings
{
    public static BitSource Seeded(ulong seed) => new(new Rng(seed));

    public static T Read<T>(this BitSource bits, Reading<T> draw)
    {
        var reader = new BitReader<BitSource>(bits);
        return reader.Closing(draw(ref reader));
    }

    public static Ratio[] Fractions(string list) => [.. list.Split(' ').Select(Ratio.Parse)];

    public static Ratio Sum(this IEnumerable<Ratio> values) => values.Aggregate(Ratio.Zero, (sum, value) => sum + value);
}
