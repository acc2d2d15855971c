using SamplerGen;

namespace Risk;

/// <summary>An insurer's losses in one year, in millions.</summary>
public static partial class Portfolio
{
    public static IReadOnlyList<string> Lines { get; } = ["Property", "Liability", "Catastrophe", "Operational"];

    /// <summary>Three lines that have their bad years together: a t copula ties their tails.</summary>
    [Sampler(
        Distribution.StudentTCopula,
        DegreesOfFreedom = 4,
        Covariance = new[]
        {
            1.0, 0.3, 0.6,
            0.3, 1.0, 0.2,
            0.6, 0.2, 1.0,
        },
        Marginals = new[] { nameof(Property), nameof(Liability), nameof(Catastrophe) })]
    public static partial void FillInsured(ref Rng rng, Span<(double Property, double Liability, double Catastrophe)> years);

    /// <summary>A Poisson number of lognormal incidents, whatever happens in the other lines.</summary>
    [Sampler(Distribution.StoppedSum, Of = nameof(Incident), Number = nameof(Incidents))]
    public static partial void FillOperational(ref Rng rng, Span<double> years);

    [Sampler(Distribution.LogNormal, Mu = 4, Sigma = 0.5)]
    private static partial double Property(ref Rng rng);

    [Sampler(Distribution.Pareto, Shape = 3, Scale = 25)]
    private static partial double Liability(ref Rng rng);

    // Seven years in ten have none.
    [Sampler(Distribution.Inflated, Of = nameof(Disaster), P = 0.7)]
    private static partial double Catastrophe(ref Rng rng);

    [Sampler(Distribution.GeneralizedPareto, Xi = 0.3, Scale = 50)]
    private static partial double Disaster(ref Rng rng);

    [Sampler(Distribution.Poisson, Mean = 6)]
    private static partial int Incidents(ref Rng rng);

    [Sampler(Distribution.LogNormal, Mu = 0, Sigma = 1.2)]
    private static partial double Incident(ref Rng rng);
}
