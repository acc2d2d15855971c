using SamplerGen.CompilerServices;

namespace SamplerGen;

/// <summary>
/// A covariance matrix factored once, so that each draw takes time in n² and not n³. Pass it as a sampler's
/// <c>covariance</c> parameter. It is immutable, and threads may share it.
/// </summary>
public sealed class CovarianceFactor
{
    /// <summary>Factors an n×n matrix, given row after row.</summary>
    /// <remarks>
    /// Widen floats as they are, with <c>[.. floats]</c> or <c>Array.ConvertAll</c>. A matrix whose entries are all
    /// floats is allowed a float's rounding.
    /// </remarks>
    /// <exception cref="ArgumentException">It is not square, finite, symmetric and positive semidefinite.</exception>
    public CovarianceFactor(ReadOnlySpan<double> covariance)
    {
        Dimension = (int)Cholesky.Order(covariance.Length, nameof(covariance));
        Packed = new double[Dimension * (Dimension + 1) / 2];
        Cholesky.Factor(covariance, nameof(covariance), Packed);
    }

    /// <summary>How many rows the matrix has.</summary>
    public int Dimension { get; }

    internal double[] Packed { get; }
}
