using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>Factors a covariance matrix as L·Lᵀ. L is packed by rows: entry (i, j) is at i(i + 1)/2 + j.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Cholesky
{
    /// <summary>The most rows that a matrix may have.</summary>
    internal const int MaxOrder = 10_000;

    /// <summary>The gap between 1 and the next <c>float</c>.</summary>
    internal const double SingleEpsilon = 1.0 / (1 << 23);

    private const double Epsilon = 2.220446049250313E-16;

    // How far mirror entries may differ, as a share of the product of their standard deviations.
    private const double Asymmetry = 1e-12, SingleAsymmetry = 1e-5;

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

    /// <summary>Solves L·solution = vector by forward substitution, for a packed factor with no 0 on its diagonal.</summary>
    public static void Solve(ReadOnlySpan<double> factor, ReadOnlySpan<double> vector, Span<double> solution)
    {
        for (int i = 0; i < solution.Length; i++)
        {
            ReadOnlySpan<double> row = factor.Slice(i * (i + 1) / 2, i + 1);
            solution[i] = (vector[i] - Dot(row.Slice(0, i), solution)) / row[i];
        }
    }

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
        if (EntryFault(matrix, order) is { } fault)
        {
            return fault;
        }

        // A matrix that is singular in theory may be indefinite by rounding, and tiny pivots magnify that. Raising the
        // variances by a few roundings cures it, and leaves a truly indefinite matrix to fail again.
        if (Eliminate(matrix, order, 0, factor) is null
            || Eliminate(matrix, order, 4 * Rounding(order, Epsilon), factor) is not { } breakdown)
        {
            return null;
        }

        if (!AreSingles(matrix))
        {
            return breakdown.ToString();
        }

        double most = Rounding(order, SingleEpsilon);
        if (Eliminate(matrix, order, most, factor) is { } beyondRounding)
        {
            return beyondRounding.ToString();
        }

        // At a float's precision the greatest raise could show in the draws, so the least that works is taken.
        double raise = SingleEpsilon;
        while (Eliminate(matrix, order, raise, factor) is not null)
        {
            raise = Math.Min(4 * raise, most);
        }

        return null;
    }

    /// <summary>Writes the factor of a symmetric matrix, if that is positive definite by more than rounding.</summary>
    internal static bool TryFactorDefinite(ReadOnlySpan<double> matrix, int order, Span<double> factor)
    {
        bool isDefinite = Eliminate(matrix, order, -Rounding(order, Epsilon), factor) is null;
        for (int i = 0; i < order && isDefinite; i++)
        {
            isDefinite = factor[i * (i + 3) / 2] > 0;
        }

        return isDefinite && Eliminate(matrix, order, 0, factor) is null;
    }

    /// <summary>The share of a variance that roundings of this size can add up to in one pivot.</summary>
    private static double Rounding(int order, double epsilon) => 8 * (order + 1) * epsilon;

    /// <summary>
    /// Whether a <c>float</c> holds every entry. The values are asked, and not their type, since floats are widened on
    /// every way here: by a sampler, by an attribute, or by the caller of <c>CovarianceFactor</c>.
    /// </summary>
    private static bool AreSingles(ReadOnlySpan<double> matrix)
    {
        foreach (double entry in matrix)
        {
            if ((float)entry != entry && !double.IsNaN(entry))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>What is wrong with a square matrix that is not finite and symmetric.</summary>
    internal static string? EntryFault(ReadOnlySpan<double> matrix, int order)
    {
        double? allowed = null;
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

                if (below == above)
                {
                    continue;
                }

                allowed ??= AreSingles(matrix) ? SingleAsymmetry : Asymmetry;
                double gap = Math.Abs(below - above), limit = allowed.Value * Scale(matrix, order, i, j);
                if (!(gap <= limit))
                {
                    return FormattableString.Invariant(
                            $"it is not symmetric, as entry [{j}, {i}] is {above} and [{i}, {j}] is {below}")
                        + FormattableString.Invariant($": they differ by {gap:G3}, and rounding explains {limit:G3}");
                }
            }
        }

        return null;
    }

    /// <summary>
    /// Factors the matrix with each variance raised by a share, or says where that fails. A pivot that is zero to
    /// rounding gives a column of zeros.
    /// </summary>
    private static Breakdown? Eliminate(ReadOnlySpan<double> matrix, int order, double raise, Span<double> factor)
    {
        double rounding = Rounding(order, Epsilon);
        for (int i = 0; i < order; i++)
        {
            Span<double> row = factor.Slice(i * (i + 1) / 2, i + 1);
            for (int j = 0; j < i; j++)
            {
                ReadOnlySpan<double> earlier = factor.Slice(j * (j + 1) / 2, j + 1);
                double rest = matrix[i * order + j] - Dot(earlier.Slice(0, j), row);
                if (earlier[j] == 0 && !(Math.Abs(rest) <= rounding * Scale(matrix, order, i, j)))
                {
                    return new Breakdown(i, j, rest, raise);
                }

                row[j] = earlier[j] == 0 ? 0 : rest / earlier[j];
            }

            double variance = matrix[i * order + i];
            double left = variance - Dot(row.Slice(0, i), row), pivot = left + raise * variance;
            if (!(pivot >= -rounding * variance))
            {
                return new Breakdown(i, i, pivot, raise);
            }

            // A raise may carry a variance past the greatest double, though its root is far from that.
            row[i] = pivot <= rounding * variance ? 0
                : pivot <= double.MaxValue ? Math.Sqrt(pivot)
                : 2 * Math.Sqrt(0.25 * left + 0.25 * raise * variance);
        }

        return null;
    }

    private static double Scale(ReadOnlySpan<double> matrix, int order, int i, int j) =>
        Math.Sqrt(Math.Abs(matrix[i * order + i])) * Math.Sqrt(Math.Abs(matrix[j * order + j]));

    internal static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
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

    internal static ArgumentException Invalid(string fault, string parameter) =>
        new($"The matrix is not valid: {fault}.", parameter);

    /// <summary>The entry at which elimination failed, and what was left of it.</summary>
    private readonly struct Breakdown(int row, int column, double rest, double raise)
    {
        public override string ToString() =>
            FormattableString.Invariant($"it is not positive semidefinite, as pivot {row} is negative: ")
            + (row == column
                ? FormattableString.Invariant($"it is {rest:G3}, even with {raise:G2} of each variance added for rounding")
                : FormattableString.Invariant($"row {column} has no variance left, but a covariance of {rest:G3} with it"));
    }
}
