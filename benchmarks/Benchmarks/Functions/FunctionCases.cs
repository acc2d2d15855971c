using Peer = MathNet.Numerics.Distributions;

namespace SamplerGen.Benchmarks.Functions;

// The overloads of a name are one function, singly and over a span. The lambdas spare a single call the detour that a
// delegate to a static method takes, and that the peers' delegates do not.
#pragma warning disable IDE0200
internal static partial class FunctionCases
{
    public static FunctionCase[] All =>
    [
        new(nameof(Normal), Normal.All, Peers.Of(new Peer.Normal(1, 2), law => law.InverseCumulativeDistribution)),
        new(nameof(LogNormal), LogNormal.All, Peers.Of(new Peer.LogNormal(5, 0.6), law => law.InverseCumulativeDistribution)),
        new(nameof(Exponential), Exponential.All, Peers.Of(new Peer.Exponential(2), law => law.InverseCumulativeDistribution)),
        new(nameof(Gamma), Gamma.All, Peers.Of(new Peer.Gamma(2.5, 1), law => law.InverseCumulativeDistribution)),
        new(nameof(Beta), Beta.All, Peers.Of(new Peer.Beta(2, 5), law => law.InverseCumulativeDistribution)),
        new(nameof(ChiSquared), ChiSquared.All, Peers.Of(new Peer.ChiSquared(5), law => law.InverseCumulativeDistribution)),
        new(nameof(Chi), Chi.All, Peers.Of(new Peer.Chi(5))),
        new(nameof(Cauchy), Cauchy.All, Peers.Of(new Peer.Cauchy(0, 2), law => law.InverseCumulativeDistribution)),
        new(nameof(StudentT), StudentT.All, Peers.Of(new Peer.StudentT(0, 1, 5), law => law.InverseCumulativeDistribution)),
        new(nameof(FisherF), FisherF.All, Peers.Of(new Peer.FisherSnedecor(5, 9), law => law.InverseCumulativeDistribution)),
        new(nameof(Weibull), Weibull.All, Peers.Of(new Peer.Weibull(1.5, 2))),
        new(nameof(Rayleigh), Rayleigh.All, Peers.Of(new Peer.Rayleigh(2), law => law.InverseCumulativeDistribution)),
        new(nameof(Pareto), Pareto.All, Peers.Of(new Peer.Pareto(2, 2.5), law => law.InverseCumulativeDistribution)),
        new(nameof(Laplace), Laplace.All, Peers.Of(new Peer.Laplace(0, 2))),
        new(nameof(Logistic), Logistic.All, Peers.Of(new Peer.Logistic(0, 2), law => law.InverseCumulativeDistribution)),
        new(nameof(Triangular), Triangular.All, Peers.Of(new Peer.Triangular(0, 4, 1), law => law.InverseCumulativeDistribution)),
        new(nameof(Uniform), Uniform.All, Peers.Of(new Peer.ContinuousUniform(1, 4), law => law.InverseCumulativeDistribution)),
        new(nameof(InverseGamma), InverseGamma.All, Peers.Of(new Peer.InverseGamma(2.5, 2))),
        new(nameof(InverseGaussian), InverseGaussian.All, Peers.Of(new Peer.InverseGaussian(1, 3), law => law.InvCDF)),
        new(nameof(Burr), Burr.All, Peers.Of(new Peer.Burr(1, 2.5, 1.5))),
        new(nameof(Levy), Levy.All, Peers.Of(new Peer.Stable(0.5, 1, 2, 0))),
        new(nameof(SkewedGeneralizedError), SkewedGeneralizedError.All,
            Peers.Of(new Peer.SkewedGeneralizedError(0, 1, 0.3, 1.5), law => law.InverseCumulativeDistribution)),
        new(nameof(SkewedGeneralizedT), SkewedGeneralizedT.All,
            Peers.Of(new Peer.SkewedGeneralizedT(0, 1, 0.3, 1.5, 4), law => law.InverseCumulativeDistribution)),
        new(nameof(Stable), Stable.All, Peers.None),
        new(nameof(Bernoulli), Bernoulli.All, Peers.Discrete(new Peer.Bernoulli(0.3))),
        new(nameof(Binomial), Binomial.All, Peers.Discrete(new Peer.Binomial(0.3, 40))),
        new(nameof(Poisson), Poisson.All, Peers.Discrete(new Peer.Poisson(10))),
        new(nameof(Geometric), Geometric.All, Peers.Discrete(new Peer.Geometric(0.2), shift: 1)),
        new(nameof(NegativeBinomial), NegativeBinomial.All, Peers.Discrete(new Peer.NegativeBinomial(4, 0.3))),
        new(nameof(Hypergeometric), Hypergeometric.All, Peers.Discrete(new Peer.Hypergeometric(100, 30, 20))),
        new(nameof(UniformInteger), UniformInteger.All, Peers.Discrete(new Peer.DiscreteUniform(1, 20))),
        new(nameof(Categorical), Categorical.All, Peers.Discrete(new Peer.Categorical([1, 2, 3, 4, 5]))),
        new(nameof(Zipf), Zipf.All, Peers.Discrete(new Peer.Zipf(1.2, 100))),
        new(nameof(ConwayMaxwellPoisson), ConwayMaxwellPoisson.All, Peers.Discrete(new Peer.ConwayMaxwellPoisson(8, 1.5))),
        new(nameof(BetaBinomial), BetaBinomial.All, Peers.Discrete(new Peer.BetaBinomial(40, 2, 5))),
    ];

    private static partial class Normal
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.Normal, Mean = 1, StdDev = 2)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class LogNormal
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.LogNormal, Mu = 5, Sigma = 0.6)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class Exponential
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.Exponential, Rate = 2)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class Gamma
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.Gamma, Shape = 2.5)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class Beta
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.Beta, Alpha = 2, Beta = 5)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class ChiSquared
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.ChiSquared, DegreesOfFreedom = 5)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class Chi
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.Chi, DegreesOfFreedom = 5)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class Cauchy
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.Cauchy, Scale = 2)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class StudentT
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.StudentT, DegreesOfFreedom = 5)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class FisherF
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.FisherF, DegreesOfFreedom = 5, DegreesOfFreedom2 = 9)]
        private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class Weibull
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.Weibull, Shape = 1.5, Scale = 2)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class Rayleigh
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.Rayleigh, Scale = 2)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class Pareto
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.Pareto, Shape = 2.5, Scale = 2)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class Laplace
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.Laplace, Scale = 2)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class Logistic
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.Logistic, Scale = 2)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class Triangular
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.Triangular, Min = 0, Mode = 1, Max = 4)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class Uniform
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.Uniform, Min = 1, Max = 4)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class InverseGamma
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.InverseGamma, Shape = 2.5, Scale = 2)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class InverseGaussian
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.InverseGaussian, Mean = 1, Shape = 3)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class Burr
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.Burr, Shape = 2.5, Shape2 = 1.5)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class Levy
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.Levy, Scale = 2)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class SkewedGeneralizedError
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.SkewedGeneralizedError, Lambda = 0.3, P = 1.5)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class SkewedGeneralizedT
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.SkewedGeneralizedT, Lambda = 0.3, P = 1.5, Q = 4)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class Stable
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.Stable, Alpha = 1.5, Beta = 0.5)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class Bernoulli
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.Bernoulli, P = 0.3)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class Binomial
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.Binomial, Trials = 40, P = 0.3)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class Poisson
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.Poisson, Mean = 10)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class Geometric
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.Geometric, P = 0.2)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class NegativeBinomial
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.NegativeBinomial, Successes = 4, P = 0.3)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class Hypergeometric
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.Hypergeometric, Population = 100, Marked = 30, Draws = 20)]
        private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class UniformInteger
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.UniformInteger, Min = 1, Max = 20)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class Categorical
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.Categorical, Weights = new[] { 1.0, 2, 3, 4, 5 })] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class Zipf
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.Zipf, Exponent = 1.2, Count = 100)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class ConwayMaxwellPoisson
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.ConwayMaxwellPoisson, Lambda = 8, Nu = 1.5)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }

    private static partial class BetaBinomial
    {
        public static Ours All => new(x => Density(x), Density, x => Cdf(x), Cdf, p => Quantile(p), Quantile);

        [Sampler(Distribution.BetaBinomial, Trials = 40, Alpha = 2, Beta = 5)] private static partial double Law(ref Rng rng);
        [Density(nameof(Law))] private static partial double Density(double x);
        [Density(nameof(Law))] private static partial void Density(ReadOnlySpan<double> x, Span<double> y);
        [Cdf(nameof(Law))] private static partial double Cdf(double x);
        [Cdf(nameof(Law))] private static partial void Cdf(ReadOnlySpan<double> x, Span<double> y);
        [Quantile(nameof(Law))] private static partial double Quantile(double x);
        [Quantile(nameof(Law))] private static partial void Quantile(ReadOnlySpan<double> x, Span<double> y);
    }
}
