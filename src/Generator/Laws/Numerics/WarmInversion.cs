namespace SamplerGen.Generator.Laws.Numerics;

/// <summary>Finds a constant law's quantiles inside the compiler, where each is near one that is known.</summary>
internal static class WarmInversion
{
    private const int MostSteps = 8;

    /// <summary>A step is trusted only if it makes up less than this share of the tail, and so passes over little.</summary>
    private const double WidestMiss = 1e-6;

    /// <summary>A chord that stands in for the density is this many times as long as the precision.</summary>
    private const double ChordLength = 1 << 22;

    /// <summary>It is too long to do so if it holds more than this share of the tail.</summary>
    private const double MostChordMass = 1e-3;

    /// <summary>The law's own quantile function, or else a search that needs no guess.</summary>
    public static Inversion Cold(Measure law) => (below, above, _, _) =>
        Folded(Quantiles.Within(law, new Tails(below, above), law.Support));

    /// <summary>Newton's method on a law's Cdf. Where it does not settle, <see cref="Cold"/> takes over.</summary>
    public static Inversion ByNewton(Measure law) => (below, above, guess, precision) =>
    {
        double tail = Math.Min(below, above), chord = ChordLength * precision;
        double Miss(double x) => below < above ? below - Folded(law.TailsAt(x).Below) : Folded(law.TailsAt(x).Above) - above;

        // The density is read just before a point, because the far side of a gap is not the least x with its mass.
        double LogSlope(double x)
        {
            double near = x - 2 * precision;
            return law.LogDensity is not null ? Folded(law.LogDensityAt(near))
                : Miss(near - chord) - Miss(near) is var mass && mass < MostChordMass * tail ? Maths.Log(mass / chord)
                : double.NaN;
        }

        double x = guess, logSlope = double.IsNaN(x) ? x : LogSlope(x);
        for (int count = 0; count < MostSteps && Math.Abs(logSlope) < Infinity; count++)
        {
            double miss = Miss(x), step = miss * Maths.Exp(-logSlope), before = logSlope;
            x += step;
            if (Math.Abs(step) <= precision)
            {
                return x;
            }

            // What a step leaves is its length times half the relative change of the density along it.
            logSlope = LogSlope(x);
            if (Math.Abs(step * (logSlope - before)) <= precision && Math.Abs(miss) < WidestMiss * tail)
            {
                return x;
            }
        }

        return Cold(law)(below, above, guess, precision);
    };

    private static double Folded(Value x) => x.IsConstant ? x.Real : double.NaN;
}
