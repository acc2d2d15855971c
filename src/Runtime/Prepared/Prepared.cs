using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>Shows generated code the insides of prepared objects, which are not users' business.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Prepared
{
    /// <summary>The weights as they were given.</summary>
    public static ReadOnlySpan<double> Weights(WeightTable table) => table.Values;

    /// <summary>The table that <see cref="AliasMethod"/> built.</summary>
    public static ReadOnlySpan<long> AliasEntries(WeightTable table) => table.Entries;

    /// <summary>The factor that <see cref="Cholesky"/> computed.</summary>
    public static ReadOnlySpan<double> Factor(CovarianceFactor covariance) => covariance.Packed;

    /// <summary>How many rows the matrix has.</summary>
    public static long Order(CovarianceFactor covariance) => covariance.Dimension;
}
