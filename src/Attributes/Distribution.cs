namespace SamplerGen;

/// <summary>The laws that a <see cref="SamplerAttribute"/> can name.</summary>
public enum Distribution
{
    /// <summary>
    /// Any number in a range, with equal chances. Max never comes out, in float either, unless it equals Min.
    /// <para>f(x) = 1/(Max - Min), for Min ≤ x &lt; Max</para>
    /// <list type="bullet">
    /// <item><c>Min</c> (default 0): a finite number.</item>
    /// <item><c>Max</c> (default 1): a finite number of at least Min.</item>
    /// </list>
    /// </summary>
    Uniform = 0,

    /// <summary>
    /// The normal law with that mean and standard deviation.
    /// <para>f(x) = exp(-(x - Mean)²/(2·StdDev²))/(StdDev·sqrt(2·π)), for every x</para>
    /// <list type="bullet">
    /// <item><c>Mean</c> (default 0): a finite number.</item>
    /// <item><c>StdDev</c> (default 1): a finite number of at least 0.</item>
    /// <item><c>P10</c> (with P90, in place of Mean and StdDev): a finite number.</item>
    /// <item><c>P90</c> (with P10, in place of Mean and StdDev): a finite number of at least P10.</item>
    /// </list>
    /// </summary>
    Normal = 1,

    /// <summary>
    /// The wait for an event that comes at a steady Rate. Scale and Mean are both 1/Rate.
    /// <para>f(x) = Rate·exp(-Rate·x), for x ≥ 0</para>
    /// <list type="bullet">
    /// <item><c>Rate</c> (default 1): a finite number greater than 0.</item>
    /// <item><c>Scale</c> (in place of Rate): a finite number of at least 0.</item>
    /// <item><c>Mean</c> (in place of Rate): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Exponential = 2,

    /// <summary>
    /// A positive amount whose mean is Shape·Scale. Rate is 1/Scale. A whole Shape gives Erlang's law, the sum of that many
    /// exponential waits.
    /// <para>f(x) = x^(Shape - 1)·exp(-x/Scale)/(Γ(Shape)·Scale^Shape), for x &gt; 0</para>
    /// <list type="bullet">
    /// <item><c>Shape</c> (required without Mean or P10): a finite number greater than 0.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// <item><c>Rate</c> (in place of Scale): a finite number greater than 0.</item>
    /// <item><c>Mean</c> (with StdDev, in place of Shape, Scale and Rate): a finite number greater than 0.</item>
    /// <item><c>StdDev</c> (with Mean, in place of Shape, Scale and Rate): a finite number greater than 0.</item>
    /// <item><c>P10</c> (with P90, in place of Shape, Scale and Rate): a finite number greater than 0.</item>
    /// <item><c>P90</c> (with P10, in place of Shape, Scale and Rate): a finite number greater than P10.</item>
    /// </list>
    /// </summary>
    Gamma = 3,

    /// <summary>
    /// The natural logarithm of a gamma variate of scale 1. It is finite where the variate itself underflows.
    /// <para>f(x) = exp(Shape·x - exp(x))/Γ(Shape), for every x</para>
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    LogGamma = 4,

    /// <summary>
    /// A proportion whose mean is Alpha/(Alpha + Beta). The greater that sum, the less it varies.
    /// <para>f(x) = x^(Alpha - 1)·(1 - x)^(Beta - 1)/B(Alpha, Beta), for 0 &lt; x &lt; 1</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Alpha</c> (required without Mean): a finite number greater than 0.</item>
    /// <item><c>Beta</c> (required without Mean): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// <item><c>Mean</c> (with StdDev, in place of Alpha and Beta): a finite number greater than 0.</item>
    /// <item><c>StdDev</c> (with Mean, in place of Alpha and Beta): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    Beta = 5,

    /// <summary>
    /// An angle about Mean, in radians. The greater Kappa is, the less it varies. It is not wrapped.
    /// <para>f(x) = exp(Kappa·cos(x - Mean))/(2·π·I(0, Kappa)), for Mean - π ≤ x ≤ Mean + π</para>
    /// <list type="bullet">
    /// <item><c>Mean</c> (default 0): a finite number.</item>
    /// <item><c>Kappa</c> (required): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    VonMises = 6,

    /// <summary>
    /// The stable law of index Alpha and skewness Beta, in the S1 parameterisation.
    /// <para>cf(t) = exp(i·Location·t - |Scale·t|^Alpha·(1 - i·Beta·sign(t)·w))</para>
    /// <para>w = -2·ln(|t|)/π if Alpha = 1, and otherwise tan(π·Alpha/2)</para>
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
    /// <para>p(k) = 1/(Max - Min + 1), for k = Min, …, Max</para>
    /// <list type="bullet">
    /// <item><c>Min</c> (default 0): an integer that fits in a long.</item>
    /// <item><c>Max</c> (required): an integer of at least Min.</item>
    /// </list>
    /// </summary>
    UniformInteger = 8,

    /// <summary>
    /// One trial. A success is true, or 1, and a failure is false, or 0.
    /// <para>p(k) = P^k·(1 - P)^(1 - k), for k = 0 or 1</para>
    /// <list type="bullet">
    /// <item><c>P</c> (required): in [0, 1].</item>
    /// </list>
    /// </summary>
    Bernoulli = 9,

    /// <summary>
    /// A weighted choice of an index from 0, or of an enum's member in declaration order.
    /// <para>p(k) = w[k]/Σ[j] w[j], for each index k</para>
    /// <para>w[j] = Weights[j], or exp(LogWeights[j])</para>
    /// <list type="bullet">
    /// <item><c>Weights</c> (required without LogWeights): finite numbers of at least 0, not all 0.</item>
    /// <item><c>LogWeights</c> (in place of Weights): finite numbers or -Infinity, not all -Infinity.</item>
    /// </list>
    /// </summary>
    Categorical = 10,

    /// <summary>
    /// The number of events in a period in which Mean are expected.
    /// <para>p(k) = Mean^k·exp(-Mean)/k!, for k = 0, 1, …</para>
    /// <list type="bullet">
    /// <item><c>Mean</c> (required): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Poisson = 11,

    /// <summary>
    /// The number of successes in Trials trials, each of which succeeds with probability P.
    /// <para>p(k) = choose(Trials, k)·P^k·(1 - P)^(Trials - k), for k = 0, …, Trials</para>
    /// <list type="bullet">
    /// <item><c>Trials</c> (required): an integer of at least 0.</item>
    /// <item><c>P</c> (required): in [0, 1].</item>
    /// </list>
    /// </summary>
    Binomial = 12,

    /// <summary>
    /// A normal vector with those means and that covariance, which may be singular.
    /// <para>X = Means + A·Y</para>
    /// <para>A is any matrix with A·A′ = Covariance, and Y is a vector of independent standard normals</para>
    /// <list type="bullet">
    /// <item><c>Means</c> (optional): a finite number for each component; all 0 if left out.</item>
    /// <item><c>Covariance</c> (required): a symmetric, positive semidefinite matrix, row after row.</item>
    /// </list>
    /// </summary>
    MultivariateNormal = 13,

    /// <summary>
    /// Uniforms in (0, 1) that depend on each other as correlated normals do. Covariance is standardised. Correlation is that of
    /// every pair of the hidden normals; Spearman is the uniforms' own, (6/π)·asin(Correlation/2).
    /// <para>X[i] = Φ(Y[i])</para>
    /// <para>Y is MultivariateNormal with means 0, variances 1 and the given correlations</para>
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
    /// A positive value whose logarithm is normal, with mean Mu and standard deviation Sigma.
    /// <para>f(x) = exp(-(ln(x) - Mu)²/(2·Sigma²))/(x·Sigma·sqrt(2·π)), for x &gt; 0</para>
    /// <list type="bullet">
    /// <item><c>Mu</c> (default 0): a finite number.</item>
    /// <item><c>Sigma</c> (default 1): a finite number of at least 0.</item>
    /// <item><c>Mean</c> (with StdDev, in place of Mu and Sigma): a finite number greater than 0.</item>
    /// <item><c>StdDev</c> (with Mean, in place of Mu and Sigma): a finite number of at least 0.</item>
    /// <item><c>P10</c> (with P90, in place of Mu and Sigma): a finite number greater than 0.</item>
    /// <item><c>P90</c> (with P10, in place of Mu and Sigma): a finite number of at least P10.</item>
    /// </list>
    /// </summary>
    LogNormal = 15,

    /// <summary>
    /// The ratio of two standard normals. Its tails are so heavy that it has no mean.
    /// <para>f(x) = 1/(π·(1 + x²)), for every x</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Cauchy = 16,

    /// <summary>
    /// An exponential variate with a random sign.
    /// <para>f(x) = exp(-|x|)/2, for every x</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Laplace = 17,

    /// <summary>
    /// The logarithm of a uniform's odds: a bell with exponential tails.
    /// <para>f(x) = exp(-x)/(1 + exp(-x))², for every x</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Logistic = 18,

    /// <summary>
    /// The limiting law of the greatest of many values with a light tail, such as normal or exponential ones.
    /// <para>f(x) = exp(-x - exp(-x)), for every x</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// <item><c>Mean</c> (with StdDev, in place of Scale): a finite number.</item>
    /// <item><c>StdDev</c> (with Mean, in place of Scale): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Gumbel = 19,

    /// <summary>
    /// The length of a standard normal 2-vector.
    /// <para>f(x) = x·exp(-x²/2), for x ≥ 0</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Rayleigh = 20,

    /// <summary>
    /// The reciprocal of a squared standard normal: the time at which a Brownian motion first reaches 1.
    /// <para>f(x) = exp(-1/(2·x))/sqrt(2·π·x³), for x &gt; 0</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Levy = 21,

    /// <summary>
    /// A lifetime whose rate of failure falls with age for a Shape below 1, is constant at 1, and rises above 1.
    /// <para>f(x) = Shape·x^(Shape - 1)·exp(-x^Shape), for x &gt; 0</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required without Mean or P10): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// <item><c>Mean</c> (with StdDev, in place of Shape and Scale): a finite number greater than 0.</item>
    /// <item><c>StdDev</c> (with Mean, in place of Shape and Scale): a finite number greater than 0.</item>
    /// <item><c>P10</c> (with P90, in place of Shape and Scale): a finite number greater than 0.</item>
    /// <item><c>P90</c> (with P10, in place of Shape and Scale): a finite number greater than P10.</item>
    /// </list>
    /// </summary>
    Weibull = 22,

    /// <summary>
    /// The limiting law of the greatest of many values with a power tail. It is the reciprocal of a Weibull variate.
    /// <para>f(x) = Shape·x^(-Shape - 1)·exp(-x^(-Shape)), for x &gt; 0</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Frechet = 23,

    /// <summary>
    /// The power law of sizes. The smaller Shape is, the heavier the tail. Max gives the truncated Pareto law.
    /// <para>f(x) = Shape·x^(-Shape - 1), for x ≥ 1</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Pareto = 24,

    /// <summary>
    /// A law between Min and Max whose density is a triangle, with its peak at Mode.
    /// <para>f(x) = 2·(x - Min)/((Max - Min)·(Mode - Min)), for Min ≤ x &lt; Mode</para>
    /// <para>f(x) = 2·(Max - x)/((Max - Min)·(Max - Mode)), for Mode &lt; x ≤ Max</para>
    /// <list type="bullet">
    /// <item><c>Min</c> (required): a finite number.</item>
    /// <item><c>Mode</c> (required): from Min to Max.</item>
    /// <item><c>Max</c> (required): a finite number of at least Min.</item>
    /// </list>
    /// </summary>
    Triangular = 25,

    /// <summary>
    /// A beta law on [Min, Max] that peaks at Mode: a smooth law for a three-point estimate.
    /// <para>f(x) = (x - Min)^a·(Max - x)^b/(B(a + 1, b + 1)·(Max - Min)^5), for Min ≤ x ≤ Max</para>
    /// <para>a = 4·(Mode - Min)/(Max - Min)</para>
    /// <para>b = 4·(Max - Mode)/(Max - Min)</para>
    /// <list type="bullet">
    /// <item><c>Min</c> (required): a finite number.</item>
    /// <item><c>Mode</c> (required): from Min to Max.</item>
    /// <item><c>Max</c> (required): a finite number of at least Min.</item>
    /// </list>
    /// </summary>
    Pert = 26,

    /// <summary>
    /// The sum of DegreesOfFreedom squared normals, which is twice a gamma variate of half that shape.
    /// <para>f(x) = x^(n/2 - 1)·exp(-x/2)/(2^(n/2)·Γ(n/2)), for x &gt; 0</para>
    /// <para>n = DegreesOfFreedom</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>DegreesOfFreedom</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    ChiSquared = 27,

    /// <summary>
    /// The square root of a chi-squared variate.
    /// <para>f(x) = x^(n - 1)·exp(-x²/2)/(2^(n/2 - 1)·Γ(n/2)), for x &gt; 0</para>
    /// <para>n = DegreesOfFreedom</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>DegreesOfFreedom</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Chi = 28,

    /// <summary>
    /// Student's t: a normal over the root of an independent chi-squared divided by its DegreesOfFreedom.
    /// <para>f(x) = (1 + x²/n)^(-(n + 1)/2)/(sqrt(n)·B(1/2, n/2)), for every x</para>
    /// <para>n = DegreesOfFreedom</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>DegreesOfFreedom</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    StudentT = 29,

    /// <summary>
    /// The ratio of two chi-squared variates, each divided by its degrees of freedom.
    /// <para>f(x) = (n/m)^(n/2)·x^(n/2 - 1)·(1 + n·x/m)^(-(n + m)/2)/B(n/2, m/2), for x &gt; 0</para>
    /// <para>n = DegreesOfFreedom</para>
    /// <para>m = DegreesOfFreedom2</para>
    /// <list type="bullet">
    /// <item><c>DegreesOfFreedom</c> (required): a finite number greater than 0.</item>
    /// <item><c>DegreesOfFreedom2</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    FisherF = 30,

    /// <summary>
    /// The sum of DegreesOfFreedom squared normals of variance 1, whose squared means add up to Noncentrality.
    /// <para>f(x) = exp(-(x + c)/2)·(x/c)^(n/4 - 1/2)·I(n/2 - 1, sqrt(c·x))/2, for x &gt; 0</para>
    /// <para>n = DegreesOfFreedom</para>
    /// <para>c = Noncentrality</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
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
    /// <para>f(x) = Σ[j ≥ 0] exp(-c)·c^j·y^(n/2 + j)·(1 - y)^(m/2)/(j!·x·B(n/2 + j, m/2)), for x &gt; 0</para>
    /// <para>y = n·x/(m + n·x)</para>
    /// <para>n = DegreesOfFreedom</para>
    /// <para>m = DegreesOfFreedom2</para>
    /// <para>c = Noncentrality/2</para>
    /// <list type="bullet">
    /// <item><c>DegreesOfFreedom</c> (required): a finite number greater than 0.</item>
    /// <item><c>DegreesOfFreedom2</c> (required): a finite number greater than 0.</item>
    /// <item><c>Noncentrality</c> (required): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    NoncentralF = 32,

    /// <summary>
    /// The reciprocal of a gamma variate of that Shape.
    /// <para>f(x) = x^(-Shape - 1)·exp(-1/x)/Γ(Shape), for x &gt; 0</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    InverseGamma = 33,

    /// <summary>
    /// The time at which a Brownian motion with drift first reaches a level. It has that Mean, and variance Mean³/Shape.
    /// <para>f(x) = sqrt(Shape/(2·π·x³))·exp(-Shape·(x - Mean)²/(2·Mean²·x)), for x &gt; 0</para>
    /// <list type="bullet">
    /// <item><c>Mean</c> (required): a finite number greater than 0.</item>
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    InverseGaussian = 34,

    /// <summary>
    /// A normal variate whose variance V is inverse Gaussian, and whose mean is Beta·V. The smaller Alpha is, the heavier the
    /// tails.
    /// <para>f(x) = Alpha·K(1, Alpha·r)·exp(sqrt(Alpha² - Beta²) + Beta·x)/(π·r), for every x</para>
    /// <para>r = sqrt(1 + x²)</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Alpha</c> (required): a finite number greater than 0.</item>
    /// <item><c>Beta</c> (default 0): less than Alpha in size.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    NormalInverseGaussian = 35,

    /// <summary>
    /// Stacy's law: a gamma variate of that Shape, raised to the power 1/Exponent.
    /// <para>f(x) = |Exponent|·x^(Shape·Exponent - 1)·exp(-x^Exponent)/Γ(Shape), for x &gt; 0</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Exponent</c> (required): a finite number other than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    GeneralizedGamma = 36,

    /// <summary>
    /// Burr's twelfth law, of sizes with a power tail. Shape2 = 1 gives LogLogistic, and Shape = 1 gives Lomax.
    /// <para>f(x) = Shape·Shape2·x^(Shape - 1)·(1 + x^Shape)^(-Shape2 - 1), for x &gt; 0</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Shape2</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Burr = 37,

    /// <summary>
    /// A positive value whose logarithm is logistic, with scale 1/Shape.
    /// <para>f(x) = Shape·x^(Shape - 1)/(1 + x^Shape)², for x &gt; 0</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    LogLogistic = 38,

    /// <summary>
    /// The generalized normal law. Shape 1 gives Laplace's law, and Shape 2 a normal law of variance 1/2.
    /// <para>f(x) = Shape·exp(-|x|^Shape)/(2·Γ(1/Shape)), for every x</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    ExponentialPower = 39,

    /// <summary>
    /// An ExponentialPower law of shape P, skewed by Lambda. Location is the mean, and Scale the standard deviation.
    /// <para>f(x) = P·s·exp(-(|y|/(1 + Lambda·sign(y)))^P)/(2·Γ(1/P)), for every x</para>
    /// <para>y = m + s·x</para>
    /// <para>m = 2·Lambda·Γ(2/P)/Γ(1/P)</para>
    /// <para>s = sqrt((1 + 3·Lambda²)·Γ(3/P)/Γ(1/P) - m²)</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// <item><c>Lambda</c> (required): in (-1, 1).</item>
    /// <item><c>P</c> (required): in [1E-50, 1E50].</item>
    /// </list>
    /// </summary>
    SkewedGeneralizedError = 40,

    /// <summary>
    /// A law with power tails, skewed by Lambda. P shapes its peak, and P·Q sets its tails. Location is the mean, and Scale the
    /// standard deviation.
    /// <para>f(x) = P·s·(1 + (|y|/(1 + Lambda·sign(y)))^P)^(-1/P - Q)/(2·B(1/P, Q)), for every x</para>
    /// <para>y = m + s·x</para>
    /// <para>m = 2·Lambda·B(2/P, Q - 1/P)/B(1/P, Q)</para>
    /// <para>s = sqrt((1 + 3·Lambda²)·B(3/P, Q - 2/P)/B(1/P, Q) - m²)</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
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
    /// A histogram. Points are the edges of its bars, and Weights are their relative heights, not their areas.
    /// <para>f(x) = Weights[i]/c, for Points[i] ≤ x &lt; Points[i + 1]</para>
    /// <para>c = Σ[j] Weights[j]·(Points[j + 1] - Points[j])</para>
    /// <list type="bullet">
    /// <item><c>Points</c> (required): two or more finite numbers in increasing order.</item>
    /// <item><c>Weights</c> (required): finite numbers of at least 0, not all 0.</item>
    /// </list>
    /// </summary>
    PiecewiseConstant = 42,

    /// <summary>
    /// A density drawn with straight lines. Weights are its relative heights at the Points.
    /// <para>f(x) = ((1 - t)·Weights[i] + t·Weights[i + 1])/c, for Points[i] ≤ x &lt; Points[i + 1]</para>
    /// <para>t = (x - Points[i])/(Points[i + 1] - Points[i])</para>
    /// <para>c = Σ[j] (Weights[j] + Weights[j + 1])·(Points[j + 1] - Points[j])/2</para>
    /// <list type="bullet">
    /// <item><c>Points</c> (required): two or more finite numbers in increasing order.</item>
    /// <item><c>Weights</c> (required): finite numbers of at least 0, not all 0.</item>
    /// </list>
    /// </summary>
    PiecewiseLinear = 43,

    /// <summary>
    /// The sum of Count uniforms.
    /// <para>f(x) = Σ[j = 0..floor(x)] (-1)^j·choose(Count, j)·(x - j)^(Count - 1)/(Count - 1)!, for 0 ≤ x ≤ Count</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Count</c> (required): an integer of at least 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    IrwinHall = 44,

    /// <summary>
    /// Tsallis's law. It is bounded below Q = 1, normal at 1, and Student's t above.
    /// <para>f(x) = (1 - x²/r²)^(1/(1 - Q))/(r·B(1/2, (2 - Q)/(1 - Q))), for |x| &lt; r, if Q &lt; 1</para>
    /// <para>f(x) = (1 + x²/r²)^(1/(1 - Q))/(r·B(1/2, (3 - Q)/(2·Q - 2))), for every x, if Q &gt; 1</para>
    /// <para>r = sqrt((3 - Q)/|1 - Q|)</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Q</c> (required): in (-Infinity, 3).</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    QGaussian = 45,

    /// <summary>
    /// The limiting law of a sum whose number of terms is geometric. Alpha is its index, and Tau skews it.
    /// <para>cf(t) = 1/(1 + Lambda·|t|^Alpha·exp(-i·π·Alpha·Tau·sign(t)/2))</para>
    /// <list type="bullet">
    /// <item><c>Alpha</c> (required): in (0, 2].</item>
    /// <item><c>Lambda</c> (default 1): a finite number of at least 0.</item>
    /// <item><c>Tau</c> (default 0): at most 1, and at most 2/Alpha - 1, in size.</item>
    /// </list>
    /// </summary>
    GeometricStable = 46,

    /// <summary>
    /// The symmetric geometric stable law. Alpha = 2 gives Laplace's law.
    /// <para>cf(t) = 1/(1 + |t|^Alpha)</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Alpha</c> (required): in (0, 2].</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Linnik = 47,

    /// <summary>
    /// The positive geometric stable law: a wait with a power tail. Alpha = 1 gives the exponential law.
    /// <para>L(s) = 1/(1 + s^Alpha), for s ≥ 0</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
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
    /// <para>cf(t) = 1/(1 + |Sigma·t|^Alpha·(1 - i·Beta·sign(t)·w) - i·Mu·t)</para>
    /// <para>w = -2·ln(|t|)/π if Alpha = 1, and otherwise tan(π·Alpha/2)</para>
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
    /// <para>f(x) = x·exp(-(x² + Nu²)/(2·Sigma²))·I(0, Nu·x/Sigma²)/Sigma², for x ≥ 0</para>
    /// <list type="bullet">
    /// <item><c>Nu</c> (required): a finite number of at least 0.</item>
    /// <item><c>Sigma</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Rice = 50,

    /// <summary>
    /// The root mean square of Shape independent Rice variates, where Shape may be fractional. Shape 1 gives Rice's law.
    /// <para>f(x) = c·Nu·(x/Nu)^Shape·exp(-c·(x² + Nu²)/2)·I(Shape - 1, c·Nu·x), for x &gt; 0</para>
    /// <para>c = Shape/Sigma²</para>
    /// <list type="bullet">
    /// <item><c>Nu</c> (required): a finite number of at least 0.</item>
    /// <item><c>Sigma</c> (default 1): a finite number of at least 0.</item>
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    RiceNorton = 51,

    /// <summary>
    /// The length of a normal 2-vector, whose components may be correlated.
    /// <para>X = sqrt(Y[0]² + Y[1]²)</para>
    /// <para>Y is MultivariateNormal with those Means and that Covariance</para>
    /// <list type="bullet">
    /// <item><c>Means</c> (optional): a finite number for each component; all 0 if left out.</item>
    /// <item><c>Covariance</c> (required): a symmetric, positive semidefinite matrix, row after row.</item>
    /// </list>
    /// </summary>
    Beckmann = 52,

    /// <summary>
    /// A uniform raised to the power 1/Shape.
    /// <para>f(x) = Shape·x^(Shape - 1), for 0 &lt; x ≤ 1</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Power = 53,

    /// <summary>
    /// The law whose survival function is Weibull's raised to the power Beta.
    /// <para>f(x) = Beta·Shape·Rate·(Rate·x)^(Shape - 1)·exp(-Beta·(Rate·x)^Shape), for x &gt; 0</para>
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Rate</c> (required): a finite number greater than 0.</item>
    /// <item><c>Beta</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    LehmannWeibull = 54,

    /// <summary>
    /// A uniform whose odds, x/(1 - x), are multiplied by Alpha.
    /// <para>f(x) = Alpha/(Alpha + (1 - Alpha)·x)², for 0 ≤ x ≤ 1</para>
    /// <list type="bullet">
    /// <item><c>Alpha</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    MarshallOlkin = 55,

    /// <summary>
    /// Pareto's law, moved so that it starts at 0.
    /// <para>f(x) = Shape·(1 + x)^(-Shape - 1), for x ≥ 0</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Lomax = 56,

    /// <summary>
    /// A Lomax variate of that Shape, raised to the power 1/Exponent.
    /// <para>f(x) = Shape·|Exponent|·x^(Exponent - 1)·(1 + x^Exponent)^(-Shape - 1), for x &gt; 0</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Exponent</c> (required): a finite number other than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    PowerLomax = 57,

    /// <summary>
    /// A law of proportions and bounded lifetimes, which is J-shaped for a Shape below 1.
    /// <para>f(x) = 2·Shape·(1 - x)·(x·(2 - x))^(Shape - 1), for 0 &lt; x ≤ 1</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    ToppLeone = 58,

    /// <summary>
    /// The limiting law of the excess over a high threshold. A positive Xi gives a power tail, and Xi = 0 the exponential law.
    /// <para>f(x) = (1 + Xi·x)^(-1/Xi - 1), for x ≥ 0, and x &lt; -1/Xi if Xi is negative</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Xi</c> (required): a finite number.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    GeneralizedPareto = 59,

    /// <summary>
    /// A ratio of powers of two independent gamma variates.
    /// <para>X = G(Shape)^(1/Nu)/G(Shape2)^(Exponent/Nu)</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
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
    /// A mixture of two gamma laws of rate Theta, whose shapes are Alpha and Alpha + 2.
    /// <para>f(x) = Theta^(Alpha + 1)·x^(Alpha - 1)·exp(-Theta·x)·b/((Theta + Beta)·Γ(Alpha)), for x &gt; 0</para>
    /// <para>b = 1 + Beta·Theta·x²/(Alpha·(Alpha + 1))</para>
    /// <list type="bullet">
    /// <item><c>Alpha</c> (required): a finite number greater than 0.</item>
    /// <item><c>Beta</c> (required): a finite number of at least 0.</item>
    /// <item><c>Theta</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    ExtendedXGamma = 61,

    /// <summary>
    /// A normal law that leans to the right for a positive Alpha, and to the left for a negative one.
    /// <para>f(x) = 2·φ(x)·Φ(Alpha·x), for every x</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Alpha</c> (required): a finite number.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    SkewNormal = 62,

    /// <summary>
    /// The skew normal law with a second parameter of shape. Xi = 0 gives SkewNormal.
    /// <para>f(x) = φ(x)·Φ(Lambda·x + Xi)/Φ(Xi/sqrt(1 + Lambda²)), for every x</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Lambda</c> (required): a finite number.</item>
    /// <item><c>Xi</c> (required): a finite number.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    ExtendedSkewNormal = 63,

    /// <summary>
    /// A positive value whose logarithm is ExtendedSkewNormal, with Xi equal to Lambda, location Mu and scale Sigma.
    /// <para>f(x) = φ(z)·Φ(Lambda·z + Lambda)/(x·Sigma·Φ(Lambda/sqrt(1 + Lambda²))), for x &gt; 0</para>
    /// <para>z = (ln(x) - Mu)/Sigma</para>
    /// <list type="bullet">
    /// <item><c>Lambda</c> (required): a finite number.</item>
    /// <item><c>Mu</c> (default 0): a finite number.</item>
    /// <item><c>Sigma</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    LogSkewNormal = 64,

    /// <summary>
    /// An ExponentialPower law of variance 1, stretched by LeftScale below Location and by RightScale above it.
    /// <para>f(x) = Shape·exp(-(|x - Location|/(c·s))^Shape)/(c·(LeftScale + RightScale)·Γ(1/Shape)), for every x</para>
    /// <para>s = LeftScale if x &lt; Location, and otherwise RightScale</para>
    /// <para>c = sqrt(Γ(1/Shape)/Γ(3/Shape))</para>
    /// <list type="bullet">
    /// <item><c>Shape</c> (required): in [1E-50, 1E50].</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>LeftScale</c> (required): a finite number of at least 0.</item>
    /// <item><c>RightScale</c> (required): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    AsymmetricGeneralizedGaussian = 65,

    /// <summary>
    /// Two normal tails, joined at 0.
    /// <para>f(x) = φ((|x| + Offset)/Sigma)/(2·Sigma·Φ(-Offset/Sigma)), for every x</para>
    /// <list type="bullet">
    /// <item><c>Offset</c> (required): a finite number.</item>
    /// <item><c>Sigma</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    OffsetSymmetricGaussian = 66,

    /// <summary>
    /// A beta variate with probability Theta, and otherwise a variate whose density is a straight line, tilted by Nu.
    /// <para>f(x) = Theta·b + 2·(1 - Theta)·(Nu·x + (1 - Nu)·(1 - x)), for 0 &lt; x &lt; 1</para>
    /// <para>b = x^(Alpha - 1)·(1 - x)^(Beta - 1)/B(Alpha, Beta)</para>
    /// <list type="bullet">
    /// <item><c>Alpha</c> (required): a finite number greater than 0.</item>
    /// <item><c>Beta</c> (required): a finite number greater than 0.</item>
    /// <item><c>Theta</c> (required): in [0, 1].</item>
    /// <item><c>Nu</c> (required): in [0, 1].</item>
    /// </list>
    /// </summary>
    TiltedBeta = 67,

    /// <summary>
    /// A lifetime that mixes an exponential law with a gamma law of shape 2, both of rate Theta.
    /// <para>f(x) = Theta²·(1 + x)·exp(-Theta·x)/(1 + Theta), for x ≥ 0</para>
    /// <list type="bullet">
    /// <item><c>Theta</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    Lindley = 68,

    /// <summary>
    /// A proportion: Y/(1 + Y) for a Lindley variate Y.
    /// <para>f(x) = Theta²·exp(-Theta·x/(1 - x))/((1 + Theta)·(1 - x)³), for 0 ≤ x &lt; 1</para>
    /// <list type="bullet">
    /// <item><c>Theta</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    UnitLindley = 69,

    /// <summary>
    /// The reciprocal of an exponential variate.
    /// <para>f(x) = exp(-1/x)/x², for x &gt; 0</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    InverseExponential = 70,

    /// <summary>
    /// The right half of the biweight kernel.
    /// <para>f(x) = 15·(1 - x²)²/8, for 0 ≤ x ≤ 1</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Biweight = 71,

    /// <summary>
    /// The least of N exponentials of that Rate, where N is Poisson with mean Lambda, given that it is not 0.
    /// <para>f(x) = Lambda·Rate·exp(-Rate·x - Lambda·(1 - exp(-Rate·x)))/(1 - exp(-Lambda)), for x ≥ 0</para>
    /// <list type="bullet">
    /// <item><c>Rate</c> (required): a finite number greater than 0.</item>
    /// <item><c>Lambda</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    ExponentialPoisson = 72,

    /// <summary>
    /// The greatest of N exponentials of that Rate, where N is Poisson with mean Lambda, given that it is not 0.
    /// <para>f(x) = Lambda·Rate·exp(-Rate·x - Lambda·exp(-Rate·x))/(1 - exp(-Lambda)), for x ≥ 0</para>
    /// <list type="bullet">
    /// <item><c>Rate</c> (required): a finite number greater than 0.</item>
    /// <item><c>Lambda</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    PoissonExponential = 73,

    /// <summary>
    /// A fixed number, meant as a part of a mixture. A whole Value may be returned as an integer.
    /// <para>X = Value</para>
    /// <list type="bullet">
    /// <item><c>Value</c> (required): a finite number.</item>
    /// </list>
    /// </summary>
    Constant = 74,

    /// <summary>
    /// The number of failures before the first success, from 0, in trials that each succeed with probability P.
    /// <para>p(k) = P·(1 - P)^k, for k = 0, 1, …</para>
    /// <list type="bullet">
    /// <item><c>P</c> (required): in (0, 1].</item>
    /// </list>
    /// </summary>
    Geometric = 75,

    /// <summary>
    /// The number of failures before the first success, or Count if that is less. Each trial succeeds with probability P.
    /// <para>p(k) = P·(1 - P)^k, for k = 0, …, Count - 1</para>
    /// <para>p(k) = (1 - P)^Count, for k = Count</para>
    /// <list type="bullet">
    /// <item><c>P</c> (required): in [0, 1].</item>
    /// <item><c>Count</c> (required): an integer of at least 0.</item>
    /// </list>
    /// </summary>
    BoundedGeometric = 76,

    /// <summary>
    /// The number of failures before Successes successes, in trials that each succeed with probability P. Successes may be
    /// fractional.
    /// <para>p(k) = Γ(Successes + k)·P^Successes·(1 - P)^k/(Γ(Successes)·k!), for k = 0, 1, …</para>
    /// <list type="bullet">
    /// <item><c>Successes</c> (required without Mean): a finite number of at least 0.</item>
    /// <item><c>P</c> (required without Mean): in (0, 1].</item>
    /// <item><c>Mean</c> (with StdDev, in place of Successes and P): a finite number greater than 0.</item>
    /// <item><c>StdDev</c> (with Mean, in place of Successes and P): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    NegativeBinomial = 77,

    /// <summary>
    /// The number of marked balls among Draws that are taken, without replacement, from Population balls of which Marked are
    /// marked.
    /// <para>p(k) = choose(Marked, k)·choose(Population - Marked, Draws - k)/c, for k = 0, …, Draws</para>
    /// <para>c = choose(Population, Draws)</para>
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
    /// <para>p(k) = c·∫[0..1] (1 - t^(Odds/d))^k·(1 - t^(1/d))^(Draws - k) dt, for k = 0, …, Draws</para>
    /// <para>c = choose(Marked, k)·choose(Population - Marked, Draws - k)</para>
    /// <para>d = Odds·(Marked - k) + Population - Marked - (Draws - k)</para>
    /// <list type="bullet">
    /// <item><c>Population</c> (required): an integer of at least 0.</item>
    /// <item><c>Marked</c> (required): an integer from 0 to Population.</item>
    /// <item><c>Draws</c> (required): an integer from 0 to Population.</item>
    /// <item><c>Odds</c> (required): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    WalleniusHypergeometric = 79,

    /// <summary>
    /// The number of marked balls that are taken from an urn, given that Draws are taken in all. Balls are taken independently, a
    /// marked one at Odds times the odds of another.
    /// <para>p(k) = choose(Marked, k)·choose(Population - Marked, Draws - k)·Odds^k/c, for k = 0, …, Draws</para>
    /// <para>c = Σ[j = 0..Draws] choose(Marked, j)·choose(Population - Marked, Draws - j)·Odds^j</para>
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
    /// <para>p(k) = choose(Trials, k)·B(Alpha + k, Beta + Trials - k)/B(Alpha, Beta), for k = 0, …, Trials</para>
    /// <list type="bullet">
    /// <item><c>Trials</c> (required): an integer of at least 0.</item>
    /// <item><c>Alpha</c> (required): a finite number greater than 0.</item>
    /// <item><c>Beta</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    BetaBinomial = 81,

    /// <summary>
    /// The number of successes in Trials trials that share one chance of success, drawn from TiltedBeta(Alpha, Beta, Theta, Nu).
    /// <para>p(k) = Theta·b + 2·(1 - Theta)·s/((Trials + 1)·(Trials + 2)), for k = 0, …, Trials</para>
    /// <para>b = choose(Trials, k)·B(Alpha + k, Beta + Trials - k)/B(Alpha, Beta)</para>
    /// <para>s = Nu·(k + 1) + (1 - Nu)·(Trials - k + 1)</para>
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
    /// A rank from 1 to Count, whose chance follows a power law. Exponent may be 0 or negative.
    /// <para>p(k) = k^(-Exponent)/Σ[j = 1..Count] j^(-Exponent), for k = 1, …, Count</para>
    /// <list type="bullet">
    /// <item><c>Exponent</c> (required): a finite number.</item>
    /// <item><c>Count</c> (required): an integer of at least 1.</item>
    /// </list>
    /// </summary>
    Zipf = 83,

    /// <summary>
    /// Zipf's law with no greatest rank. Its mean is infinite unless Exponent exceeds 2.
    /// <para>p(k) = k^(-Exponent)/ζ(Exponent), for k = 1, 2, …</para>
    /// <list type="bullet">
    /// <item><c>Exponent</c> (required): in (1, Infinity).</item>
    /// </list>
    /// </summary>
    Zeta = 84,

    /// <summary>
    /// Fisher's logarithmic series, a count from 1. At P = 0 it is 1.
    /// <para>p(k) = -P^k/(k·ln(1 - P)), for k = 1, 2, …</para>
    /// <list type="bullet">
    /// <item><c>P</c> (required): in [0, 1).</item>
    /// </list>
    /// </summary>
    Logarithmic = 85,

    /// <summary>
    /// A count that varies less than Poisson's for a Nu above 1, and more below 1. Nu = 1 gives Poisson's law, and Nu = 0 the
    /// geometric.
    /// <para>p(k) = Lambda^k/(c·(k!)^Nu), for k = 0, 1, …</para>
    /// <para>c = Σ[j ≥ 0] Lambda^j/(j!)^Nu</para>
    /// <list type="bullet">
    /// <item><c>Lambda</c> (required): a finite number of at least 0.</item>
    /// <item><c>Nu</c> (required): in [0, 1000000], large enough that Lambda^(1/Nu) is below 1e290, and at least 1e-290 unless
    /// Lambda is below 1.</item>
    /// </list>
    /// </summary>
    ConwayMaxwellPoisson = 86,

    /// <summary>
    /// A Poisson count of mean Lambda, given that it is not 0. At Lambda = 0 it is 1.
    /// <para>p(k) = Lambda^k/(k!·(exp(Lambda) - 1)), for k = 1, 2, …</para>
    /// <list type="bullet">
    /// <item><c>Lambda</c> (required): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    ZeroTruncatedPoisson = 87,

    /// <summary>
    /// The normal law's counterpart on the integers. At Sigma = 0 it is the integer nearest Mu.
    /// <para>p(k) = exp(-(k - Mu)²/(2·Sigma²))/c, for every integer k</para>
    /// <para>c = Σ[j = -∞..∞] exp(-(j - Mu)²/(2·Sigma²))</para>
    /// <list type="bullet">
    /// <item><c>Mu</c> (default 0): a finite number.</item>
    /// <item><c>Sigma</c> (required): in [0, 1E300].</item>
    /// </list>
    /// </summary>
    DiscreteGaussian = 88,

    /// <summary>
    /// Laplace's law on the integers: the difference of two geometric counts.
    /// <para>p(k) = tanh(1/(2·Scale))·exp(-|k|/Scale), for every integer k</para>
    /// <list type="bullet">
    /// <item><c>Scale</c> (required): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    DiscreteLaplace = 89,

    /// <summary>
    /// An integer from 0 to Max whose number of digits in Base is uniform, 0 having none. Those with the same number of digits
    /// are equally likely.
    /// <para>p(k) = 1/(n + 1), for k = 0</para>
    /// <para>p(k) = 1/((n + 1)·(min(Base^d, Max + 1) - Base^(d - 1))), for k = 1, …, Max</para>
    /// <para>d and n are the numbers of digits of k and of Max</para>
    /// <list type="bullet">
    /// <item><c>Max</c> (required): an integer of at least 0.</item>
    /// <item><c>Base</c> (default 2): an integer of at least 2.</item>
    /// </list>
    /// </summary>
    LogUniformInteger = 90,

    /// <summary>
    /// The sum of Poisson(Beta·(exp(Alpha) - 1)) draws from ZeroTruncatedPoisson(Alpha), which is NeymanTypeA(Beta·exp(Alpha),
    /// Alpha). Beta = 1 gives the Bell distribution.
    /// <para>p(k) = exp(-Beta·exp(Alpha))·(Alpha^k/k!)·Σ[j ≥ 0] j^k·Beta^j/j!, for k = 0, 1, …</para>
    /// <list type="bullet">
    /// <item><c>Alpha</c> (required): a finite number of at least 0.</item>
    /// <item><c>Beta</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    BellTouchard = 91,

    /// <summary>
    /// The number of members in Poisson(Delta) clusters that each have Poisson(Tau) members.
    /// <para>p(k) = exp(-Delta)·(Tau^k/k!)·Σ[j ≥ 0] j^k·(Delta·exp(-Tau))^j/j!, for k = 0, 1, …</para>
    /// <list type="bullet">
    /// <item><c>Delta</c> (required): a finite number of at least 0.</item>
    /// <item><c>Tau</c> (required): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    NeymanTypeA = 92,

    /// <summary>
    /// A count from 1 with a power tail. At Delta = 0 it is the trial of the first success, and from Delta = 1 up its mean is
    /// infinite.
    /// <para>F(k) = 1 - (1 - k·Delta·ln(1 - P))^(-1/Delta), for k = 1, 2, …</para>
    /// <list type="bullet">
    /// <item><c>Delta</c> (required): a finite number of at least 0.</item>
    /// <item><c>P</c> (required): in (0, 1].</item>
    /// </list>
    /// </summary>
    DiscretePareto = 93,

    /// <summary>
    /// The trial, from 1, of the first success, when the chance of success falls with each trial. Its mean is infinite unless
    /// Alpha exceeds 1.
    /// <para>p(k) = (Alpha/(Nu + k))·Π[j = 1..k - 1] (1 - Alpha/(Nu + j)), for k = 1, 2, …</para>
    /// <list type="bullet">
    /// <item><c>Alpha</c> (required): greater than 0 and at most Nu + 1.</item>
    /// <item><c>Nu</c> (default 0): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    Sibuya = 94,

    /// <summary>
    /// The number of rounds that fail before one succeeds. A round is Count trials of probability P that must all succeed.
    /// <para>p(k) = P^Count·(1 - P^Count)^k, for k = 0, 1, …</para>
    /// <list type="bullet">
    /// <item><c>P</c> (required): in (0, 1].</item>
    /// <item><c>Count</c> (required): an integer of at least 0.</item>
    /// </list>
    /// </summary>
    Himanshu = 95,

    /// <summary>
    /// Where a walk over 1, 2, … stops, if it goes on from k with probability Function(k).
    /// <para>p(k) = (1 - Function(k))·Π[j = 1..k - 1] Function(j), for k = 1, 2, …</para>
    /// <list type="bullet">
    /// <item><c>Function</c> (required): a static method that gives a probability for each k from 1.</item>
    /// </list>
    /// </summary>
    GeneralizedGeometric = 96,

    /// <summary>
    /// A positive vector whose logarithms are normal. Means and Covariance are those of the logarithms.
    /// <para>X[i] = exp(Y[i])</para>
    /// <para>Y is MultivariateNormal with those Means and that Covariance</para>
    /// <list type="bullet">
    /// <item><c>Means</c> (optional): a finite number for each component; all 0 if left out.</item>
    /// <item><c>Covariance</c> (required): a symmetric, positive semidefinite matrix, row after row.</item>
    /// </list>
    /// </summary>
    LogMultivariateNormal = 97,

    /// <summary>
    /// The standard complex normal law: independent real and imaginary parts, each of variance 1/2.
    /// <para>f(x) = exp(-x[0]² - x[1]²)/π, for every x</para>
    /// </summary>
    ComplexNormal = 98,

    /// <summary>
    /// Student's t in several dimensions. Covariance is the scale matrix: above 2 degrees of freedom, the covariance is
    /// DegreesOfFreedom/(DegreesOfFreedom - 2) times it.
    /// <para>X = Means + Y/sqrt(2·G(n/2)/n)</para>
    /// <para>Y is MultivariateNormal with means 0 and that Covariance</para>
    /// <para>n = DegreesOfFreedom</para>
    /// <list type="bullet">
    /// <item><c>Means</c> (optional): a finite number for each component; all 0 if left out.</item>
    /// <item><c>Covariance</c> (required): a symmetric, positive semidefinite matrix, row after row.</item>
    /// <item><c>DegreesOfFreedom</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    MultivariateT = 99,

    /// <summary>
    /// A symmetric geometric stable vector. Alpha = 2 is the multivariate Laplace law.
    /// <para>cf(t) = 1/(1 + (t′·Covariance·t/2)^(Alpha/2))</para>
    /// <list type="bullet">
    /// <item><c>Covariance</c> (required): a symmetric, positive semidefinite matrix, row after row.</item>
    /// <item><c>Alpha</c> (required): in (0, 2].</item>
    /// </list>
    /// </summary>
    MultivariateLinnik = 100,

    /// <summary>
    /// Shares of a whole, whose means are in proportion to Alphas. The greater the Alphas, the less the shares vary.
    /// <para>f(x) = Γ(s)·Π[i] x[i]^(Alphas[i] - 1)/Γ(Alphas[i]), for positive x[i] that sum to 1</para>
    /// <para>s = Σ[i] Alphas[i]</para>
    /// <list type="bullet">
    /// <item><c>Alphas</c> (required): a list, each entry a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    Dirichlet = 101,

    /// <summary>
    /// Dimension numbers of at least 0 that add up to Sum, with every such partition equally likely.
    /// <para>f(x) = (Dimension - 1)!/Sum^(Dimension - 1), for x[i] ≥ 0 that add up to Sum</para>
    /// <list type="bullet">
    /// <item><c>Dimension</c> (optional): an integer from 1 to 1048576; it may be left out if the result is a tuple or a
    /// struct.</item>
    /// <item><c>Sum</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    UniformSum = 102,

    /// <summary>
    /// How often each category comes up in Trials independent picks, with chances in proportion to the weights.
    /// <para>p(k) = Trials!·Π[i] (Weights[i]/s)^k[i]/k[i]!, for counts k[i] that sum to Trials</para>
    /// <para>s = Σ[j] Weights[j]</para>
    /// <list type="bullet">
    /// <item><c>Trials</c> (required): an integer of at least 0.</item>
    /// <item><c>Weights</c> (required): finite numbers of at least 0, not all 0.</item>
    /// </list>
    /// </summary>
    Multinomial = 103,

    /// <summary>
    /// How many balls of each colour are among Draws taken without replacement, from an urn that has Counts of each.
    /// <para>p(k) = (1/choose(n, Draws))·Π[i] choose(Counts[i], k[i]), for counts k[i] that sum to Draws</para>
    /// <para>n = Σ[i] Counts[i]</para>
    /// <list type="bullet">
    /// <item><c>Counts</c> (required): a list, each entry an integer from 0 to 2147483647.</item>
    /// <item><c>Draws</c> (required): an integer from 0 to the sum of Counts.</item>
    /// </list>
    /// </summary>
    MultivariateHypergeometric = 104,

    /// <summary>
    /// How many balls of each colour are among Draws taken one by one from an urn that has Counts of each, when a ball's chance
    /// of being next is in proportion to its colour's weight.
    /// <para>p(k) = c·∫[0..1] Π[i] (1 - t^(Weights[i]/d))^k[i] dt, for counts k[i] that sum to Draws</para>
    /// <para>c = Π[i] choose(Counts[i], k[i])</para>
    /// <para>d = Σ[i] Weights[i]·(Counts[i] - k[i])</para>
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
    /// <para>p(k) = (1/c)·Π[i] choose(Counts[i], k[i])·Weights[i]^k[i], for counts k[i] that sum to Draws</para>
    /// <para>c is the sum of that product over all such k</para>
    /// <list type="bullet">
    /// <item><c>Counts</c> (required): a list, each entry an integer from 0 to 2147483647.</item>
    /// <item><c>Weights</c> (required): finite numbers of at least 0, not all 0.</item>
    /// <item><c>Draws</c> (required): an integer from 0 to the number of balls whose weight is not 0.</item>
    /// </list>
    /// </summary>
    MultivariateFisher = 106,

    /// <summary>
    /// A uniform point on the sphere of that Radius about the origin: a direction, if Radius is 1.
    /// <para>X = Radius·Y/|Y|</para>
    /// <para>Y is a vector of Dimension independent standard normals</para>
    /// <list type="bullet">
    /// <item><c>Dimension</c> (optional): an integer from 1 to 1048576; it may be left out if the result is a tuple or a
    /// struct.</item>
    /// <item><c>Radius</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    OnSphere = 107,

    /// <summary>
    /// A uniform point in the ball of that Radius about the origin; in two dimensions, the disc. InnerRadius makes it a shell or
    /// a ring, which may have no width.
    /// <para>f(x) = Γ(n/2 + 1)/(π^(n/2)·(Radius^n - InnerRadius^n)), for InnerRadius ≤ |x| ≤ Radius</para>
    /// <para>n = Dimension</para>
    /// <list type="bullet">
    /// <item><c>Dimension</c> (optional): an integer from 1 to 1048576; it may be left out if the result is a tuple or a
    /// struct.</item>
    /// <item><c>Radius</c> (default 1): a finite number of at least 0.</item>
    /// <item><c>InnerRadius</c> (default 0): from 0 to Radius.</item>
    /// </list>
    /// </summary>
    InBall = 108,

    /// <summary>
    /// A uniform point in the segment, triangle, tetrahedron or higher simplex whose vertices Points lists, Dimension numbers
    /// each.
    /// <para>X = Σ[j] W[j]·v[j]</para>
    /// <para>v[j] is vertex j, and W is Dirichlet with all its Alphas 1</para>
    /// <list type="bullet">
    /// <item><c>Points</c> (required): finite numbers: from 1 to Dimension + 1 vertices.</item>
    /// <item><c>Dimension</c> (optional): an integer from 1 to 1048576; it may be left out if the result is a tuple or a
    /// struct.</item>
    /// </list>
    /// </summary>
    InSimplex = 109,

    /// <summary>
    /// A uniform point in a box whose sides are parallel to the axes. Points is the least corner, and then the greatest.
    /// <para>f(x) = 1/Π[i] (Points[n + i] - Points[i]), for x[i] between Points[i] and Points[n + i]</para>
    /// <para>n is the number of components</para>
    /// <list type="bullet">
    /// <item><c>Points</c> (required): finite numbers: the least corner, then the greatest.</item>
    /// </list>
    /// </summary>
    InBox = 110,

    /// <summary>
    /// A unit vector about the direction Means, which may have any length above 0. The greater Kappa is, the less it varies.
    /// Kappa = 0 is uniform.
    /// <para>f(x) = Kappa^(n/2 - 1)·exp(Kappa·cos(θ))/((2·π)^(n/2)·I(n/2 - 1, Kappa)), for |x| = 1</para>
    /// <para>θ is the angle between x and Means, and n is the number of components</para>
    /// <list type="bullet">
    /// <item><c>Means</c> (required): finite numbers, not all 0.</item>
    /// <item><c>Kappa</c> (required): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    VonMisesFisher = 111,

    /// <summary>
    /// The pair (x, t), where t is gamma with that Shape and Rate, and x is normal with that Mean and variance 1/(Lambda·t). It
    /// is the conjugate prior of a normal law's mean and precision.
    /// <para>f(x, t) = c·t^(Shape - 1/2)·exp(-Rate·t - Lambda·t·(x - Mean)²/2), for every x, and t &gt; 0</para>
    /// <para>c = Rate^Shape·sqrt(Lambda/(2·π))/Γ(Shape)</para>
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
    /// <para>f(x) = det(x)^((v - n - 1)/2)·exp(-trace(S⁻¹·x)/2)/(c·det(S)^(v/2)), for positive definite x</para>
    /// <para>c = 2^(v·n/2)·π^(n·(n - 1)/4)·Π[j = 0..n - 1] Γ((v - j)/2)</para>
    /// <para>S = Covariance, which has n rows; if it is singular, there is no density</para>
    /// <para>v = DegreesOfFreedom</para>
    /// <list type="bullet">
    /// <item><c>Covariance</c> (required): a symmetric, positive semidefinite matrix, row after row.</item>
    /// <item><c>DegreesOfFreedom</c> (required): greater than the number of rows less 1, and at most 1e100.</item>
    /// </list>
    /// </summary>
    Wishart = 113,

    /// <summary>
    /// A symmetric n×n matrix, row after row, whose inverse is Wishart with the inverse of Covariance as its scale. Its mean is
    /// Covariance/(DegreesOfFreedom - n - 1), where that divisor is positive.
    /// <para>f(x) = det(S)^(v/2)·det(x)^(-(v + n + 1)/2)·exp(-trace(S·x⁻¹)/2)/c, for positive definite x</para>
    /// <para>c = 2^(v·n/2)·π^(n·(n - 1)/4)·Π[j = 0..n - 1] Γ((v - j)/2)</para>
    /// <para>S = Covariance; if it is singular, there is no density</para>
    /// <para>v = DegreesOfFreedom</para>
    /// <list type="bullet">
    /// <item><c>Covariance</c> (required): a symmetric, positive semidefinite matrix, row after row.</item>
    /// <item><c>DegreesOfFreedom</c> (required): greater than the number of rows less 1, and at most 1e100.</item>
    /// </list>
    /// </summary>
    InverseWishart = 114,

    /// <summary>
    /// A normal matrix, row after row, with Covariance among its rows and Covariance2 among its columns: entries (i, j) and (k,
    /// l) have covariance Covariance[i, k]·Covariance2[j, l].
    /// <para>X = Means + A·Y·D′</para>
    /// <para>A and D are any matrices with A·A′ = Covariance and D·D′ = Covariance2</para>
    /// <para>Y is a matrix of independent standard normals</para>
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
    /// <para>X[i] = Y[i]/Σ[j] Y[j]</para>
    /// <para>Y[i] = (w[i]/G(1))^(1/Temperature), with a new draw of G for each i</para>
    /// <para>w[i] = Weights[i], or exp(LogWeights[i])</para>
    /// <list type="bullet">
    /// <item><c>Weights</c> (required without LogWeights): finite numbers of at least 0, not all 0.</item>
    /// <item><c>LogWeights</c> (in place of Weights): finite numbers or -Infinity, not all -Infinity.</item>
    /// <item><c>Temperature</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    GumbelSoftmax = 116,

    /// <summary>
    /// Count distinct indices from 0, picked one after another with chances in proportion to the weights not yet picked.
    /// <para>p(k) = Π[i] w[k[i]]/(s - w[k[0]] - … - w[k[i - 1]]), for Count distinct indices k[i]</para>
    /// <para>s = Σ[j] w[j]</para>
    /// <para>w[j] = Weights[j], or exp(LogWeights[j])</para>
    /// <list type="bullet">
    /// <item><c>Weights</c> (required without LogWeights): finite numbers of at least 0, not all 0.</item>
    /// <item><c>LogWeights</c> (in place of Weights): finite numbers or -Infinity, not all -Infinity.</item>
    /// <item><c>Count</c> (required): an integer from 1 to the number of weights that are not 0.</item>
    /// </list>
    /// </summary>
    GumbelTopK = 117,

    /// <summary>
    /// Bits, with some of them flipped. Alpha or Number decides how many, and every set of that many positions is equally likely.
    /// <para>p(x) = q/choose(n, d), for an x that differs from Bits in d of its n positions</para>
    /// <para>q = p_Number(d), or Alpha^d/Σ[j = 0..n] Alpha^j</para>
    /// <list type="bullet">
    /// <item><c>Bits</c> (required): a list, each entry an integer from 0 to 1.</item>
    /// <item><c>Alpha</c> (required without Number): a finite number of at least 0.</item>
    /// <item><c>Number</c> (in place of Alpha): a sampler of integers from 0 to the number of bits.</item>
    /// </list>
    /// </summary>
    BitFlips = 118,

    /// <summary>
    /// Independent uniforms in (0, 1): the product copula.
    /// <para>C(u) = Π[i] u[i]</para>
    /// <list type="bullet">
    /// <item><c>Dimension</c> (default 2): an integer from 1 to 1048576.</item>
    /// <item><c>Marginals</c> (optional): for each component, a sampler of numbers that has a quantile function.</item>
    /// </list>
    /// </summary>
    IndependenceCopula = 119,

    /// <summary>
    /// The same uniform in every component: the Fréchet–Hoeffding upper bound. Marginals rise and fall together.
    /// <para>C(u) = min(u[0], u[1], …)</para>
    /// <list type="bullet">
    /// <item><c>Dimension</c> (default 2): an integer from 1 to 1048576.</item>
    /// <item><c>Marginals</c> (optional): for each component, a sampler of numbers that has a quantile function.</item>
    /// </list>
    /// </summary>
    ComonotoneCopula = 120,

    /// <summary>
    /// The pair (U, 1 - U): the Fréchet–Hoeffding lower bound. One marginal falls as the other rises.
    /// <para>C(u) = max(u[0] + u[1] - 1, 0)</para>
    /// <list type="bullet">
    /// <item><c>Marginals</c> (optional): for each component, a sampler of numbers that has a quantile function.</item>
    /// </list>
    /// </summary>
    CountermonotoneCopula = 121,

    /// <summary>
    /// Uniforms in (0, 1) that depend on each other as the components of a multivariate t do, so that extremes come together.
    /// Covariance is standardised. Correlation is that of every pair of the hidden normals.
    /// <para>X[i] = F_StudentT(Y[i]/sqrt(2·G(n/2)/n)), with one draw of G for all i</para>
    /// <para>Y is MultivariateNormal with means 0, variances 1 and the given correlations</para>
    /// <para>n = DegreesOfFreedom, which is that of StudentT too</para>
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
    /// An Archimedean copula whose low values come together. Kendall's tau is Theta/(Theta + 2), and Theta = 0 is independence.
    /// Components names copulas of the same family to nest, each with a Theta at least as great. Their components follow the
    /// root's own, which Dimension counts.
    /// <para>C(u) = max(1 + s, 0)^(-1/Theta)</para>
    /// <para>s = Σ[i] (u[i]^(-Theta) - 1)</para>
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
    /// An Archimedean copula whose high values come together. Kendall's tau is 1 - 1/Theta, and Theta = 1 is independence.
    /// Components names copulas of the same family to nest, each with a Theta at least as great. Their components follow the
    /// root's own, which Dimension counts.
    /// <para>C(u) = exp(-s^(1/Theta))</para>
    /// <para>s = Σ[i] (-ln(u[i]))^Theta</para>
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
    /// An Archimedean copula that favours neither tail. Theta = 0 is independence. Components names copulas of the same family to
    /// nest, each with a Theta at least as great. Their components follow the root's own, which Dimension counts.
    /// <para>C(u) = -ln(1 + (exp(-Theta) - 1)·r)/Theta</para>
    /// <para>r = Π[i] (exp(-Theta·u[i]) - 1)/(exp(-Theta) - 1)</para>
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
    /// An Archimedean copula whose high values come together. Theta = 1 is independence. Components names copulas of the same
    /// family to nest, each with a Theta at least as great. Their components follow the root's own, which Dimension counts.
    /// <para>C(u) = 1 - (1 - r)^(1/Theta)</para>
    /// <para>r = Π[i] (1 - (1 - u[i])^Theta)</para>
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
    /// An Archimedean copula for weak dependence: Kendall's tau is from -0.18 to 1/3. Theta = 0 is independence. Components names
    /// copulas of the same family to nest, each with a Theta at least as great. Their components follow the root's own, which
    /// Dimension counts.
    /// <para>C(u) = (1 - Theta)/(r - Theta)</para>
    /// <para>r = Π[i] (Theta + (1 - Theta)/u[i])</para>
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
    /// Counts that depend on each other through their means. Of is usually a copula with marginals. Each count is a mixture of
    /// Poisson laws, so its variance exceeds its mean.
    /// <para>X[i] is Poisson with mean Rates[i]·Y[i], and given Y the counts are independent</para>
    /// <para>Y is a draw from Of</para>
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler of vectors whose components are never negative.</item>
    /// <item><c>Rates</c> (required): a list, each entry a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    TPoisson = 128,

    /// <summary>
    /// A draw from one of the Components, picked by weight, or evenly without Weights. They are all laws of numbers, or all laws
    /// of vectors of one dimension.
    /// <para>F(x) = Σ[i] Weights[i]·F_Components[i](x)/c</para>
    /// <para>c = Σ[j] Weights[j]</para>
    /// <list type="bullet">
    /// <item><c>Components</c> (required): one sampler or more.</item>
    /// <item><c>Weights</c> (optional): finite numbers of at least 0, not all 0.</item>
    /// </list>
    /// </summary>
    Mixture = 129,

    /// <summary>
    /// A draw from Of that is sometimes replaced by Value. If Of is a law of vectors, every component is then Value.
    /// <para>X = Value with probability P, and otherwise a draw from Of</para>
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler.</item>
    /// <item><c>P</c> (required): in [0, 1].</item>
    /// <item><c>Value</c> (default 0): a finite number.</item>
    /// </list>
    /// </summary>
    Inflated = 130,

    /// <summary>
    /// The inverse, or inverted, law.
    /// <para>X = 1/Y</para>
    /// <para>Y is a draw from Of</para>
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler of numbers.</item>
    /// </list>
    /// </summary>
    Reciprocal = 131,

    /// <summary>
    /// A positive law, mapped into [0, 1]. A gamma Of gives Grassia's law.
    /// <para>X = exp(-Y), or 1 - exp(-Y) with Complement</para>
    /// <para>Y is a draw from Of</para>
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler whose values are at least 0.</item>
    /// <item><c>Complement</c> (default false): true or false.</item>
    /// </list>
    /// </summary>
    Unit = 132,

    /// <summary>
    /// A draw Y from Of that is kept with probability Function(Y), and otherwise drawn again.
    /// <para>f(x) = Function(x)·f_Of(x)/c, and likewise for a mass</para>
    /// <para>c is the mean of Function(Y)</para>
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler of numbers.</item>
    /// <item><c>Function</c> (required): a static method that maps a value of Of to [0, 1].</item>
    /// </list>
    /// </summary>
    Weighted = 133,

    /// <summary>
    /// Baseline's quantile function at a draw from Of. A beta Of gives the beta-G family.
    /// <para>F(x) = F_Of(F_Baseline(x))</para>
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler on [0, 1].</item>
    /// <item><c>Baseline</c> (required): a sampler that has a quantile function.</item>
    /// </list>
    /// </summary>
    GFamily = 134,

    /// <summary>
    /// Baseline, tilted towards its low values for a positive Lambda, and its high values for a negative one. Lambda = 0 gives
    /// Baseline.
    /// <para>F(x) = (1 - exp(-Lambda·F_Baseline(x)))/(1 - exp(-Lambda))</para>
    /// <list type="bullet">
    /// <item><c>Baseline</c> (required): a sampler that has a quantile function.</item>
    /// <item><c>Lambda</c> (required): a finite number.</item>
    /// </list>
    /// </summary>
    ExpG = 135,

    /// <summary>
    /// Baseline, tilted towards its high values for an Alpha above 1, and its low values below 1. Alpha = 1 gives Baseline.
    /// <para>F(x) = (Alpha^F_Baseline(x) - 1)/(Alpha - 1)</para>
    /// <list type="bullet">
    /// <item><c>Baseline</c> (required): a sampler that has a quantile function.</item>
    /// <item><c>Alpha</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    AlphaPowerG = 136,

    /// <summary>
    /// The greatest of Shape draws from Baseline, where Shape may be fractional.
    /// <para>F(x) = F_Baseline(x)^Shape</para>
    /// <list type="bullet">
    /// <item><c>Baseline</c> (required): a sampler that has a quantile function.</item>
    /// <item><c>Shape</c> (required): a finite number greater than 0.</item>
    /// </list>
    /// </summary>
    ExponentiatedG = 137,

    /// <summary>
    /// Baseline, reshaped by a quadratic in its distribution function. Eta = 1 gives the lesser of two draws, and Eta = -1 the
    /// greater.
    /// <para>F(x) = (1 + Eta)·F_Baseline(x) - Eta·F_Baseline(x)²</para>
    /// <list type="bullet">
    /// <item><c>Baseline</c> (required): a sampler that has a quantile function.</item>
    /// <item><c>Eta</c> (required): in [-1, 1].</item>
    /// </list>
    /// </summary>
    TransmutedG = 138,

    /// <summary>
    /// Baseline, reshaped by a cubic in its distribution function. Lambda = Lambda2 = 1 gives Baseline.
    /// <para>F(x) = Lambda·g + (Lambda2 - Lambda)·g² + (1 - Lambda2)·g³</para>
    /// <para>g = F_Baseline(x)</para>
    /// <list type="bullet">
    /// <item><c>Baseline</c> (required): a sampler that has a quantile function.</item>
    /// <item><c>Lambda</c> (required): in [0, 3].</item>
    /// <item><c>Lambda2</c> (required): from 0 to 3 - Lambda.</item>
    /// </list>
    /// </summary>
    CubicTransmutedG = 139,

    /// <summary>
    /// A draw from Of, mapped into [0, 1] by Through or Function, and from there to a value of Baseline. Function may increase or
    /// decrease.
    /// <para>X = Q_Baseline(F_Through(Y)), or Q_Baseline(Function(Y))</para>
    /// <para>Y is a draw from Of</para>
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
    /// The least of N draws from Of, where N is Count or a draw from Number: a compound law.
    /// <para>F(x) = 1 - Σ[n ≥ 1] p_Number(n)·(1 - F_Of(x))^n</para>
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler of numbers.</item>
    /// <item><c>Number</c> (required without Count): a discrete sampler whose values are at least 1.</item>
    /// <item><c>Count</c> (in place of Number): an integer of at least 1.</item>
    /// </list>
    /// </summary>
    Minimum = 141,

    /// <summary>
    /// The greatest of N draws from Of, where N is Count or a draw from Number: a complementary compound law.
    /// <para>F(x) = Σ[n ≥ 1] p_Number(n)·F_Of(x)^n</para>
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler of numbers.</item>
    /// <item><c>Number</c> (required without Count): a discrete sampler whose values are at least 1.</item>
    /// <item><c>Count</c> (in place of Number): an integer of at least 1.</item>
    /// </list>
    /// </summary>
    Maximum = 142,

    /// <summary>
    /// The sum of a fixed or a random number of draws. An empty sum is 0. A Poisson Number gives a compound Poisson law.
    /// <para>X = Y[1] + … + Y[N]</para>
    /// <para>N is Count or a draw from Number, and each Y[j] is an independent draw from Of</para>
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler of numbers.</item>
    /// <item><c>Number</c> (required without Count): a discrete sampler whose values are at least 0.</item>
    /// <item><c>Count</c> (in place of Number): an integer of at least 0.</item>
    /// </list>
    /// </summary>
    StoppedSum = 143,

    /// <summary>
    /// The sum of a random number of draws, paired with that number.
    /// <para>X = (Y[1] + … + Y[N], N)</para>
    /// <para>N is a draw from Number, and each Y[j] is an independent draw from Of</para>
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler of numbers.</item>
    /// <item><c>Number</c> (required): a discrete sampler whose values are at least 0.</item>
    /// </list>
    /// </summary>
    Episode = 144,

    /// <summary>
    /// A law on [0, 1], made by moving and scaling a draw from Of, and passing it through Baseline's distribution function.
    /// <para>X = F_Baseline(z), or F_Baseline(exp(z)) if Baseline has only positive values</para>
    /// <para>z = Mu + Sigma·Y, or Mu + Sigma·ln(Y) if Of has only positive values</para>
    /// <para>Y is a draw from Of</para>
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a continuous sampler on the whole line or on (0, ∞).</item>
    /// <item><c>Baseline</c> (required): such a sampler too, which has a distribution function.</item>
    /// <item><c>Mu</c> (default 0): a finite number.</item>
    /// <item><c>Sigma</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    CdfQuantile = 145,

    /// <summary>
    /// A draw Y from Of, whose sign is changed unless a draw from Baseline is below Function(Y).
    /// <para>f(x) = 2·f_Of(x)·F_Baseline(Function(x)), if Function is odd</para>
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler that is symmetric about 0.</item>
    /// <item><c>Baseline</c> (required): a sampler that is symmetric about 0.</item>
    /// <item><c>Function</c> (required): a static method that is an odd function.</item>
    /// </list>
    /// </summary>
    SkewSymmetric = 146,

    /// <summary>
    /// A symmetric law, stretched by LeftScale below Location and by RightScale above it. A normal Of gives the split normal law.
    /// <para>X = Location - LeftScale·|Y|, with probability LeftScale/(LeftScale + RightScale)</para>
    /// <para>X = Location + RightScale·|Y| otherwise</para>
    /// <para>Y is a draw from Of</para>
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler that is symmetric about 0.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>LeftScale</c> (required): a finite number of at least 0.</item>
    /// <item><c>RightScale</c> (required): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    TwoPiece = 147,

    /// <summary>
    /// A law of your own, whose density decreases and may be unbounded at 0. Neither Function nor Cdf need be normalised.
    /// <para>f(x) = Function(x)/∫[0..1] Function(t) dt, for 0 &lt; x ≤ 1</para>
    /// <para>F(x) = Cdf(x)/Cdf(1)</para>
    /// <list type="bullet">
    /// <item><c>Function</c> (required): a static method that decreases on (0, 1], and is not negative.</item>
    /// <item><c>Cdf</c> (required): a static method in proportion to the integral of Function from 0.</item>
    /// </list>
    /// </summary>
    MonotoneDensity = 148,

    /// <summary>
    /// The limiting law of the greatest of many values. A positive Xi gives a power tail, a negative one an upper end, and Xi = 0
    /// the Gumbel law.
    /// <para>f(x) = t^(Xi + 1)·exp(-t), for 1 + Xi·x &gt; 0</para>
    /// <para>t = (1 + Xi·x)^(-1/Xi), or exp(-x) if Xi is 0</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Xi</c> (required): a finite number.</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    GeneralizedExtremeValue = 149,

    /// <summary>
    /// A law of your own, from a formula that the compiler reads. It need not be normalised. One that takes a long gives a
    /// discrete law.
    /// <para>f(x) = Density(x)/c, for Min ≤ x ≤ Max, and likewise for a mass</para>
    /// <para>c is the integral of Density, which stands for exp(LogDensity) if that is given, and is multiplied by f_Of if Of
    /// is</para>
    /// <list type="bullet">
    /// <item><c>Density</c> (required without LogDensity): a static method of one double or long, which is not negative.</item>
    /// <item><c>LogDensity</c> (in place of Density): a static method that gives the logarithm of that.</item>
    /// <item><c>Of</c> (optional): a sampler with constant parameters, whose density is multiplied.</item>
    /// <item><c>Min</c> (default -Infinity): a number.</item>
    /// <item><c>Max</c> (default Infinity): a number.</item>
    /// </list>
    /// </summary>
    FromDensity = 150,

    /// <summary>
    /// One of the observations in Points, or in the file that From names. With Interpolate, a value between two neighbours among
    /// them. Without it, whole observations may be returned as integers.
    /// <para>X = Points[k], for a uniform index k</para>
    /// <para>X = s[i] + (h - i)·(s[i + 1] - s[i]) with Interpolate, where s is Points in rising order</para>
    /// <para>h = (n - 1)·U and i = floor(h), for n observations and a uniform U</para>
    /// <list type="bullet">
    /// <item><c>Points</c> (required): finite numbers in any order, unless From names a file.</item>
    /// <item><c>Interpolate</c> (default false): true or false.</item>
    /// </list>
    /// </summary>
    Empirical = 151,

    /// <summary>
    /// The law PG(Shape, Tilt), which makes Gibbs sampling of logistic and negative binomial regressions conjugate. Its mean is
    /// Shape·tanh(Tilt/2)/(2·Tilt), or Shape/4 at a Tilt of 0.
    /// <para>X = Σ[k ≥ 1] G(Shape)/(2·π²·(k - 1/2)² + Tilt²/2)</para>
    /// <list type="bullet">
    /// <item><c>Shape</c> (default 1): a finite number greater than 0.</item>
    /// <item><c>Tilt</c> (default 0): a finite number.</item>
    /// </list>
    /// </summary>
    PolyaGamma = 152,

    /// <summary>
    /// Two QGaussian values with one radius between them. They are uncorrelated, but independent only at Q = 1.
    /// <para>f(x) = (1 - t·(x[0]² + x[1]²)/2)^(1/t - 1)/(2·π), where the base is above 0</para>
    /// <para>t = 2·(1 - Q)/(3 - Q)</para>
    /// The formula is for Location 0 and Scale 1. A value x of it is returned as Location + Scale·x.
    /// <list type="bullet">
    /// <item><c>Q</c> (required): in (-Infinity, 3).</item>
    /// <item><c>Location</c> (default 0): a finite number.</item>
    /// <item><c>Scale</c> (default 1): a finite number of at least 0.</item>
    /// </list>
    /// </summary>
    QGaussianPair = 153,

    /// <summary>
    /// The total of a roll in dice notation: NdM, d% and dF; kh, kl, dh and dl to keep or drop; r and ro to reroll; ! to explode;
    /// and sums, differences and whole multiples.
    /// <para>p(k) = the share of all the ways for the dice to fall that total k</para>
    /// <list type="bullet">
    /// <item><c>Notation</c> (required): dice notation; for text that comes at run time, call Dice.Parse.</item>
    /// </list>
    /// </summary>
    Dice = 154,

    /// <summary>
    /// A draw from Of, rounded to the nearest whole number. Halves go away from 0. It may be returned as an integer. A vector has
    /// each component rounded, and may be returned as a vector of integers.
    /// <para>X = sign(Y)·floor(|Y| + 1/2)</para>
    /// <para>Y is a draw from Of</para>
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler of numbers or of vectors.</item>
    /// </list>
    /// </summary>
    Rounded = 155,

    /// <summary>
    /// A draw from Of that is raised to Min or lowered to Max. Each bound takes all the mass beyond it, where truncation would
    /// draw again.
    /// <para>X = min(max(Y, Min), Max)</para>
    /// <para>Y is a draw from Of</para>
    /// <list type="bullet">
    /// <item><c>Of</c> (required): a sampler of numbers.</item>
    /// <item><c>Min</c> (default -Infinity): a number below Infinity.</item>
    /// <item><c>Max</c> (default Infinity): a number of at least Min, above -Infinity.</item>
    /// </list>
    /// </summary>
    Clamped = 156,

    /// <summary>
    /// A uniform direction within Angle of the axis Means, in two or three dimensions. It is a unit vector, and the axis may have
    /// any length above 0. An Angle of 0 gives the axis, and π gives any direction.
    /// <para>f(x) = 1/(2·Angle) in the plane, and 1/(2·π·(1 - cos(Angle))) in space, for |x| = 1 and θ ≤ Angle</para>
    /// <para>θ is the angle between x and Means</para>
    /// <list type="bullet">
    /// <item><c>Means</c> (required): 2 or 3 finite numbers, not all 0.</item>
    /// <item><c>Angle</c> (required): in [0, π], in radians.</item>
    /// </list>
    /// </summary>
    InCone = 157,

    /// <summary>
    /// A point on a mesh of triangles, uniform by area. Points lists the vertices, Dimension numbers each. Indices lists three
    /// vertices for each triangle; without it they are taken three by three.
    /// <para>f(x) = 1/A, for x on a triangle</para>
    /// <para>A is the sum of the triangles' areas</para>
    /// <list type="bullet">
    /// <item><c>Points</c> (required): finite numbers: Dimension for each vertex.</item>
    /// <item><c>Indices</c> (optional): three for each triangle, each from 0 and below the number of vertices.</item>
    /// <item><c>Dimension</c> (optional): 2 or 3; it may be left out if the result or a vertex is a tuple or a struct.</item>
    /// </list>
    /// </summary>
    OnMesh = 158,
}
