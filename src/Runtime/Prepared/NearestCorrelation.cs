namespace SamplerGen.CompilerServices;

/// <summary>
/// The correlation matrix that is nearest to a symmetric one in the Frobenius norm (Higham, 2002). His alternating
/// projections are a gradient descent on the diagonal (Malick, 2004), which Nesterov's momentum speeds up here.
/// </summary>
internal static class NearestCorrelation
{
    /// <summary>Correlations that are all in [-1, 1] need some dozens of steps.</summary>
    private const int MostSteps = 2000;

    /// <summary>How far the diagonal may end from 1, as a share of the matrix's norm.</summary>
    private const double Tolerance = 2e-14;

    /// <summary>Replaces a matrix whose diagonal is all ones. It is false if the steps do not settle.</summary>
    public static bool TryRepair(double[] matrix, int order)
    {
        var spectrum = new Spectrum(order);
        double[] diagonal = new double[order], next = new double[order];
        Array.Fill(diagonal, 1);
        for (int step = 0, run = 0; step < MostSteps; step++)
        {
            spectrum.Decompose(matrix);
            double worst = 0, uphill = 0;
            for (int i = 0; i < order; i++)
            {
                double excess = PositivePart(spectrum, i, i) - 1;
                next[i] = matrix[i * order + i] - excess;
                (worst, uphill) = (Math.Max(worst, Math.Abs(excess)), uphill + excess * (next[i] - diagonal[i]));
            }

            if (worst <= Tolerance * Math.Sqrt(Cholesky.Dot(matrix, matrix)))
            {
                Finish(spectrum, matrix, order);
                return true;
            }

            // The momentum starts again when it leads uphill (O'Donoghue and Candès, 2015).
            run = uphill > 0 ? 0 : run + 1;
            for (int i = 0; i < order; i++)
            {
                matrix[i * order + i] = next[i] + run / (run + 3.0) * (next[i] - diagonal[i]);
            }

            (diagonal, next) = (next, diagonal);
        }

        return false;
    }

    /// <summary>An entry of the matrix with its negative eigenvalues set to 0.</summary>
    private static double PositivePart(Spectrum spectrum, int row, int column)
    {
        double sum = 0;
        for (int k = 0; k < spectrum.Values.Length; k++)
        {
            sum += Math.Max(spectrum.Values[k], 0) * spectrum.Vector(k)[row] * spectrum.Vector(k)[column];
        }

        return sum;
    }

    /// <summary>Scaling the rows and columns makes the diagonal exactly 1, and keeps the matrix semidefinite.</summary>
    private static void Finish(Spectrum spectrum, double[] matrix, int order)
    {
        double[] deviations = new double[order];
        for (int i = 0; i < order; i++)
        {
            deviations[i] = Math.Sqrt(PositivePart(spectrum, i, i));
            matrix[i * order + i] = 1;
            for (int j = 0; j < i; j++)
            {
                matrix[i * order + j] = matrix[j * order + i] = PositivePart(spectrum, i, j) / (deviations[i] * deviations[j]);
            }
        }
    }
}
