namespace SamplerGen;

/// <summary>The laws that a <see cref="SamplerAttribute"/> can name.</summary>
public enum Distribution
{
    /// <summary>
    /// Uniform on [Min, Max). Max never comes out, in float either.
    /// <list type="bullet">
    /// <item><c>Min</c> (default 0): a finite number.</item>
    /// <item><c>Max</c> (default 1): a finite number greater than Min.</item>
    /// </list>
    /// </summary>
    Uniform = 0,

    /// <summary>
    /// The normal law with that mean and standard deviation.
    /// <list type="bullet">
    /// <item><c>Mean</c> (default 0): a finite number.</item>
    /// <item><c>StdDev</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Normal = 1,

    /// <summary>
    /// The waiting time with density Rate·exp(-Rate·x). Scale is 1/Rate, the mean.
    /// <list type="bullet">
    /// <item><c>Rate</c> (default 1): a finite number greater than 0.</item>
    /// <item><c>Scale</c> (in place of Rate): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Exponential = 2,

    /// <summary>
    /// The law with density proportional to x^(Shape - 1)·exp(-x/Scale). Rate is 1/Scale. A whole Shape gives Erlang's law.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// <item><c>Rate</c> (in place of Scale): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    Gamma = 3,

    /// <summary>
    /// The natural logarithm of a gamma variate of scale 1. It is finite where the variate itself underflows.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    LogGamma = 4,

    /// <summary>
    /// The law on [0, 1] with density proportional to x^(Alpha - 1)·(1 - x)^(Beta - 1), then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Alpha</c> (required): a finite number greater than 0.</item>
    /// <item><c>Beta</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Beta = 5,

    /// <summary>
    /// An angle with density proportional to exp(Kappa·cos(x - Mean)), on [Mean - π, Mean + π]. It is not wrapped.
    /// <list type="bullet">
    /// <item><c>Mean</c> (default 0): a finite number.</item>
    /// <item><c>Kappa</c> (required): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    VonMises = 6,

    /// <summary>
    /// The stable law of index Alpha and skewness Beta in the S1 parameterisation, with its logarithmic term at Alpha = 1.
    /// <list type="bullet">
    /// <item><c>Alpha</c> (required): in (0, 2].</item>
    /// <item><c>Beta</c> (default 0): in [-1, 1].</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Stable = 7,

    /// <summary>
    /// Every integer from Min to Max, both included, with exactly equal chances. The range may be all of long.
    /// <list type="bullet">
    /// <item><c>Min</c> (default 0): an integer that fits in a long.</item>
    /// <item><c>Max</c> (required): an integer of at least Min.</item>
    /// </list>
    /// </summary>
    UniformInteger = 8,

    /// <summary>
    /// True, or 1, with probability P; otherwise false, or 0.
    /// <list type="bullet">
    /// <item><c>P</c> (required): in [0, 1].</item>
    /// </list>
    /// </summary>
    Bernoulli = 9,

    /// <summary>
    /// An index from 0, or an enum's member in declaration order, with chances in proportion to the weights.
    /// <list type="bullet">
    /// <item><c>Weights</c> (required without LogWeights): finite numbers of at least 0, not all 0.</item>
    /// <item><c>LogWeights</c> (in place of Weights): finite numbers or -Infinity, not all -Infinity.</item>
    /// </list>
    /// </summary>
    Categorical = 10,

    /// <summary>
    /// The number of events in a period in which Mean are expected.
    /// <list type="bullet">
    /// <item><c>Mean</c> (required): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Poisson = 11,

    /// <summary>
    /// The number of successes in Trials trials, each of which succeeds with probability P.
    /// <list type="bullet">
    /// <item><c>Trials</c> (required): an integer of at least 0.</item>
    /// <item><c>P</c> (required): in [0, 1].</item>
    /// </list>
    /// </summary>
    Binomial = 12,

    /// <summary>
    /// A normal vector with those means and that covariance, which may be singular.
    /// <list type="bullet">
    /// <item><c>Means</c> (optional): a finite number for each component; all 0 if left out.</item>
    /// <item><c>Covariance</c> (required): a symmetric, positive semidefinite matrix, row after row.</item>
    /// </list>
    /// </summary>
    MultivariateNormal = 13,

    /// <summary>
    /// Uniforms in (0, 1) that depend on each other as correlated normals do. Covariance is standardised. Correlation is that of
    /// every pair of the hidden normals; Spearman is the uniforms' own, (6/π)·asin(Correlation/2).
    /// <list type="bullet">
    /// <item><c>Covariance</c> (required without Correlation or Spearman): a symmetric, positive semidefinite matrix, row after
    /// row.</item>
    /// <item><c>Correlation</c> (in place of Covariance): from -1/(Dimension - 1) to 1.</item>
    /// <item><c>Dimension</c> (default 2): an integer from 1 to 1048576.</item>
    /// <item><c>Spearman</c> (in place of Covariance): in [-1, 1].</item>
    /// <item><c>Marginals</c> (optional): for each component, a sampler of numbers that has a quantile function.</item>
    /// </list>
    /// </summary>
    GaussianCopula = 14,

    /// <summary>
    /// exp(Mu + Sigma·Z) for a standard normal Z.
    /// <list type="bullet">
    /// <item><c>Mu</c> (default 0): a finite number.</item>
    /// <item><c>Sigma</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    LogNormal = 15,

    /// <summary>
    /// The law with density 1/(π·(1 + x²)), then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Cauchy = 16,

    /// <summary>
    /// The law with density exp(-|x|)/2, then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Laplace = 17,

    /// <summary>
    /// The law with distribution function 1/(1 + exp(-x)), then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Logistic = 18,

    /// <summary>
    /// -ln E for an exponential E, with distribution function exp(-exp(-x)), then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Gumbel = 19,

    /// <summary>
    /// The length of a standard normal 2-vector, which is sqrt(2·E) for an exponential E, then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Rayleigh = 20,

    /// <summary>
    /// 1/Z² for a standard normal Z, then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Levy = 21,

    /// <summary>
    /// E^(1/Shape) for an exponential E, then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Weibull = 22,

    /// <summary>
    /// E^(-1/Shape) for an exponential E, then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Frechet = 23,

    /// <summary>
    /// U^(-1/Shape) for a uniform U, which is at least 1, then scaled and moved. Max gives the truncated Pareto law.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Pareto = 24,

    /// <summary>
    /// The law whose density rises in a straight line from Min to Mode, and falls in one to Max.
    /// <list type="bullet">
    /// <item><c>Min</c> (required): a finite number.</item>
    /// <item><c>Mode</c> (required): from Min to Max.</item>
    /// <item><c>Max</c> (required): a finite number of at least Min.</item>
    /// </list>
    /// </summary>
    Triangular = 25,

    /// <summary>
    /// The beta law on [Min, Max] whose shapes are 1 + 4·(Mode - Min)/(Max - Min) and 1 + 4·(Max - Mode)/(Max - Min).
    /// <list type="bullet">
    /// <item><c>Min</c> (required): a finite number.</item>
    /// <item><c>Mode</c> (required): from Min to Max.</item>
    /// <item><c>Max</c> (required): a finite number of at least Min.</item>
    /// </list>
    /// </summary>
    Pert = 26,

    /// <summary>
    /// The sum of DegreesOfFreedom squared normals, which is twice a gamma variate of half that shape, then scaled and moved.
    /// <list type="bullet">
    /// <item><c>DegreesOfFreedom</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    ChiSquared = 27,

    /// <summary>
    /// The square root of a chi-squared variate, then scaled and moved.
    /// <list type="bullet">
    /// <item><c>DegreesOfFreedom</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Chi = 28,

    /// <summary>
    /// Student's t: a normal over the root of an independent chi-squared divided by its DegreesOfFreedom, then scaled and moved.
    /// <list type="bullet">
    /// <item><c>DegreesOfFreedom</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    StudentT = 29,

    /// <summary>
    /// The ratio of two chi-squared variates, each divided by its degrees of freedom.
    /// <list type="bullet">
    /// <item><c>DegreesOfFreedom</c> (required): a finite number greater than 0.</item>
    /// <item><c>DegreesOfFreedom2</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    FisherF = 30,

    /// <summary>
    /// The sum of DegreesOfFreedom squared normals of variance 1, whose squared means add up to Noncentrality, then scaled and
    /// moved.
    /// <list type="bullet">
    /// <item><c>DegreesOfFreedom</c> (required): a finite number greater than 0.</item>
    /// <item><c>Noncentrality</c> (required): a finite number of at least 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    NoncentralChiSquared = 31,

    /// <summary>
    /// A noncentral chi-squared variate over a central one, each divided by its degrees of freedom.
    /// <list type="bullet">
    /// <item><c>DegreesOfFreedom</c> (required): a finite number greater than 0.</item>
    /// <item><c>DegreesOfFreedom2</c> (required): a finite number greater than 0.</item>
    /// <item><c>Noncentrality</c> (required): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    NoncentralF = 32,

    /// <summary>
    /// The reciprocal of a gamma variate of that Shape, then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    InverseGamma = 33,

    /// <summary>
    /// The time at which a Brownian motion with drift first reaches a level. It has that Mean, and variance Mean³/Shape.
    /// <list type="bullet">
    /// <item><c>Mean</c> (required): a finite number greater than 0.</item>
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    InverseGaussian = 34,

    /// <summary>
    /// Beta·V + sqrt(V)·Z for a standard normal Z and an inverse Gaussian V of shape 1 and mean 1/sqrt(Alpha² - Beta²), then
    /// scaled and moved.
    /// <list type="bullet">
    /// <item><c>Alpha</c> (required): a finite number greater than 0.</item>
    /// <item><c>Beta</c> (default 0): less than Alpha in size.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    NormalInverseGaussian = 35,

    /// <summary>
    /// G^(1/Exponent) for a gamma variate G of that Shape, then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Exponent</c> (required): a finite number other than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    GeneralizedGamma = 36,

    /// <summary>
    /// Burr's twelfth law, with distribution function 1 - (1 + x^Shape)^(-Shape2), then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Shape2</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Burr = 37,

    /// <summary>
    /// (U/(1 - U))^(1/Shape) for a uniform U, then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    LogLogistic = 38,

    /// <summary>
    /// The law with density proportional to exp(-|x|^Shape), then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    ExponentialPower = 39,

    /// <summary>
    /// The law with density proportional to exp(-|x|^P), with its sides stretched by 1 - Lambda and 1 + Lambda. Location is the
    /// mean, and Scale the standard deviation.
    /// <list type="bullet">
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// <item><c>Lambda</c> (required): in (-1, 1).</item>
    /// <item><c>P</c> (required): in [1E-50, 1E50].</item>
    /// </list>
    /// </summary>
    SkewedGeneralizedError = 40,

    /// <summary>
    /// The law with density proportional to (1 + |x|^P)^(-1/P - Q), with its sides stretched by 1 - Lambda and 1 + Lambda.
    /// Location is the mean, and Scale the standard deviation.
    /// <list type="bullet">
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// <item><c>Lambda</c> (required): in (-1, 1).</item>
    /// <item><c>P</c> (required): in [1E-50, 1E50].</item>
    /// <item><c>Q</c> (required): a finite number greater than 2/P.</item>
    /// </list>
    /// </summary>
    SkewedGeneralizedT = 41,

    /// <summary>
    /// The law whose density between each pair of neighbouring Points is flat, and in proportion to that piece's entry in
    /// Weights.
    /// <list type="bullet">
    /// <item><c>Points</c> (required): two or more finite numbers in increasing order.</item>
    /// <item><c>Weights</c> (required): finite numbers of at least 0, not all 0.</item>
    /// </list>
    /// </summary>
    PiecewiseConstant = 42,

    /// <summary>
    /// The law whose density at each of the Points is in proportion to its entry in Weights, and is straight between them.
    /// <list type="bullet">
    /// <item><c>Points</c> (required): two or more finite numbers in increasing order.</item>
    /// <item><c>Weights</c> (required): finite numbers of at least 0, not all 0.</item>
    /// </list>
    /// </summary>
    PiecewiseLinear = 43,

    /// <summary>
    /// The sum of Count uniforms, then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Count</c> (required): an integer of at least 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    IrwinHall = 44,

    /// <summary>
    /// The law with density proportional to (1 - (1 - Q)·x²/(3 - Q))^(1/(1 - Q)), then scaled and moved. It is bounded below Q =
    /// 1, normal at 1, and Student's t above.
    /// <list type="bullet">
    /// <item><c>Q</c> (required): in (-Infinity, 3).</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    QGaussian = 45,

    /// <summary>
    /// The law with characteristic function 1/(1 + Lambda·|t|^Alpha·exp(-iπ·Alpha·Tau·sign(t)/2)).
    /// <list type="bullet">
    /// <item><c>Alpha</c> (required): in (0, 2].</item>
    /// <item><c>Lambda</c> (default 1): a finite number of at least 0.</item>
    /// <item><c>Tau</c> (default 0): at most 1, and at most 2/Alpha - 1, in size.</item>
    /// </list>
    /// </summary>
    GeometricStable = 46,

    /// <summary>
    /// The law with characteristic function 1/(1 + |t|^Alpha), then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Alpha</c> (required): in (0, 2].</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Linnik = 47,

    /// <summary>
    /// The law with Laplace transform 1/(1 + s^Alpha), then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Alpha</c> (required): in (0, 1].</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    MittagLeffler = 48,

    /// <summary>
    /// A stable process at an exponential time. At time 1 the process is Stable with that Alpha and Beta, location Mu and scale
    /// Sigma.
    /// <list type="bullet">
    /// <item><c>Alpha</c> (required): in (0, 2].</item>
    /// <item><c>Beta</c> (default 0): in [-1, 1].</item>
    /// <item><c>Mu</c> (default 0): a finite number.</item>
    /// <item><c>Sigma</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    GeneralGeometricStable = 49,

    /// <summary>
    /// The length of a normal 2-vector whose mean has length Nu, and whose components have deviation Sigma.
    /// <list type="bullet">
    /// <item><c>Nu</c> (required): a finite number of at least 0.</item>
    /// <item><c>Sigma</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Rice = 50,

    /// <summary>
    /// Sigma·sqrt(X/Shape), where X is noncentral chi-squared with 2·Shape degrees of freedom and noncentrality Shape·Nu²/Sigma².
    /// Shape 1 gives Rice's law.
    /// <list type="bullet">
    /// <item><c>Nu</c> (required): a finite number of at least 0.</item>
    /// <item><c>Sigma</c> (default 1): a finite number of at least 0.</item>
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    RiceNorton = 51,

    /// <summary>
    /// The length of a normal 2-vector with those Means and that Covariance.
    /// <list type="bullet">
    /// <item><c>Means</c> (optional): a finite number for each component; all 0 if left out.</item>
    /// <item><c>Covariance</c> (required): a symmetric, positive semidefinite matrix, row after row.</item>
    /// </list>
    /// </summary>
    Beckmann = 52,

    /// <summary>
    /// U^(1/Shape) for a uniform U, with distribution function x^Shape on [0, 1], then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Power = 53,

    /// <summary>
    /// (E/Beta)^(1/Shape)/Rate for an exponential E: Weibull's survival function raised to the power Beta.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Rate</c> (required): a finite number greater than 0.</item>
    /// <item><c>Beta</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    LehmannWeibull = 54,

    /// <summary>
    /// Alpha·U/(1 - U + Alpha·U) for a uniform U: the uniform law with its odds multiplied by Alpha.
    /// <list type="bullet">
    /// <item><c>Alpha</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    MarshallOlkin = 55,

    /// <summary>
    /// U^(-1/Shape) - 1 for a uniform U, then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Lomax = 56,

    /// <summary>
    /// X^(1/Exponent) for a Lomax variate X of that Shape, then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Exponent</c> (required): a finite number other than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    PowerLomax = 57,

    /// <summary>
    /// The law on [0, 1] with distribution function (x·(2 - x))^Shape, then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    ToppLeone = 58,

    /// <summary>
    /// expm1(Xi·E)/Xi for an exponential E, or E itself if Xi is 0, then scaled and moved. A negative Xi bounds it by -1/Xi.
    /// <list type="bullet">
    /// <item><c>Xi</c> (required): a finite number.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    GeneralizedPareto = 59,

    /// <summary>
    /// G^(1/Nu)/H^(Exponent/Nu) for gamma variates G and H of Shape and Shape2, then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): in [1E-300, Infinity).</item>
    /// <item><c>Shape2</c> (required): in [1E-300, Infinity).</item>
    /// <item><c>Nu</c> (required): a finite number other than 0.</item>
    /// <item><c>Exponent</c> (required): a finite number.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    GammaExponential = 60,

    /// <summary>
    /// A gamma variate of rate Theta, whose shape is Alpha with probability Theta/(Theta + Beta), and otherwise Alpha + 2.
    /// <list type="bullet">
    /// <item><c>Alpha</c> (required): a finite number greater than 0.</item>
    /// <item><c>Beta</c> (required): a finite number of at least 0.</item>
    /// <item><c>Theta</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    ExtendedXGamma = 61,

    /// <summary>
    /// The law with density 2·φ(x)·Φ(Alpha·x), then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Alpha</c> (required): a finite number.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    SkewNormal = 62,

    /// <summary>
    /// The law with density proportional to φ(x)·Φ(Lambda·x + Xi), then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Lambda</c> (required): a finite number.</item>
    /// <item><c>Xi</c> (required): a finite number.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    ExtendedSkewNormal = 63,

    /// <summary>
    /// exp(Mu + Sigma·X), where X has a density proportional to φ(x)·Φ(Lambda·x + Lambda).
    /// <list type="bullet">
    /// <item><c>Lambda</c> (required): a finite number.</item>
    /// <item><c>Mu</c> (default 0): a finite number.</item>
    /// <item><c>Sigma</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    LogSkewNormal = 64,

    /// <summary>
    /// Location - LeftScale·|X| or Location + RightScale·|X|, with chances in the ratio of the scales. X is ExponentialPower of
    /// that Shape, scaled to variance 1.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): in [1E-50, 1E50].</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>LeftScale</c> (required): a finite number of at least 0.</item>
    /// <item><c>RightScale</c> (required): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    AsymmetricGeneralizedGaussian = 65,

    /// <summary>
    /// The law with density proportional to exp(-(|x| + Offset)²/(2·Sigma²)): two normal tails, joined at 0.
    /// <list type="bullet">
    /// <item><c>Offset</c> (required): a finite number.</item>
    /// <item><c>Sigma</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    OffsetSymmetricGaussian = 66,

    /// <summary>
    /// A beta variate with probability Theta, and otherwise one whose density on [0, 1] is straight, from 2·(1 - Nu) at 0 to 2·Nu
    /// at 1.
    /// <list type="bullet">
    /// <item><c>Alpha</c> (required): a finite number greater than 0.</item>
    /// <item><c>Beta</c> (required): a finite number greater than 0.</item>
    /// <item><c>Theta</c> (required): in [0, 1].</item>
    /// <item><c>Nu</c> (required): in [0, 1].</item>
    /// </list>
    /// </summary>
    TiltedBeta = 67,

    /// <summary>
    /// The law with density proportional to (1 + x)·exp(-Theta·x), from 0 up.
    /// <list type="bullet">
    /// <item><c>Theta</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    Lindley = 68,

    /// <summary>
    /// X/(1 + X), where X has Lindley's density, proportional to (1 + x)·exp(-Theta·x).
    /// <list type="bullet">
    /// <item><c>Theta</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    UnitLindley = 69,

    /// <summary>
    /// 1/E for an exponential E, then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    InverseExponential = 70,

    /// <summary>
    /// The law on [0, 1] with density proportional to (1 - x²)², which is half of the biweight kernel, then scaled and moved.
    /// <list type="bullet">
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Biweight = 71,

    /// <summary>
    /// The least of N exponentials of that Rate, where N is Poisson with mean Lambda, given that it is not 0.
    /// <list type="bullet">
    /// <item><c>Rate</c> (required): a finite number greater than 0.</item>
    /// <item><c>Lambda</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    ExponentialPoisson = 72,

    /// <summary>
    /// The greatest of N exponentials of that Rate, where N is Poisson with mean Lambda, given that it is not 0.
    /// <list type="bullet">
    /// <item><c>Rate</c> (required): a finite number greater than 0.</item>
    /// <item><c>Lambda</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    PoissonExponential = 73,

    /// <summary>
    /// Always Value. It is meant as a part of a mixture. A whole Value may be returned as an integer.
    /// <list type="bullet">
    /// <item><c>Value</c> (required): a finite number.</item>
    /// </list>
    /// </summary>
    Constant = 74,

    /// <summary>
    /// The number of failures before the first success, from 0, in trials that each succeed with probability P.
    /// <list type="bullet">
    /// <item><c>P</c> (required): in (0, 1].</item>
    /// </list>
    /// </summary>
    Geometric = 75,

    /// <summary>
    /// The number of failures before the first success, or Count if that is less. Each trial succeeds with probability P.
    /// <list type="bullet">
    /// <item><c>P</c> (required): in [0, 1].</item>
    /// <item><c>Count</c> (required): an integer of at least 0.</item>
    /// </list>
    /// </summary>
    BoundedGeometric = 76,

    /// <summary>
    /// The number of failures before Successes successes, in trials that each succeed with probability P. Successes may be
    /// fractional.
    /// <list type="bullet">
    /// <item><c>Successes</c> (required): a finite number of at least 0.</item>
    /// <item><c>P</c> (required): in (0, 1].</item>
    /// </list>
    /// </summary>
    NegativeBinomial = 77,

    /// <summary>
    /// The number of marked balls among Draws that are taken, without replacement, from Population balls of which Marked are
    /// marked.
    /// <list type="bullet">
    /// <item><c>Population</c> (required): an integer of at least 0.</item>
    /// <item><c>Marked</c> (required): an integer from 0 to Population.</item>
    /// <item><c>Draws</c> (required): an integer from 0 to Population.</item>
    /// </list>
    /// </summary>
    Hypergeometric = 78,

    /// <summary>
    /// The number of marked balls among Draws that are taken one by one from Population balls, of which Marked are marked. A
    /// marked ball is Odds times as likely to be taken next as another.
    /// <list type="bullet">
    /// <item><c>Population</c> (required): an integer of at least 0.</item>
    /// <item><c>Marked</c> (required): an integer from 0 to Population.</item>
    /// <item><c>Draws</c> (required): an integer from 0 to Population.</item>
    /// <item><c>Odds</c> (required): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    WalleniusHypergeometric = 79,

    /// <summary>
    /// The hypergeometric law with its mass at k multiplied by Odds^k: balls are taken independently, a marked one at Odds times
    /// the odds of another, given that Draws are taken in all.
    /// <list type="bullet">
    /// <item><c>Population</c> (required): an integer of at least 0.</item>
    /// <item><c>Marked</c> (required): an integer from 0 to Population.</item>
    /// <item><c>Draws</c> (required): an integer from 0 to Population.</item>
    /// <item><c>Odds</c> (required): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    FisherHypergeometric = 80,

    /// <summary>
    /// The number of successes in Trials trials that share one chance of success, drawn from Beta(Alpha, Beta).
    /// <list type="bullet">
    /// <item><c>Trials</c> (required): an integer of at least 0.</item>
    /// <item><c>Alpha</c> (required): a finite number greater than 0.</item>
    /// <item><c>Beta</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    BetaBinomial = 81,

    /// <summary>
    /// The number of successes in Trials trials that share one chance of success, drawn from TiltedBeta(Alpha, Beta, Theta, Nu).
    /// <list type="bullet">
    /// <item><c>Trials</c> (required): an integer of at least 0.</item>
    /// <item><c>Alpha</c> (required): a finite number greater than 0.</item>
    /// <item><c>Beta</c> (required): a finite number greater than 0.</item>
    /// <item><c>Theta</c> (required): in [0, 1].</item>
    /// <item><c>Nu</c> (required): in [0, 1].</item>
    /// </list>
    /// </summary>
    TiltedBetaBinomial = 82,

    /// <summary>
    /// The law on 1 to Count with mass proportional to k^(-Exponent). Exponent may be 0 or negative.
    /// <list type="bullet">
    /// <item><c>Exponent</c> (required): a finite number.</item>
    /// <item><c>Count</c> (required): an integer of at least 1.</item>
    /// </list>
    /// </summary>
    Zipf = 83,

    /// <summary>
    /// The law on 1, 2, … with mass proportional to k^(-Exponent). Its mean is infinite unless Exponent exceeds 2.
    /// <list type="bullet">
    /// <item><c>Exponent</c> (required): in (1, Infinity).</item>
    /// </list>
    /// </summary>
    Zeta = 84,

    /// <summary>
    /// The law on 1, 2, … with mass proportional to P^k / k. At P = 0 it is 1.
    /// <list type="bullet">
    /// <item><c>P</c> (required): in [0, 1).</item>
    /// </list>
    /// </summary>
    Logarithmic = 85,

    /// <summary>
    /// The law on 0, 1, … with mass proportional to Lambda^k / (k!)^Nu. Nu = 1 gives Poisson's law, and Nu = 0 the geometric.
    /// <list type="bullet">
    /// <item><c>Lambda</c> (required): a finite number of at least 0.</item>
    /// <item><c>Nu</c> (required): in [0, 1000000], large enough that Lambda^(1/Nu) is below 1e290, and at least 1e-290 unless
    /// Lambda is below 1.</item>
    /// </list>
    /// </summary>
    ConwayMaxwellPoisson = 86,

    /// <summary>
    /// A Poisson count of mean Lambda, given that it is not 0. At Lambda = 0 it is 1.
    /// <list type="bullet">
    /// <item><c>Lambda</c> (required): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    ZeroTruncatedPoisson = 87,

    /// <summary>
    /// The law on the integers with mass proportional to exp(-(k - Mu)²/(2·Sigma²)). At Sigma = 0 it is the integer nearest Mu.
    /// <list type="bullet">
    /// <item><c>Mu</c> (default 0): a finite number.</item>
    /// <item><c>Sigma</c> (required): in [0, 1E300].</item>
    /// </list>
    /// </summary>
    DiscreteGaussian = 88,

    /// <summary>
    /// The law on the integers with mass proportional to exp(-abs(k)/Scale).
    /// <list type="bullet">
    /// <item><c>Scale</c> (required): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    DiscreteLaplace = 89,

    /// <summary>
    /// An integer from 0 to Max whose number of digits in Base is uniform, 0 having none. Those with the same number of digits
    /// are equally likely.
    /// <list type="bullet">
    /// <item><c>Max</c> (required): an integer of at least 0.</item>
    /// <item><c>Base</c> (default 2): an integer of at least 2.</item>
    /// </list>
    /// </summary>
    LogUniformInteger = 90,

    /// <summary>
    /// The sum of Poisson(Beta·(exp(Alpha) - 1)) draws from ZeroTruncatedPoisson(Alpha), which is NeymanTypeA(Beta·exp(Alpha),
    /// Alpha). Beta = 1 gives the Bell distribution.
    /// <list type="bullet">
    /// <item><c>Alpha</c> (required): a finite number of at least 0.</item>
    /// <item><c>Beta</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    BellTouchard = 91,

    /// <summary>
    /// The number of members in Poisson(Delta) clusters that each have Poisson(Tau) members.
    /// <list type="bullet">
    /// <item><c>Delta</c> (required): a finite number of at least 0.</item>
    /// <item><c>Tau</c> (required): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    NeymanTypeA = 92,

    /// <summary>
    /// The law on 1, 2, … that exceeds k with probability (1 - k·Delta·ln(1 - P))^(-1/Delta). At Delta = 0 it is the trial of the
    /// first success, and from Delta = 1 up its mean is infinite.
    /// <list type="bullet">
    /// <item><c>Delta</c> (required): a finite number of at least 0.</item>
    /// <item><c>P</c> (required): in (0, 1].</item>
    /// </list>
    /// </summary>
    DiscretePareto = 93,

    /// <summary>
    /// The trial, from 1, of the first success, where trial k succeeds with probability Alpha/(Nu + k). Its mean is infinite
    /// unless Alpha exceeds 1.
    /// <list type="bullet">
    /// <item><c>Alpha</c> (required): greater than 0 and at most Nu + 1.</item>
    /// <item><c>Nu</c> (default 0): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Sibuya = 94,

    /// <summary>
    /// The number of rounds that fail before one succeeds. A round is Count trials of probability P that must all succeed.
    /// <list type="bullet">
    /// <item><c>P</c> (required): in (0, 1].</item>
    /// <item><c>Count</c> (required): an integer of at least 0.</item>
    /// </list>
    /// </summary>
    Himanshu = 95,

    /// <summary>
    /// Where a walk over 1, 2, … stops, if it goes on from k with probability Function(k).
    /// <list type="bullet">
    /// <item><c>Function</c> (required): a static method that gives a probability for each k from 1.</item>
    /// </list>
    /// </summary>
    GeneralizedGeometric = 96,

    /// <summary>
    /// The exponential of each component of a normal vector. Means and Covariance are those of the logarithms.
    /// <list type="bullet">
    /// <item><c>Means</c> (optional): a finite number for each component; all 0 if left out.</item>
    /// <item><c>Covariance</c> (required): a symmetric, positive semidefinite matrix, row after row.</item>
    /// </list>
    /// </summary>
    LogMultivariateNormal = 97,

    /// <summary>
    /// The standard complex normal law: independent real and imaginary parts, each of variance 1/2.
    /// </summary>
    ComplexNormal = 98,

    /// <summary>
    /// Student's t in several dimensions. Covariance is the scale matrix: above 2 degrees of freedom, the covariance is
    /// DegreesOfFreedom/(DegreesOfFreedom - 2) times it.
    /// <list type="bullet">
    /// <item><c>Means</c> (optional): a finite number for each component; all 0 if left out.</item>
    /// <item><c>Covariance</c> (required): a symmetric, positive semidefinite matrix, row after row.</item>
    /// <item><c>DegreesOfFreedom</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    MultivariateT = 99,

    /// <summary>
    /// The law with characteristic function 1/(1 + (t′·Covariance·t/2)^(Alpha/2)). Alpha = 2 is the multivariate Laplace law.
    /// <list type="bullet">
    /// <item><c>Covariance</c> (required): a symmetric, positive semidefinite matrix, row after row.</item>
    /// <item><c>Alpha</c> (required): in (0, 2].</item>
    /// </list>
    /// </summary>
    MultivariateLinnik = 100,

    /// <summary>
    /// Shares that sum to 1, with density proportional to the product of x[i]^(Alphas[i] - 1).
    /// <list type="bullet">
    /// <item><c>Alphas</c> (required): a list, each entry a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    Dirichlet = 101,

    /// <summary>
    /// Dimension numbers of at least 0 that add up to Sum, with every such partition equally likely.
    /// <list type="bullet">
    /// <item><c>Dimension</c> (optional): an integer from 1 to 1048576; it may be left out if the result is a tuple or a
    /// struct.</item>
    /// <item><c>Sum</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    UniformSum = 102,

    /// <summary>
    /// How often each category comes up in Trials independent picks, with chances in proportion to the weights.
    /// <list type="bullet">
    /// <item><c>Trials</c> (required): an integer of at least 0.</item>
    /// <item><c>Weights</c> (required): finite numbers of at least 0, not all 0.</item>
    /// </list>
    /// </summary>
    Multinomial = 103,

    /// <summary>
    /// How many balls of each colour are among Draws taken without replacement, from an urn that has Counts of each.
    /// <list type="bullet">
    /// <item><c>Counts</c> (required): a list, each entry an integer from 0 to 2147483647.</item>
    /// <item><c>Draws</c> (required): an integer from 0 to the sum of Counts.</item>
    /// </list>
    /// </summary>
    MultivariateHypergeometric = 104,

    /// <summary>
    /// How many balls of each colour are among Draws taken one by one from an urn that has Counts of each, when a ball's chance
    /// of being next is in proportion to its colour's weight.
    /// <list type="bullet">
    /// <item><c>Counts</c> (required): a list, each entry an integer from 0 to 2147483647.</item>
    /// <item><c>Weights</c> (required): finite numbers of at least 0, not all 0.</item>
    /// <item><c>Draws</c> (required): an integer from 0 to the number of balls whose weight is not 0.</item>
    /// </list>
    /// </summary>
    MultivariateWallenius = 105,

    /// <summary>
    /// How many balls of each colour are taken from an urn that has Counts of each, when each ball is taken by itself with odds
    /// in proportion to its colour's weight, given that Draws are taken in all.
    /// <list type="bullet">
    /// <item><c>Counts</c> (required): a list, each entry an integer from 0 to 2147483647.</item>
    /// <item><c>Weights</c> (required): finite numbers of at least 0, not all 0.</item>
    /// <item><c>Draws</c> (required): an integer from 0 to the number of balls whose weight is not 0.</item>
    /// </list>
    /// </summary>
    MultivariateFisher = 106,

    /// <summary>
    /// A uniform point on the sphere of that Radius about the origin: a direction, if Radius is 1.
    /// <list type="bullet">
    /// <item><c>Dimension</c> (optional): an integer from 1 to 1048576; it may be left out if the result is a tuple or a
    /// struct.</item>
    /// <item><c>Radius</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    OnSphere = 107,

    /// <summary>
    /// A uniform point in the ball of that Radius about the origin; in two dimensions, the disc.
    /// <list type="bullet">
    /// <item><c>Dimension</c> (optional): an integer from 1 to 1048576; it may be left out if the result is a tuple or a
    /// struct.</item>
    /// <item><c>Radius</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    InBall = 108,

    /// <summary>
    /// A uniform point in the segment, triangle, tetrahedron or higher simplex whose vertices Points lists, Dimension numbers
    /// each.
    /// <list type="bullet">
    /// <item><c>Points</c> (required): finite numbers: from 1 to Dimension + 1 vertices.</item>
    /// <item><c>Dimension</c> (optional): an integer from 1 to 1048576; it may be left out if the result is a tuple or a
    /// struct.</item>
    /// </list>
    /// </summary>
    InSimplex = 109,

    /// <summary>
    /// A uniform point in a box whose sides are parallel to the axes. Points is the least corner, and then the greatest.
    /// <list type="bullet">
    /// <item><c>Points</c> (required): finite numbers: the least corner, then the greatest.</item>
    /// </list>
    /// </summary>
    InBox = 110,

    /// <summary>
    /// A unit vector with density proportional to exp(Kappa·cos θ), where θ is its angle from the direction Means, which may have
    /// any length above 0. Kappa = 0 is uniform.
    /// <list type="bullet">
    /// <item><c>Means</c> (required): finite numbers, not all 0.</item>
    /// <item><c>Kappa</c> (required): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    VonMisesFisher = 111,

    /// <summary>
    /// The pair (x, t), where t is gamma with that Shape and Rate, and x is normal with that Mean and variance 1/(Lambda·t). It
    /// is the conjugate prior of a normal law's mean and precision.
    /// <list type="bullet">
    /// <item><c>Mean</c> (required): a finite number.</item>
    /// <item><c>Lambda</c> (required): a finite number greater than 0.</item>
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Rate</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    NormalGamma = 112,

    /// <summary>
    /// A symmetric matrix, row after row, whose mean is DegreesOfFreedom times Covariance. For a whole DegreesOfFreedom it is the
    /// sum of the outer products of that many normal vectors.
    /// <list type="bullet">
    /// <item><c>Covariance</c> (required): a symmetric, positive semidefinite matrix, row after row.</item>
    /// <item><c>DegreesOfFreedom</c> (required): greater than the number of rows less 1, and at most 1e100.</item>
    /// </list>
    /// </summary>
    Wishart = 113,

    /// <summary>
    /// A symmetric n×n matrix, row after row, whose inverse is Wishart with the inverse of Covariance as its scale. Its mean is
    /// Covariance/(DegreesOfFreedom - n - 1), where that divisor is positive.
    /// <list type="bullet">
    /// <item><c>Covariance</c> (required): a symmetric, positive semidefinite matrix, row after row.</item>
    /// <item><c>DegreesOfFreedom</c> (required): greater than the number of rows less 1, and at most 1e100.</item>
    /// </list>
    /// </summary>
    InverseWishart = 114,

    /// <summary>
    /// A normal matrix, row after row, with Covariance among its rows and Covariance2 among its columns: entries (i, j) and (k,
    /// l) have covariance Covariance[i, k]·Covariance2[j, l].
    /// <list type="bullet">
    /// <item><c>Means</c> (optional): a finite number for each component; all 0 if left out.</item>
    /// <item><c>Covariance</c> (required): a symmetric, positive semidefinite matrix, row after row.</item>
    /// <item><c>Covariance2</c> (required): a symmetric, positive semidefinite matrix, row after row.</item>
    /// </list>
    /// </summary>
    MatrixNormal = 115,

    /// <summary>
    /// The softmax, at that Temperature, of the log-weights plus Gumbel noise: shares that sum to 1. The index of the greatest
    /// share follows the weights, and as Temperature falls that share tends to 1.
    /// <list type="bullet">
    /// <item><c>Weights</c> (required without LogWeights): finite numbers of at least 0, not all 0.</item>
    /// <item><c>LogWeights</c> (in place of Weights): finite numbers or -Infinity, not all -Infinity.</item>
    /// <item><c>Temperature</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    GumbelSoftmax = 116,

    /// <summary>
    /// Count distinct indices from 0, picked one after another with chances in proportion to the weights not yet picked.
    /// <list type="bullet">
    /// <item><c>Weights</c> (required without LogWeights): finite numbers of at least 0, not all 0.</item>
    /// <item><c>LogWeights</c> (in place of Weights): finite numbers or -Infinity, not all -Infinity.</item>
    /// <item><c>Count</c> (required): an integer from 1 to the number of weights that are not 0.</item>
    /// </list>
    /// </summary>
    GumbelTopK = 117,

    /// <summary>
    /// Bits, with some of them flipped. The number of flips c has a chance in proportion to Alpha^c, or is a draw from Number.
    /// Every set of that many positions is equally likely.
    /// <list type="bullet">
    /// <item><c>Bits</c> (required): a list, each entry an integer from 0 to 1.</item>
    /// <item><c>Alpha</c> (required without Number): a finite number of at least 0.</item>
    /// <item><c>Number</c> (in place of Alpha): a sampler of integers from 0 to the number of bits.</item>
    /// </list>
    /// </summary>
    BitFlips = 118,

    /// <summary>
    /// Independent uniforms in (0, 1): the product copula.
    /// <list type="bullet">
    /// <item><c>Dimension</c> (default 2): an integer from 1 to 1048576.</item>
    /// <item><c>Marginals</c> (optional): for each component, a sampler of numbers that has a quantile function.</item>
    /// </list>
    /// </summary>
    IndependenceCopula = 119,

    /// <summary>
    /// The same uniform in every component: the Fréchet–Hoeffding upper bound. Marginals rise and fall together.
    /// <list type="bullet">
    /// <item><c>Dimension</c> (default 2): an integer from 1 to 1048576.</item>
    /// <item><c>Marginals</c> (optional): for each component, a sampler of numbers that has a quantile function.</item>
    /// </list>
    /// </summary>
    ComonotoneCopula = 120,

    /// <summary>
    /// The pair (U, 1 - U): the Fréchet–Hoeffding lower bound. One marginal falls as the other rises.
    /// <list type="bullet">
    /// <item><c>Marginals</c> (optional): for each component, a sampler of numbers that has a quantile function.</item>
    /// </list>
    /// </summary>
    CountermonotoneCopula = 121,

    /// <summary>
    /// Uniforms in (0, 1) that depend on each other as the components of a multivariate t do, so that extremes come together.
    /// Covariance is standardised. Correlation is that of every pair of the hidden normals.
    /// <list type="bullet">
    /// <item><c>Covariance</c> (required without Correlation): a symmetric, positive semidefinite matrix, row after row.</item>
    /// <item><c>Correlation</c> (in place of Covariance): from -1/(Dimension - 1) to 1.</item>
    /// <item><c>Dimension</c> (default 2): an integer from 1 to 1048576.</item>
    /// <item><c>DegreesOfFreedom</c> (required): a finite number greater than 0.</item>
    /// <item><c>Marginals</c> (optional): for each component, a sampler of numbers that has a quantile function.</item>
    /// </list>
    /// </summary>
    StudentTCopula = 122,

    /// <summary>
    /// The Archimedean copula with generator (1 + t)^(-1/Theta), whose low values come together. Kendall's tau is Theta/(Theta +
    /// 2), and Theta = 0 is independence. Components names copulas of the same family to nest, each with a Theta at least as
    /// great. Their components follow the root's own, which Dimension counts.
    /// <list type="bullet">
    /// <item><c>Theta</c> (required): a finite number of at least -1; below 0 only in two dimensions, without Components.</item>
    /// <item><c>Dimension</c> (optional): an integer from 1 to 1048576, by default 2; with Components from 0, by default
    /// 0.</item>
    /// <item><c>Components</c> (optional): copulas of the same family, without Marginals, whose Theta is at least this
    /// one's.</item>
    /// <item><c>Marginals</c> (optional): for each component, a sampler of numbers that has a quantile function.</item>
    /// </list>
    /// </summary>
    ClaytonCopula = 123,

    /// <summary>
    /// The Archimedean copula with generator exp(-t^(1/Theta)), whose high values come together. Kendall's tau is 1 - 1/Theta,
    /// and Theta = 1 is independence. Components names copulas of the same family to nest, each with a Theta at least as great.
    /// Their components follow the root's own, which Dimension counts.
    /// <list type="bullet">
    /// <item><c>Theta</c> (required): a finite number of at least 1.</item>
    /// <item><c>Dimension</c> (optional): an integer from 1 to 1048576, by default 2; with Components from 0, by default
    /// 0.</item>
    /// <item><c>Components</c> (optional): copulas of the same family, without Marginals, whose Theta is at least this
    /// one's.</item>
    /// <item><c>Marginals</c> (optional): for each component, a sampler of numbers that has a quantile function.</item>
    /// </list>
    /// </summary>
    GumbelCopula = 124,

    /// <summary>
    /// The Archimedean copula with generator -ln(1 - (1 - exp(-Theta))·exp(-t))/Theta, which favours neither tail. Theta = 0 is
    /// independence. Components names copulas of the same family to nest, each with a Theta at least as great. Their components
    /// follow the root's own, which Dimension counts.
    /// <list type="bullet">
    /// <item><c>Theta</c> (required): a finite number; below 0 only in two dimensions, without Components.</item>
    /// <item><c>Dimension</c> (optional): an integer from 1 to 1048576, by default 2; with Components from 0, by default
    /// 0.</item>
    /// <item><c>Components</c> (optional): copulas of the same family, without Marginals, whose Theta is at least this
    /// one's.</item>
    /// <item><c>Marginals</c> (optional): for each component, a sampler of numbers that has a quantile function.</item>
    /// </list>
    /// </summary>
    FrankCopula = 125,

    /// <summary>
    /// The Archimedean copula with generator 1 - (1 - exp(-t))^(1/Theta), whose high values come together. Theta = 1 is
    /// independence. Components names copulas of the same family to nest, each with a Theta at least as great. Their components
    /// follow the root's own, which Dimension counts.
    /// <list type="bullet">
    /// <item><c>Theta</c> (required): a finite number of at least 1.</item>
    /// <item><c>Dimension</c> (optional): an integer from 1 to 1048576, by default 2; with Components from 0, by default
    /// 0.</item>
    /// <item><c>Components</c> (optional): copulas of the same family, without Marginals, whose Theta is at least this
    /// one's.</item>
    /// <item><c>Marginals</c> (optional): for each component, a sampler of numbers that has a quantile function.</item>
    /// </list>
    /// </summary>
    JoeCopula = 126,

    /// <summary>
    /// The Archimedean copula with generator (1 - Theta)/(exp(t) - Theta), for weak dependence: Kendall's tau is from -0.18 to
    /// 1/3. Theta = 0 is independence. Components names copulas of the same family to nest, each with a Theta at least as great.
    /// Their components follow the root's own, which Dimension counts.
    /// <list type="bullet">
    /// <item><c>Theta</c> (required): in [-1, 1]; below 0 only in two dimensions, without Components.</item>
    /// <item><c>Dimension</c> (optional): an integer from 1 to 1048576, by default 2; with Components from 0, by default
    /// 0.</item>
    /// <item><c>Components</c> (optional): copulas of the same family, without Marginals, whose Theta is at least this
    /// one's.</item>
    /// <item><c>Marginals</c> (optional): for each component, a sampler of numbers that has a quantile function.</item>
    /// </list>
    /// </summary>
    AliMikhailHaqCopula = 127,

    /// <summary>
    /// Dependent counts: component i is Poisson with mean Rates[i]·x[i], where x is a draw from Of, usually a copula with
    /// marginals. Each count is a mixture of Poisson laws, so its variance exceeds its mean.
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler of vectors whose components are never negative.</item>
    /// <item><c>Rates</c> (required): a list, each entry a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    TPoisson = 128,

    /// <summary>
    /// A draw from one of the Components, picked with chances in proportion to Weights, or evenly without them. They are all laws
    /// of numbers, or all laws of vectors of one dimension.
    /// <list type="bullet">
    /// <item><c>Components</c> (required): one sampler or more.</item>
    /// <item><c>Weights</c> (optional): finite numbers of at least 0, not all 0.</item>
    /// </list>
    /// </summary>
    Mixture = 129,

    /// <summary>
    /// Value with probability P, and otherwise a draw from Of. If Of is a law of vectors, every component is then Value.
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler.</item>
    /// <item><c>P</c> (required): in [0, 1].</item>
    /// <item><c>Value</c> (default 0): a finite number.</item>
    /// </list>
    /// </summary>
    Inflated = 130,

    /// <summary>
    /// 1/X, where X is a draw from Of: the inverse, or inverted, law.
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler of numbers.</item>
    /// </list>
    /// </summary>
    Reciprocal = 131,

    /// <summary>
    /// exp(-X), or 1 - exp(-X) with Complement, where X is a draw from Of. A gamma Of gives Grassia's law.
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler whose values are at least 0.</item>
    /// <item><c>Complement</c> (default false): true or false.</item>
    /// </list>
    /// </summary>
    Unit = 132,

    /// <summary>
    /// A draw X from Of that is kept with probability Function(X), and otherwise drawn again. Its density is in proportion to
    /// Of's times Function.
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler of numbers.</item>
    /// <item><c>Function</c> (required): a static method that maps a value of Of to [0, 1].</item>
    /// </list>
    /// </summary>
    Weighted = 133,

    /// <summary>
    /// Baseline's quantile function at a draw from Of. A beta Of gives the beta-G family.
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler on [0, 1].</item>
    /// <item><c>Baseline</c> (required): a sampler that has a quantile function.</item>
    /// </list>
    /// </summary>
    GFamily = 134,

    /// <summary>
    /// The law with distribution function expm1(-Lambda·G)/expm1(-Lambda), G being Baseline's. Lambda = 0 gives Baseline.
    /// <list type="bullet">
    /// <item><c>Baseline</c> (required): a sampler that has a quantile function.</item>
    /// <item><c>Lambda</c> (required): a finite number.</item>
    /// </list>
    /// </summary>
    ExpG = 135,

    /// <summary>
    /// The law with distribution function (Alpha^G - 1)/(Alpha - 1), G being Baseline's. Alpha = 1 gives Baseline.
    /// <list type="bullet">
    /// <item><c>Baseline</c> (required): a sampler that has a quantile function.</item>
    /// <item><c>Alpha</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    AlphaPowerG = 136,

    /// <summary>
    /// The law with distribution function G^Shape, G being Baseline's.
    /// <list type="bullet">
    /// <item><c>Baseline</c> (required): a sampler that has a quantile function.</item>
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    ExponentiatedG = 137,

    /// <summary>
    /// The law with distribution function (1 + Eta)·G - Eta·G², G being Baseline's.
    /// <list type="bullet">
    /// <item><c>Baseline</c> (required): a sampler that has a quantile function.</item>
    /// <item><c>Eta</c> (required): in [-1, 1].</item>
    /// </list>
    /// </summary>
    TransmutedG = 138,

    /// <summary>
    /// The law with distribution function Lambda·G + (Lambda2 - Lambda)·G² + (1 - Lambda2)·G³, G being Baseline's.
    /// <list type="bullet">
    /// <item><c>Baseline</c> (required): a sampler that has a quantile function.</item>
    /// <item><c>Lambda</c> (required): in [0, 3].</item>
    /// <item><c>Lambda2</c> (required): from 0 to 3 - Lambda.</item>
    /// </list>
    /// </summary>
    CubicTransmutedG = 139,

    /// <summary>
    /// Baseline's quantile function at H(X), where X is a draw from Of. H is the distribution function of Through, or else
    /// Function, which may increase or decrease.
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler of numbers.</item>
    /// <item><c>Baseline</c> (required): a sampler that has a quantile function.</item>
    /// <item><c>Through</c> (required without Function): a continuous sampler that has a distribution function, and whose support
    /// holds Of's.</item>
    /// <item><c>Function</c> (in place of Through): a static method that maps a value of Of to [0, 1].</item>
    /// </list>
    /// </summary>
    TransformedTransformer = 140,

    /// <summary>
    /// The least of N draws from Of, where N is a draw from Number: a compound law.
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler of numbers.</item>
    /// <item><c>Number</c> (required): a discrete sampler whose values are at least 1.</item>
    /// </list>
    /// </summary>
    Minimum = 141,

    /// <summary>
    /// The greatest of N draws from Of, where N is a draw from Number: a complementary compound law.
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler of numbers.</item>
    /// <item><c>Number</c> (required): a discrete sampler whose values are at least 1.</item>
    /// </list>
    /// </summary>
    Maximum = 142,

    /// <summary>
    /// The sum of N draws from Of, where N is a draw from Number. An empty sum is 0. A Poisson Number gives a compound Poisson
    /// law.
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler of numbers.</item>
    /// <item><c>Number</c> (required): a discrete sampler whose values are at least 0.</item>
    /// </list>
    /// </summary>
    StoppedSum = 143,

    /// <summary>
    /// The pair (S, N), where N is a draw from Number, and S is the sum of N draws from Of.
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler of numbers.</item>
    /// <item><c>Number</c> (required): a discrete sampler whose values are at least 0.</item>
    /// </list>
    /// </summary>
    Episode = 144,

    /// <summary>
    /// A law on [0, 1]: Baseline's distribution function at Mu + Sigma·X, where X is a draw from Of. A part whose values are
    /// positive takes part through its logarithm.
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a continuous sampler on the whole line or on (0, ∞).</item>
    /// <item><c>Baseline</c> (required): such a sampler too, which has a distribution function.</item>
    /// <item><c>Mu</c> (default 0): a finite number.</item>
    /// <item><c>Sigma</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    CdfQuantile = 145,

    /// <summary>
    /// A draw X from Of if a draw from Baseline is below Function(X), and otherwise -X. For an odd Function the density is
    /// 2·f(x)·G(Function(x)), f being Of's density and G Baseline's distribution function.
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler that is symmetric about 0.</item>
    /// <item><c>Baseline</c> (required): a sampler that is symmetric about 0.</item>
    /// <item><c>Function</c> (required): a static method that is an odd function.</item>
    /// </list>
    /// </summary>
    SkewSymmetric = 146,

    /// <summary>
    /// Location - LeftScale·|X| or Location + RightScale·|X|, with chances in the ratio LeftScale : RightScale, where X is a draw
    /// from Of. A normal Of gives the split normal law.
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler that is symmetric about 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>LeftScale</c> (required): a finite number of at least 0.</item>
    /// <item><c>RightScale</c> (required): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    TwoPiece = 147,

    /// <summary>
    /// The law on (0, 1] whose density is in proportion to Function, which decreases and may be unbounded at 0. Cdf is in
    /// proportion to its integral from 0.
    /// <list type="bullet">
    /// <item><c>Function</c> (required): a static method that decreases on (0, 1], and is not negative.</item>
    /// <item><c>Cdf</c> (required): a static method in proportion to the integral of Function from 0.</item>
    /// </list>
    /// </summary>
    MonotoneDensity = 148,
}
