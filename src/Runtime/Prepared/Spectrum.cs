namespace SamplerGen.CompilerServices;

/// <summary>
/// The eigenvalues and eigenvectors of symmetric matrices, by Hestenes's (1958) one-sided Jacobi method. Each matrix starts
/// from the vectors of the one before, so a sequence of close ones takes few sweeps.
/// </summary>
internal sealed class Spectrum
{
    /// <summary>Convergence is quadratic, and takes about ten sweeps from nothing.</summary>
    private const int MostSweeps = 60;

    /// <summary>Rows whose cosine is below this are orthogonal to rounding.</summary>
    private const double Orthogonal = 4e-16;

    /// <summary>A sweep that meets no greater cosine is the last that is needed.</summary>
    private const double NearlyOrthogonal = 1e-14;

    private readonly int order;
    private readonly double[] vectors, values, scratch;

    public Spectrum(int order)
    {
        (this.order, vectors, values, scratch) = (order, new double[order * order], new double[order], new double[order]);
        for (int i = 0; i < order; i++)
        {
            Vector(i)[i] = 1;
        }
    }

    /// <summary>The eigenvalues, in no order.</summary>
    public ReadOnlySpan<double> Values => values;

    /// <summary>The unit eigenvector of one of the <see cref="Values"/>.</summary>
    public Span<double> Vector(int index) => vectors.AsSpan(index * order, order);

    public void Decompose(ReadOnlySpan<double> matrix)
    {
        // Shifted to be well inside the positive definite matrices, its eigenvalues are its singular values.
        double shift = 1 + 1.25 * Math.Sqrt(Cholesky.Dot(matrix, matrix));
        for (int k = 0; k < order; k++)
        {
            Span<double> vector = Vector(k);
            for (int i = 0; i < order; i++)
            {
                scratch[i] = Cholesky.Dot(matrix.Slice(i * order, order), vector) + shift * vector[i];
            }

            scratch.CopyTo(vector);
        }

        int sweeps = 0;
        while (Sweep(shift * shift) > NearlyOrthogonal && ++sweeps < MostSweeps)
        {
        }

        for (int k = 0; k < order; k++)
        {
            Span<double> vector = Vector(k);
            double length = Math.Sqrt(Cholesky.Dot(vector, vector));
            values[k] = length - shift;
            foreach (ref double component in vector)
            {
                component /= length;
            }
        }
    }

    /// <summary>Rotates every pair of rows to be orthogonal, and gives about the greatest cosine that it met.</summary>
    private double Sweep(double usualSquare)
    {
        double worst = 0;
        for (int k = 0; k < order; k++)
        {
            scratch[k] = Cholesky.Dot(Vector(k), Vector(k));
        }

        for (int p = 1; p < order; p++)
        {
            for (int q = 0; q < p; q++)
            {
                double product = Cholesky.Dot(Vector(p), Vector(q)), cosine = Math.Abs(product) / usualSquare;
                if (cosine > Orthogonal)
                {
                    double cotangent = (scratch[q] - scratch[p]) / (2 * product);
                    double tangent = (cotangent < 0 ? -1 : 1) / (Math.Abs(cotangent) + Math.Sqrt(1 + cotangent * cotangent));
                    Rotate(Vector(p), Vector(q), tangent);
                    (scratch[p], scratch[q]) = (scratch[p] - tangent * product, scratch[q] + tangent * product);
                    worst = Math.Max(worst, cosine);
                }
            }
        }

        return worst;
    }

    private static void Rotate(Span<double> first, Span<double> second, double tangent)
    {
        double cos = 1 / Math.Sqrt(1 + tangent * tangent), sin = cos * tangent;
        for (int i = 0; i < first.Length; i++)
        {
            (first[i], second[i]) = (cos * first[i] - sin * second[i], sin * first[i] + cos * second[i]);
        }
    }
}
