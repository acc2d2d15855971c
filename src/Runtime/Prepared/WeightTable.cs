using SamplerGen.CompilerServices;

namespace SamplerGen;

/// <summary>
/// Weights prepared once, so that each draw takes constant time. Draw from it, or pass it as a sampler's <c>weights</c>
/// parameter. It is immutable, and threads may share it.
/// </summary>
public sealed class WeightTable
{
    // The total is in units of the greatest weight, so that it cannot overflow.
    private readonly double greatest, total;

    /// <summary>Prepares a copy of <paramref name="weights"/>, in linear time. They need not sum to 1.</summary>
    /// <exception cref="ArgumentException">A weight is negative or not finite, or none is positive.</exception>
    public WeightTable(ReadOnlySpan<double> weights)
    {
        Weights.Check(weights, nameof(weights));
        Values = weights.ToArray();
        Entries = new long[AliasMethod.Columns(weights.Length)];
        AliasMethod.Build(weights, Entries);
        greatest = weights[Weights.IndexOfGreatest(weights)];
        total = Weights.Total(weights, greatest);
    }

    /// <summary>Prepares a copy of an array or a span of <c>int</c> or <c>float</c> weights.</summary>
    /// <exception cref="ArgumentException">A weight is negative or not finite, or none is positive.</exception>
    public WeightTable(WidenedWeights weights)
        : this(new ReadOnlySpan<double>(weights.Values))
    {
    }

    /// <summary>How many weights there are.</summary>
    public int Count => Values.Length;

    internal double[] Values { get; }

    internal long[] Entries { get; }

    /// <summary>The probability of drawing an index: its weight's share of the total.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The index is negative, or not below <see cref="Count"/>.</exception>
    public double Chance(int index) => (uint)index < (uint)Count
        ? Values[index] / greatest / total
        : throw ExactLimits.OutOfRange(index, nameof(index), "0 or more, and below Count");

    /// <summary>Draws an index in proportion to the weights, as a <c>Categorical</c> sampler does from this table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Sample<TSource>(ref TSource source)
        where TSource : IRandomSource => (int)Draw.Alias(ref source, new ReadOnlySpan<long>(Entries));

    /// <inheritdoc cref="Sample{TSource}(ref TSource)"/>
    public int Sample(Random random)
    {
        var source = Uniforms.From(random);
        return Sample(ref source);
    }
}
