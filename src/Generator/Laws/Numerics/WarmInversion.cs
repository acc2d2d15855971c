namespace SamplerGen.Generator.Laws.Numerics;

/// <summary>Finds a constant law's quantiles inside the compiler, where each is near one that is known.</summary>
internal static class WarmInversion
{
    private const int MostSteps = 8;

    /// <summary>A step is trusted only if it is for less than this share of the tail, and so can have passed over little.</summary>
    private const double WidestMiss = 1e-6;

    /// <summary>The law's own quantile function, or else a search that needs no guess.</summary>
    public static Inversion Cold(Measure law) => (below, above, _, _) =>
        Folded(Quantiles.Within(law, new Tails(below, above), law.Support));

    /// <summary>Newton's method on a law's Cdf and LogDensity. Where it does not settle, <see cref="Cold"/> takes over.</summary>
    public static Inversion ByNewton(Measure law) => (below, above, guess, precision) =>
    {
        // The density is read just before a point, because the far side of a gap is not the least x with its mass.
        double LogSlope(double x) => Folded(law.LogDensityAt(x - 2 * precision));

        double x = guess, logSlope = double.IsNaN(x) ? x : LogSlope(x);
        for (int count = 0; count < MostSteps && Math.Abs(logSlope) < Infinity; count++)
        {
            Tails reached = law.TailsAt(x);
            double miss = below < above ? below - Folded(reached.Below) : Folded(reached.Above) - above;
            double step = miss * Maths.Exp(-logSlope), before = logSlope;
            x += step;
            if (Math.Abs(step) <= precision)
            {
                return x;
            }

            // What a step leaves is its length times half the relative change of the density along it.
            logSlope = LogSlope(x);
            if (Math.Abs(step * (logSlope - before)) <= precision && Math.Abs(miss) < WidestMiss * Math.Min(below, above))
            {
                return x;
            }
        }

        return Cold(law)(below, above, guess, precision);
    };

    private static double Folded(Value x) => x.IsConstant ? x.Real : double.NaN;
}
