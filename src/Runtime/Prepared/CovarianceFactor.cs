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

    private CovarianceFactor(int dimension) => (Dimension, Packed) = (dimension, new double[dimension * (dimension + 1) / 2]);

    /// <summary>How many rows the matrix has.</summary>
    public int Dimension { get; }

    internal double[] Packed { get; }

    /// <summary>
    /// Factors the nearest valid matrix to an estimate that may be indefinite. The variances are kept, and the correlations
    /// move as little as they can in the sum of squares (Higham, 2002). So a correlation matrix stays one.
    /// </summary>
    /// <param name="covariance">An n×n matrix, row after row. One that is already valid is not changed.</param>
    /// <param name="distance">The root of the sum of the squared changes of the entries, in the matrix's own units.</param>
    /// <remarks>A matrix that had to move is singular: it can be drawn from, but has no density.</remarks>
    /// <exception cref="ArgumentException">
    /// It is not square, finite and symmetric, a variance is negative, or a correlation is beyond ±100.
    /// </exception>
    public static CovarianceFactor Nearest(ReadOnlySpan<double> covariance, out double distance)
    {
        CovarianceFactor result = Blank(covariance, nameof(covariance));
        distance = 0;
        if (Cholesky.TryFactor(covariance, result.Packed) is null)
        {
            return result;
        }

        int n = result.Dimension;
        (double[] deviations, double[] correlations) = Standardised(covariance, n);
        if (!NearestCorrelation.TryRepair(correlations, n))
        {
            throw Cholesky.Invalid("it is too far from any valid one to be repaired", nameof(covariance));
        }

        Cholesky.Factor(correlations, nameof(covariance), result.Packed);
        for (int i = 0, at = 0; i < n; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double change = j == i ? 0 : correlations[i * n + j] * deviations[i] * deviations[j] - covariance[i * n + j];
                distance = Maths.Hypot(distance, Math.Sqrt(2) * change);
                result.Packed[at++] *= deviations[i];
            }
        }

        return result;
    }

    /// <summary>Factors the inverse of an n×n precision matrix, given row after row, without forming that inverse.</summary>
    /// <exception cref="ArgumentException">It is not square, finite, symmetric and positive definite.</exception>
    public static CovarianceFactor FromPrecision(ReadOnlySpan<double> precision)
    {
        // In reverse order the precision is M·Mᵀ. The inverse of Mᵀ, reversed again, is the covariance's lower factor.
        CovarianceFactor result = Blank(precision, nameof(precision));
        int n = result.Dimension;
        double[] reversed = precision.ToArray(), factor = new double[result.Packed.Length];
        Array.Reverse(reversed);
        if (!Cholesky.TryFactorDefinite(reversed, n, factor))
        {
            throw Cholesky.Invalid("it is not positive definite, so it is the inverse of no covariance", nameof(precision));
        }

        double[] unit = new double[n], column = new double[n];
        for (int i = 0; i < n; i++)
        {
            unit[n - 1 - i] = 1;
            Cholesky.Solve(factor, unit, column);
            unit[n - 1 - i] = 0;
            if (!(Cholesky.Dot(column, column) <= double.MaxValue))
            {
                throw Cholesky.Invalid("its inverse is too great for a double", nameof(precision));
            }

            Array.Reverse(column);
            column.AsSpan(0, i + 1).CopyTo(result.Row(i));
        }

        return result;
    }

    /// <summary>The covariance that the draws have, row after row, in a new array.</summary>
    public double[] ToArray()
    {
        int n = Dimension;
        double[] matrix = new double[n * n];
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                matrix[i * n + j] = matrix[j * n + i] = Cholesky.Dot(Row(j), Row(i));
            }
        }

        return matrix;
    }

    /// <summary>Room for the factor of a matrix, which must be square, finite and symmetric.</summary>
    private static CovarianceFactor Blank(ReadOnlySpan<double> matrix, string parameter)
    {
        int order = (int)Cholesky.Order(matrix.Length, parameter);
        return Cholesky.EntryFault(matrix, order) is { } fault ? throw Cholesky.Invalid(fault, parameter) : new(order);
    }

    /// <summary>A variable with no variance counts as uncorrelated.</summary>
    private static (double[] Deviations, double[] Correlations) Standardised(ReadOnlySpan<double> covariance, int n)
    {
        const double GreatestCorrelation = 100;
        static ArgumentException Invalid(FormattableString fault) =>
            Cholesky.Invalid(FormattableString.Invariant(fault), nameof(covariance));

        double[] deviations = new double[n], correlations = new double[n * n];
        for (int i = 0; i < n; i++)
        {
            double variance = covariance[i * n + i];
            deviations[i] = variance >= 0 ? Math.Sqrt(variance) : throw Invalid($"variance {i} is {variance}, which is negative");
            correlations[i * n + i] = 1;
            for (int j = 0; j < i; j++)
            {
                double r = variance > 0 && deviations[j] > 0 ? covariance[i * n + j] / deviations[i] / deviations[j] : 0;
                correlations[i * n + j] = correlations[j * n + i] = Math.Abs(r) <= GreatestCorrelation
                    ? r
                    : throw Invalid($"entry [{i}, {j}] is a correlation of {r:G3}, which is too far from [-1, 1] to be repaired");
            }
        }

        return (deviations, correlations);
    }

    private Span<double> Row(int i) => Packed.AsSpan(i * (i + 1) / 2, i + 1);
}
