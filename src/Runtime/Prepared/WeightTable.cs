using SamplerGen.CompilerServices;

namespace SamplerGen;

/// <summary>
/// Weights prepared once, so that each draw takes constant time. Pass it as a sampler's <c>weights</c> parameter. It is
/// immutable, and threads may share it.
/// </summary>
public sealed class WeightTable
{
    /// <summary>Prepares a copy of <paramref name="weights"/>, in linear time. They need not sum to 1.</summary>
    /// <exception cref="ArgumentException">A weight is negative or not finite, or none is positive.</exception>
    public WeightTable(ReadOnlySpan<double> weights)
    {
        Weights.Check(weights, nameof(weights));
        Values = weights.ToArray();
        Entries = new long[AliasMethod.Columns(weights.Length)];
        AliasMethod.Build(weights, Entries);
    }

    /// <summary>How many weights there are.</summary>
    public int Count => Values.Length;

    internal double[] Values { get; }

    internal long[] Entries { get; }
}
