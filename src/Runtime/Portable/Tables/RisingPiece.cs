using static SamplerGen.CompilerServices.PiecewiseQuantile;

namespace SamplerGen.CompilerServices;

/// <summary>Fits one row of a quantile table: a polynomial on [0, 1) that never falls, even as it is rounded.</summary>
internal static class RisingPiece
{
    /// <summary>Below this, a slope's products could underflow, and the bound on their rounding would fail.</summary>
    private const double LeastSlope = 1e-280;

    /// <summary>
    /// The points that are interpolated, by degree. A lower one serves where the function is so flat that its own rounding
    /// would bend a higher. The rest of the points check the error.
    /// </summary>
    private static readonly int[][] Nodes = [[0, 1, 3, 4, 6, 7, 9, 10], [0, 1, 4, 6, 9, 10], [0, 3, 7, 10], [0, 10]];

    /// <summary>
    /// The eight Chebyshev–Lobatto points, and three between them at peaks of the error. They are symmetric, and rounded so
    /// that their probabilities are exact.
    /// </summary>
    public static double[] Points { get; } =
        Array.ConvertAll([0, 51, 112, 193, 398, 512, 626, 831, 912, 973, 1024], (int n) => n / 1024.0);

    /// <summary>The coefficients, or null if no polynomial both rises and is close enough.</summary>
    /// <param name="values">The function at the <see cref="Points"/>. No value of the polynomial passes the last.</param>
    /// <param name="pieceBits">The argument moves in steps of 2^(pieceBits - 52).</param>
    /// <param name="allowedAt">The error that is allowed at a value.</param>
    public static double[]? Fit(double[] values, int pieceBits, Func<double, double> allowedAt)
    {
        double step = 1.0 / (1L << (MantissaBits - pieceBits)), start = values[0], end = values[values.Length - 1];
        foreach (int[] nodes in Nodes)
        {
            double[] row = Interpolate(Array.ConvertAll(nodes, i => Points[i]), Array.ConvertAll(nodes, i => values[i] - start));
            Array.Resize(ref row, RowLength);
            row[0] = start;

            // Rounding may leave the last value just above the next piece's first. At worst the slope ends as 0.
            for (double cut = step; cut <= 1 && At(row, 1 - step) > end; cut *= 2)
            {
                row[1] -= cut * row[1];
            }

            bool suits = At(row, 1 - step) <= end && (nodes.Length == 2 || Rises(row, pieceBits));
            for (int i = 1; suits && i < values.Length; i++)
            {
                suits = Maths.Abs(At(row, Points[i]) - values[i]) <= allowedAt(values[i]);
            }

            if (suits)
            {
                return row;
            }
        }

        return null;
    }

    /// <summary>The coefficients of the polynomial through some points, by Björck and Pereyra (1970). They replace y.</summary>
    public static double[] Interpolate(double[] x, double[] y)
    {
        for (int k = 1; k < y.Length; k++)
        {
            for (int i = y.Length - 1; i >= k; i--)
            {
                y[i] = (y[i] - y[i - 1]) / (x[i] - x[i - k]);
            }
        }

        for (int k = y.Length - 2; k >= 0; k--)
        {
            for (int i = k; i < y.Length - 1; i++)
            {
                y[i] -= x[k] * y[i + 1];
            }
        }

        return y;
    }

    private static double At(double[] row, double t) =>
        Polynomial(t, row[0], row[1], row[2], row[3], row[4], row[5], row[6], row[7]);

    /// <summary>
    /// Whether each step of t gains more than rounding can take back. Before the last product and sum, whose rounding keeps
    /// the order, term k is rounded at most 2k times, each by 2^-53, and that at both ends of a step.
    /// </summary>
    private static bool Rises(double[] row, int pieceBits)
    {
        double leastSlope = row[1], rounding = 2 * row[1];
        for (int k = 2; k < row.Length; k++)
        {
            leastSlope += k * Maths.Min(row[k], 0);
            rounding += 2 * k * Maths.Abs(row[k]);
        }

        return leastSlope > LeastSlope && leastSlope * (1 << pieceBits) > rounding;
    }
}
