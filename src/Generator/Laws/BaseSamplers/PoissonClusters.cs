using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>The members of a Poisson number of clusters, each of a Poisson size: Poisson(size·Poisson(clusters)).</summary>
internal static class PoissonClusters
{
    public const string Algorithm = "An alias table for constant parameters whose likely values are below about 4,000. "
        + "Otherwise a Poisson count whose mean is a multiple of another.";

    /// <summary>The law, for finite means of at least 0.</summary>
    public static Variate Of(Value clusters, Value size, Arguments given)
    {
        Value Draw() =>
            Counts.DrawPoisson(Name("mean", size * Counts.Poisson(clusters, given.Target).Tabulated(given).Draw()), given.Target);

        var law = new Measure(Interval.HalfLine) { IsDiscrete = true }.DrawnBy(Draw);
        Value mostClusters = Reach(clusters), most = Reach(size * mostClusters);
        return ((most < MassTables.MaxLength) & (mostClusters < MassTables.MaxLength)).IsTrue
            ? law.WithMasses(() => Masses(clusters.Real, size.Real, (int)most.Integer))
            : law;
    }

    /// <summary>A Poisson count is beyond this with a chance that a table would round to nothing.</summary>
    private static Value Reach(Value mean) => mean + 10 * Sqrt(mean) + 25;

    private static double[] Masses(double clusters, double size, int most)
    {
        double[] masses = new double[most + 1];
        foreach ((int count, double chance) in Likely(clusters))
        {
            foreach ((int k, double mass) in Likely(size * count))
            {
                masses[k] += chance * mass;
            }
        }

        return masses;
    }

    private static IEnumerable<(int Count, double Mass)> Likely(double mean)
    {
        int last = (int)Reach(mean).Integer, first = Math.Max(0, (int)(2 * mean) - last);
        double mass = Maths.Exp(Maths.LogPoissonMass(first, mean, first - mean));
        for (int k = first; k <= last; k++)
        {
            yield return (k, mass);
            mass *= mean / (k + 1);
        }
    }
}
