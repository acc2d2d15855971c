namespace SamplerGen.CompilerServices;

/// <summary>The value that has these masses below and above it, or NaN if it cannot be found.</summary>
/// <param name="below">P(X ≤ x).</param>
/// <param name="above">P(X &gt; x). The lesser of the two is exact.</param>
/// <param name="guess">Usually a close estimate, but it may be far off, or NaN.</param>
/// <param name="precision">An error that would do no harm near the guess.</param>
internal delegate double Inversion(double below, double above, double guess, double precision);

/// <summary>A quantile function to be tabulated.</summary>
/// <param name="Invert">The function.</param>
/// <param name="Low">The lower end of the support.</param>
/// <param name="High">Its upper end.</param>
/// <param name="Tolerance">The relative error that the table may have.</param>
internal sealed record QuantileSource(Inversion Invert, double Low, double High, double Tolerance)
{
    /// <summary>The relative error that is asked of the function. It is the same at any tolerance, as it costs little.</summary>
    private const double Precision = 1.0 / (1L << 46);

    /// <summary>Near a crossing of zero, the size that errors are measured against in place of the value's own.</summary>
    public double LeastSize { get; init; }

    /// <summary>Half of the tolerance is kept for what lies between the points that are checked.</summary>
    public double AllowedAt(double x) => 0.5 * Tolerance * SizeAt(x);

    /// <summary>The value that has a tail beyond it.</summary>
    public double At(double tail, bool isUpper, double guess = double.NaN) =>
        Invert(isUpper ? 1 - tail : tail, isUpper ? tail : 1 - tail, guess, Precision * SizeAt(guess));

    private double SizeAt(double x) => Maths.Max(Maths.Abs(x), LeastSize);
}

/// <summary>Builds the table of <see cref="PiecewiseQuantile"/> that leaves the least mass to the full function.</summary>
internal static class QuantileBuilder
{
    /// <summary>From 8 pieces an octave, which reach 32 octaves a side, to 128 pieces, which reach 2.</summary>
    private const int LeastPieceBits = 3, MostPieceBits = 7;

    /// <summary>A law that misses more than this at every fineness is not worth the time to go on with.</summary>
    private const double MostUncovered = 0.5;

    public static QuantileFit Build(QuantileSource law, CancellationToken cancellation)
    {
        if (law.Low < 0 && law.High > 0)
        {
            double spread = law.At(0.25, isUpper: true) - law.At(0.25, isUpper: false);
            law = law with { LeastSize = spread < double.PositiveInfinity ? 0.5 * spread : 0 };
        }

        double median = law.At(0.5, isUpper: false);
        var fits = new QuantileFit[MostPieceBits - LeastPieceBits + 1];
        for (int i = 0; i < fits.Length; i++)
        {
            fits[i] = new QuantileFit(law, LeastPieceBits + i, median);
        }

        // Best first: only the fit that has missed least so far goes on, so the others cost a few pieces each.
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            QuantileFit best = fits[0];
            foreach (QuantileFit fit in fits)
            {
                best = fit.Uncovered < best.Uncovered ? fit : best;
            }

            if (best.Uncovered > MostUncovered || !best.Extend())
            {
                best.Finish();
                return best;
            }
        }
    }
}
