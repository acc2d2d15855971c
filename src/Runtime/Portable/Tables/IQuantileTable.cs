using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>A table that the compiler fitted to a quantile function, for <see cref="PiecewiseQuantile"/>.</summary>
/// <remarks>An empty struct implements this, so that each table gets its own code and Burst sees direct array reads.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IQuantileTable
{
    /// <summary>How many bits of a tail's mantissa pick a piece of its octave.</summary>
    int PieceBits { get; }

    /// <summary>All the rows, one after another.</summary>
    double[] Coefficients { get; }

    /// <summary>One coefficient.</summary>
    double Coefficient(int index);
}
