using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>Factors a covariance matrix as L·Lᵀ. L is packed by rows: entry (i, j) is at i(i + 1)/2 + j.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Cholesky
{
    /// <summary>The most rows that a matrix may have.</summary>
    internal const int MaxOrder = 10_000;

    private const double Epsilon = 2.220446049250313E-16;

    /// <summary>How many rows a square matrix of <paramref name="length"/> entries has; throws if there is none.</summary>
    public static long Order(long length, string parameter) =>
        ShapeFault(length) is { } fault ? throw Invalid(fault, parameter) : (long)Math.Sqrt(length);

    /// <summary>Writes the factor, or throws unless the square matrix is symmetric and positive semidefinite.</summary>
    public static void Factor(ReadOnlySpan<double> matrix, string parameter, Span<double> factor)
    {
        if (TryFactor(matrix, factor) is { } fault)
        {
            throw Invalid(fault, parameter);
        }
    }

    /// <summary>A row of a packed factor times a vector, summed in one fixed order that keeps four additions in flight.</summary>
    public static double RowTimes(ReadOnlySpan<double> factor, long row, ReadOnlySpan<double> vector) =>
        Dot(factor.Slice((int)(row * (row + 1) / 2), (int)row + 1), vector);

    internal static string? ShapeFault(long length)
    {
        long order = (long)Math.Sqrt(length);
        return length == 0 || order * order != length
                ? FormattableString.Invariant($"it has {length} entries, but a square matrix has 1, 4, 9, 16 and so on")
            : order > MaxOrder ? FormattableString.Invariant($"it has {order} rows, but the limit is {MaxOrder}")
            : null;
    }

    /// <summary>Writes the factor of a square matrix and returns null, or says what is wrong.</summary>
    internal static string? TryFactor(ReadOnlySpan<double> matrix, Span<double> factor)
    {
        int order = (int)Math.Sqrt(matrix.Length);
        double rounding = 8 * (order + 1) * Epsilon;

        // A matrix that is singular in theory may be indefinite by rounding, and tiny pivots magnify that. Raising the
        // variances by a few roundings cures it, and leaves a truly indefinite matrix to fail again.
        return EntryFault(matrix, order)
            ?? (
                Eliminate(matrix, order, rounding, 0, factor) < 0 ? null
                : Eliminate(matrix, order, rounding, 4 * rounding, factor) is var row and >= 0
                    ? FormattableString.Invariant($"it is not positive semidefinite, as pivot {row} is negative")
                : null);
    }

    private static string? EntryFault(ReadOnlySpan<double> matrix, int order)
    {
        for (int i = 0; i < order; i++)
        {
            for (int j = i; j >= 0; j--)
            {
                double below = matrix[i * order + j],
                    above = matrix[j * order + i];
                if (!(Math.Abs(below) <= double.MaxValue && Math.Abs(above) <= double.MaxValue))
                {
                    (int row, int column, double entry) = Math.Abs(below) <= double.MaxValue ? (j, i, above) : (i, j, below);
                    return FormattableString.Invariant($"entry [{row}, {column}] is {entry}, but must be finite");
                }

                if (below != above && !(Math.Abs(below - above) <= 1e-12 * Scale(matrix, order, i, j)))
                {
                    return FormattableString.Invariant(
                        $"it is not symmetric, as entry [{j}, {i}] is {above} and [{i}, {j}] is {below}");
                }
            }
        }

        return null;
    }

    /// <summary>
    /// Returns the row whose pivot is negative, or -1. A pivot that is zero to rounding gives a column of zeros.
    /// </summary>
    private static int Eliminate(ReadOnlySpan<double> matrix, int order, double rounding, double raise, Span<double> factor)
    {
        for (int i = 0; i < order; i++)
        {
            Span<double> row = factor.Slice(i * (i + 1) / 2, i + 1);
            for (int j = 0; j < i; j++)
            {
                ReadOnlySpan<double> earlier = factor.Slice(j * (j + 1) / 2, j + 1);
                double rest = matrix[i * order + j] - Dot(earlier.Slice(0, j), row);
                if (earlier[j] == 0 && !(Math.Abs(rest) <= rounding * Scale(matrix, order, i, j)))
                {
                    return i;
                }

                row[j] = earlier[j] == 0 ? 0 : rest / earlier[j];
            }

            double variance = matrix[i * order + i];
            double pivot = variance - Dot(row.Slice(0, i), row) + raise * variance;
            if (!(pivot >= -rounding * variance))
            {
                return i;
            }

            row[i] = pivot <= rounding * variance ? 0 : Math.Sqrt(pivot);
        }

        return -1;
    }

    private static double Scale(ReadOnlySpan<double> matrix, int order, int i, int j) =>
        Math.Sqrt(Math.Abs(matrix[i * order + i])) * Math.Sqrt(Math.Abs(matrix[j * order + j]));

    private static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        double a = 0,
            b = 0,
            c = 0,
            d = 0;
        for (; left.Length >= 4 && right.Length >= 4; left = left.Slice(4), right = right.Slice(4))
        {
            a += left[0] * right[0];
            b += left[1] * right[1];
            c += left[2] * right[2];
            d += left[3] * right[3];
        }

        for (int i = 0; i < left.Length; i++)
        {
            a += left[i] * right[i];
        }

        return a + b + (c + d);
    }

    private static ArgumentException Invalid(string fault, string parameter) =>
        new($"The matrix is not valid: {fault}.", parameter);
}
