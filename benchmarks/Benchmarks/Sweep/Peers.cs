using MathNet.Numerics.Distributions;
using NumSharp;

namespace SamplerGen.Benchmarks.Sweep;

/// <summary>The peers' bulk calls, with the parameters of <see cref="Laws"/>, for every law that they have.</summary>
internal static class Peers
{
    private const int Count = LawSweep.ValuesInACall;

    private static readonly double[] Reals = new double[Count];
    private static readonly int[] Integers = new int[Count];
    private static readonly double[] Weights = [3, 15, 1, 2, 8, 5, 9, 4];
    private static readonly NDArray Chances = np.array(Weights.Select(weight => weight / Weights.Sum()).ToArray());
    private static readonly Shape Size = new(Count);

    private static NDArray output = np.zeros(Count);

    public static Dictionary<Distribution, Action> MathNet(Random r) => new()
    {
        [Distribution.Uniform] = () => ContinuousUniform.Samples(r, Reals, 0, 1),
        [Distribution.Normal] = () => Normal.Samples(r, Reals, 0, 1),
        [Distribution.Exponential] = () => Exponential.Samples(r, Reals, 1),
        [Distribution.Gamma] = () => Gamma.Samples(r, Reals, 2.5, 0.5),
        [Distribution.Beta] = () => Beta.Samples(r, Reals, 2, 5),
        [Distribution.Stable] = () => Stable.Samples(r, Reals, 1.5, 0.5, 1, 0),
        [Distribution.UniformInteger] = () => DiscreteUniform.Samples(r, Integers, 1, 6),
        [Distribution.Bernoulli] = () => Bernoulli.Samples(r, Integers, 0.3),
        [Distribution.Categorical] = () => Categorical.Samples(r, Integers, Weights),
        [Distribution.Poisson] = () => Poisson.Samples(r, Integers, 10),
        [Distribution.Binomial] = () => Binomial.Samples(r, Integers, 0.3, 100),
        [Distribution.LogNormal] = () => LogNormal.Samples(r, Reals, 0, 0.5),
        [Distribution.Cauchy] = () => Cauchy.Samples(r, Reals, 1, 2),
        [Distribution.Laplace] = () => Laplace.Samples(r, Reals, 1, 2),
        [Distribution.Logistic] = () => Logistic.Samples(r, Reals, 1, 2),
        [Distribution.Rayleigh] = () => Rayleigh.Samples(r, Reals, 2),
        [Distribution.Weibull] = () => Weibull.Samples(r, Reals, 1.5, 1),
        [Distribution.Pareto] = () => Pareto.Samples(r, Reals, 1, 3),
        [Distribution.Triangular] = () => Triangular.Samples(r, Reals, -1, 4, 0.5),
        [Distribution.Pert] = () => BetaScaled.Samples(r, Reals, 2.2, 3.8, -1, 5),
        [Distribution.ChiSquared] = () => ChiSquared.Samples(r, Reals, 5),
        [Distribution.Chi] = () => Chi.Samples(r, Reals, 3),
        [Distribution.StudentT] = () => StudentT.Samples(r, Reals, 0, 1, 5),
        [Distribution.FisherF] = () => FisherSnedecor.Samples(r, Reals, 5, 12),
        [Distribution.InverseGamma] = () => InverseGamma.Samples(r, Reals, 3, 1),
        [Distribution.InverseGaussian] = () => InverseGaussian.Samples(r, Reals, 1, 3),
        [Distribution.Burr] = () => Burr.Samples(r, Reals, 1, 2, 3),
        [Distribution.SkewedGeneralizedError] = () => SkewedGeneralizedError.Samples(r, Reals, 0, 1, 0.5, 1.5),
        [Distribution.SkewedGeneralizedT] = () => SkewedGeneralizedT.Samples(r, Reals, 0, 1, 0.4, 2, 3),
        [Distribution.Geometric] = () => Geometric.Samples(r, Integers, 0.2),
        [Distribution.NegativeBinomial] = () => NegativeBinomial.Samples(r, Integers, 5, 0.3),
        [Distribution.Hypergeometric] = () => Hypergeometric.Samples(r, Integers, 500, 200, 60),
        [Distribution.BetaBinomial] = () => new BetaBinomial(40, 2, 5, r).Samples(Integers),
        [Distribution.Zipf] = () => Zipf.Samples(r, Integers, 1.1, 100),
        [Distribution.ConwayMaxwellPoisson] = () => ConwayMaxwellPoisson.Samples(r, Integers, 8, 1.5),
    };

    /// <summary>A call fills an array where NumSharp offers that. Otherwise the new array is freed at once.</summary>
    public static Dictionary<Distribution, Action> NumSharp(Generator g) => new()
    {
        [Distribution.Uniform] = () => output = g.random(@out: output),
        [Distribution.Normal] = () => output = g.standard_normal(@out: output),
        [Distribution.Exponential] = () => output = g.standard_exponential(@out: output),
        [Distribution.Gamma] = () => g.gamma(2.5, 2.0, Size).Dispose(),
        [Distribution.Beta] = () => g.beta(2.0, 5.0, Size).Dispose(),
        [Distribution.VonMises] = () => g.vonmises(0.0, 4.0, Size).Dispose(),
        [Distribution.UniformInteger] = () => g.integers(1L, 7L, Size, np.int32).Dispose(),
        [Distribution.Bernoulli] = () => g.binomial(1L, 0.3, Size).Dispose(),
        [Distribution.Categorical] = () => g.choice(Weights.LongLength, Size, p: Chances).Dispose(),
        [Distribution.Poisson] = () => g.poisson(10.0, Size).Dispose(),
        [Distribution.Binomial] = () => g.binomial(100L, 0.3, Size).Dispose(),
        [Distribution.LogNormal] = () => g.lognormal(0.0, 0.5, Size).Dispose(),
        [Distribution.Cauchy] = () => g.standard_cauchy(Size).Dispose(),
        [Distribution.Laplace] = () => g.laplace(1.0, 2.0, Size).Dispose(),
        [Distribution.Logistic] = () => g.logistic(1.0, 2.0, Size).Dispose(),
        [Distribution.Gumbel] = () => g.gumbel(1.0, 2.0, Size).Dispose(),
        [Distribution.Rayleigh] = () => g.rayleigh(2.0, Size).Dispose(),
        [Distribution.Weibull] = () => g.weibull(1.5, Size).Dispose(),
        [Distribution.Pareto] = () => g.pareto(3.0, Size).Dispose(),
        [Distribution.Lomax] = () => g.pareto(3.0, Size).Dispose(),
        [Distribution.Triangular] = () => g.triangular(-1.0, 0.5, 4.0, Size).Dispose(),
        [Distribution.Pert] = () => g.beta(2.2, 3.8, Size).Dispose(),
        [Distribution.ChiSquared] = () => g.chisquare(5.0, Size).Dispose(),
        [Distribution.StudentT] = () => g.standard_t(5.0, Size).Dispose(),
        [Distribution.FisherF] = () => g.f(5.0, 12.0, Size).Dispose(),
        [Distribution.NoncentralChiSquared] = () => g.noncentral_chisquare(3.0, 4.0, Size).Dispose(),
        [Distribution.NoncentralF] = () => g.noncentral_f(3.0, 10.0, 4.0, Size).Dispose(),
        [Distribution.InverseGaussian] = () => g.wald(1.0, 3.0, Size).Dispose(),
        [Distribution.Power] = () => g.power(2.5, Size).Dispose(),
        [Distribution.Geometric] = () => g.geometric(0.2, Size).Dispose(),
        [Distribution.NegativeBinomial] = () => g.negative_binomial(5.0, 0.3, Size).Dispose(),
        [Distribution.Hypergeometric] = () => g.hypergeometric(200L, 300L, 60L, Size).Dispose(),
        [Distribution.Zeta] = () => g.zipf(2.5, Size).Dispose(),
        [Distribution.Logarithmic] = () => g.logseries(0.8, Size).Dispose(),
    };
}
