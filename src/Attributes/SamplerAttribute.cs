namespace SamplerGen;

/// <summary>Has the compiler write a partial method that draws from a probability law.</summary>
/// <remarks>
/// Each member of <see cref="SamplerGen.Distribution"/> lists the properties it takes. Set one here to make it a constant,
/// or give the method a parameter of the same name to supply it at run time.
/// </remarks>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class SamplerAttribute : Attribute
{
    /// <summary>Declares a sampler of <paramref name="distribution"/>.</summary>
    public SamplerAttribute(Distribution distribution) => Distribution = distribution;

    /// <summary>Declares another form of the sampler that <paramref name="sampler"/> names, with <c>nameof</c>.</summary>
    public SamplerAttribute(string sampler) => Sampler = sampler;

    /// <summary>The law, or <see langword="null"/> when <see cref="Sampler"/> supplies it.</summary>
    public Distribution? Distribution { get; }

    /// <summary>The name of the sampler whose law and constants this one shares, if any.</summary>
    public string? Sampler { get; }

    /// <summary>The algorithm. Left out, the compiler picks an exact one: the fastest, for all but Gamma.</summary>
    public SamplerMethod Method { get; set; }

    /// <summary>Whether to compute in doubles, in floats, or from random bits with a bounded error.</summary>
    public Accuracy Accuracy { get; set; }

    /// <summary>The first shape, or the stability index.</summary>
    public double Alpha { get; set; }

    /// <summary>The concentration of each component.</summary>
    public double[]? Alphas { get; set; }

    /// <summary>The angle between a cone's axis and its side, in radians.</summary>
    public double Angle { get; set; }

    /// <summary>The base whose powers bound the buckets.</summary>
    public long Base { get; set; }

    /// <summary>The name of the sampler whose law is the baseline.</summary>
    public string? Baseline { get; set; }

    /// <summary>The second shape, or the skewness.</summary>
    public double Beta { get; set; }

    /// <summary>The zeros and ones to flip.</summary>
    public int[]? Bits { get; set; }

    /// <summary>The name of a static method: the integral of <see cref="Function"/> from 0.</summary>
    public string? Cdf { get; set; }

    /// <summary>The heading of the column to read in the file that <see cref="From"/> names.</summary>
    public string? Column { get; set; }

    /// <summary>Whether to return 1 - exp(-X) instead of exp(-X).</summary>
    public bool Complement { get; set; }

    /// <summary>The names of the samplers to mix, or of the copulas to nest.</summary>
    public string[]? Components { get; set; }

    /// <summary>The correlation of every pair of a copula's hidden variables.</summary>
    public double Correlation { get; set; }

    /// <summary>How many values, terms or picks there are.</summary>
    public long Count { get; set; }

    /// <summary>How many balls there are of each colour.</summary>
    public int[]? Counts { get; set; }

    /// <summary>The covariance or scale matrix, row after row.</summary>
    public double[]? Covariance { get; set; }

    /// <summary>The covariance among columns, row after row.</summary>
    public double[]? Covariance2 { get; set; }

    /// <summary>The degrees of freedom; those of the numerator in an F law.</summary>
    public double DegreesOfFreedom { get; set; }

    /// <summary>The degrees of freedom of an F law's denominator.</summary>
    public double DegreesOfFreedom2 { get; set; }

    /// <summary>A shape parameter; the mean number of clusters in Neyman's law.</summary>
    public double Delta { get; set; }

    /// <summary>How many components a vector has.</summary>
    public int Dimension { get; set; }

    /// <summary>How many balls are drawn, without replacement.</summary>
    public long Draws { get; set; }

    /// <summary>How far a transmuted law leans towards its lower values.</summary>
    public double Eta { get; set; }

    /// <summary>The power in the law's definition.</summary>
    public double Exponent { get; set; }

    /// <summary>One of the project's <c>AdditionalFiles</c>: a table of observations, weights or covariances.</summary>
    public string? From { get; set; }

    /// <summary>The name of a static method whose body is the formula for a density, which need not be normalised.</summary>
    public string? Density { get; set; }

    /// <summary>The name of a static method whose body is the formula for the logarithm of such a density.</summary>
    public string? LogDensity { get; set; }

    /// <summary>The name of a static method that the law calls.</summary>
    public string? Function { get; set; }

    /// <summary>The vertices of each triangle of a mesh, three by three, counting from 0.</summary>
    public int[]? Indices { get; set; }

    /// <summary>The radius of the hole that makes a ball a shell, or a disc a ring.</summary>
    public double InnerRadius { get; set; }

    /// <summary>Whether to join the observations by straight lines, and so draw values between them.</summary>
    public bool Interpolate { get; set; }

    /// <summary>The concentration about the mean direction.</summary>
    public double Kappa { get; set; }

    /// <summary>A rate, intensity or skewness, as the law defines it.</summary>
    public double Lambda { get; set; }

    /// <summary>The second weight of a cubic transmuted law.</summary>
    public double Lambda2 { get; set; }

    /// <summary>The scale below the location.</summary>
    public double LeftScale { get; set; }

    /// <summary>What is added to the scaled value, before any truncation. It is whole for a discrete law.</summary>
    public double Location { get; set; }

    /// <summary>The natural logarithms of the weights, in place of <see cref="Weights"/>.</summary>
    public double[]? LogWeights { get; set; }

    /// <summary>The name of a sampler for each component of a copula.</summary>
    public string[]? Marginals { get; set; }

    /// <summary>How many of the balls are marked.</summary>
    public long Marked { get; set; }

    /// <summary>The greatest value. Unless it is the law's own parameter, it conditions the law and never clamps.</summary>
    public double Max { get; set; }

    /// <summary>The mean, or the mean angle.</summary>
    public double Mean { get; set; }

    /// <summary>The mean of each component, or the mean direction.</summary>
    public double[]? Means { get; set; }

    /// <summary>The least value. Unless it is the law's own parameter, it conditions the law and never clamps.</summary>
    public double Min { get; set; }

    /// <summary>The likeliest value.</summary>
    public double Mode { get; set; }

    /// <summary>The location of the underlying law.</summary>
    public double Mu { get; set; }

    /// <summary>The sum of the squared means of the underlying normals.</summary>
    public double Noncentrality { get; set; }

    /// <summary>A roll of dice, such as "4d6kh3+1".</summary>
    public string? Notation { get; set; }

    /// <summary>A shape or offset, as the law defines it.</summary>
    public double Nu { get; set; }

    /// <summary>The name of the sampler that draws a count.</summary>
    public string? Number { get; set; }

    /// <summary>The weight of a marked ball, against 1 for the others.</summary>
    public double Odds { get; set; }

    /// <summary>The name of the sampler that this one is built on.</summary>
    public string? Of { get; set; }

    /// <summary>How much of the normal's centre is cut out on each side.</summary>
    public double Offset { get; set; }

    /// <summary>A probability, or the power of a skewed generalized law.</summary>
    public double P { get; set; }

    /// <summary>The 10th percentile, before any location or truncation. It goes with <see cref="P90"/>.</summary>
    public double P10 { get; set; }

    /// <summary>The 90th percentile, before any location or truncation. It goes with <see cref="P10"/>.</summary>
    public double P90 { get; set; }

    /// <summary>The knots, vertices, corners or observations.</summary>
    public double[]? Points { get; set; }

    /// <summary>How many balls there are.</summary>
    public long Population { get; set; }

    /// <summary>An error-bounded continuous value is within 2^-Precision of the true one.</summary>
    public int Precision { get; set; }

    /// <summary>The tail parameter.</summary>
    public double Q { get; set; }

    /// <summary>The radius of the sphere or ball.</summary>
    public double Radius { get; set; }

    /// <summary>The reciprocal of the scale.</summary>
    public double Rate { get; set; }

    /// <summary>The Poisson rate of each component.</summary>
    public double[]? Rates { get; set; }

    /// <summary>The scale above the location.</summary>
    public double RightScale { get; set; }

    /// <summary>What the standard value is multiplied by.</summary>
    public double Scale { get; set; }

    /// <summary>The shape.</summary>
    public double Shape { get; set; }

    /// <summary>The second shape.</summary>
    public double Shape2 { get; set; }

    /// <summary>The scale of the underlying law.</summary>
    public double Sigma { get; set; }

    /// <summary>The rank correlation of every pair, in place of <see cref="Correlation"/>.</summary>
    public double Spearman { get; set; }

    /// <summary>The standard deviation.</summary>
    public double StdDev { get; set; }

    /// <summary>How many successes end the trials; it may be fractional.</summary>
    public double Successes { get; set; }

    /// <summary>What the components add up to.</summary>
    public double Sum { get; set; }

    /// <summary>The skewness of a geometric stable law, or the mean size of a cluster.</summary>
    public double Tau { get; set; }

    /// <summary>How evenly a softmax spreads; near 0 it picks one component.</summary>
    public double Temperature { get; set; }

    /// <summary>The strength of dependence in a copula, or a rate or mixing weight.</summary>
    public double Theta { get; set; }

    /// <summary>The name of the sampler whose distribution function is applied.</summary>
    public string? Through { get; set; }

    /// <summary>The exponential tilt of a Pólya–Gamma law: in a regression, the linear predictor.</summary>
    public double Tilt { get; set; }

    /// <summary>How many trials there are.</summary>
    public long Trials { get; set; }

    /// <summary>The fixed value.</summary>
    public double Value { get; set; }

    /// <summary>Relative chances, or heights of a density. They need not sum to 1.</summary>
    public double[]? Weights { get; set; }

    /// <summary>The tail index, or the offset of an extended skew normal.</summary>
    public double Xi { get; set; }
}
