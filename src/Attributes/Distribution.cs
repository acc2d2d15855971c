namespace SamplerGen;

/// <summary>The laws that a <see cref="SamplerAttribute"/> can name.</summary>
public enum Distribution
{
    /// <summary>Uniform.</summary>
    Uniform = 0,

    /// <summary>Normal.</summary>
    Normal = 1,

    /// <summary>Exponential.</summary>
    Exponential = 2,

    /// <summary>Gamma.</summary>
    Gamma = 3,

    /// <summary>Log Gamma.</summary>
    LogGamma = 4,

    /// <summary>Beta.</summary>
    Beta = 5,

    /// <summary>Von Mises.</summary>
    VonMises = 6,

    /// <summary>Stable.</summary>
    Stable = 7,

    /// <summary>Uniform Integer.</summary>
    UniformInteger = 8,

    /// <summary>Bernoulli.</summary>
    Bernoulli = 9,

    /// <summary>Categorical.</summary>
    Categorical = 10,

    /// <summary>Poisson.</summary>
    Poisson = 11,

    /// <summary>Binomial.</summary>
    Binomial = 12,

    /// <summary>Multivariate Normal.</summary>
    MultivariateNormal = 13,

    /// <summary>Gaussian Copula.</summary>
    GaussianCopula = 14,

    /// <summary>Log Normal.</summary>
    LogNormal = 15,

    /// <summary>Cauchy.</summary>
    Cauchy = 16,

    /// <summary>Laplace.</summary>
    Laplace = 17,

    /// <summary>Logistic.</summary>
    Logistic = 18,

    /// <summary>Gumbel.</summary>
    Gumbel = 19,

    /// <summary>Rayleigh.</summary>
    Rayleigh = 20,

    /// <summary>Levy.</summary>
    Levy = 21,

    /// <summary>Weibull.</summary>
    Weibull = 22,

    /// <summary>Frechet.</summary>
    Frechet = 23,

    /// <summary>Pareto.</summary>
    Pareto = 24,

    /// <summary>Triangular.</summary>
    Triangular = 25,

    /// <summary>Pert.</summary>
    Pert = 26,

    /// <summary>Chi Squared.</summary>
    ChiSquared = 27,

    /// <summary>Chi.</summary>
    Chi = 28,

    /// <summary>Student T.</summary>
    StudentT = 29,

    /// <summary>Fisher F.</summary>
    FisherF = 30,

    /// <summary>Noncentral Chi Squared.</summary>
    NoncentralChiSquared = 31,

    /// <summary>Noncentral F.</summary>
    NoncentralF = 32,

    /// <summary>Inverse Gamma.</summary>
    InverseGamma = 33,

    /// <summary>Inverse Gaussian.</summary>
    InverseGaussian = 34,

    /// <summary>Normal Inverse Gaussian.</summary>
    NormalInverseGaussian = 35,

    /// <summary>Generalized Gamma.</summary>
    GeneralizedGamma = 36,

    /// <summary>Burr.</summary>
    Burr = 37,

    /// <summary>Log Logistic.</summary>
    LogLogistic = 38,

    /// <summary>Exponential Power.</summary>
    ExponentialPower = 39,

    /// <summary>Skewed Generalized Error.</summary>
    SkewedGeneralizedError = 40,

    /// <summary>Skewed Generalized T.</summary>
    SkewedGeneralizedT = 41,

    /// <summary>Piecewise Constant.</summary>
    PiecewiseConstant = 42,

    /// <summary>Piecewise Linear.</summary>
    PiecewiseLinear = 43,

    /// <summary>Irwin Hall.</summary>
    IrwinHall = 44,

    /// <summary>QGaussian.</summary>
    QGaussian = 45,

    /// <summary>Geometric Stable.</summary>
    GeometricStable = 46,

    /// <summary>Linnik.</summary>
    Linnik = 47,

    /// <summary>Mittag Leffler.</summary>
    MittagLeffler = 48,

    /// <summary>General Geometric Stable.</summary>
    GeneralGeometricStable = 49,

    /// <summary>Rice.</summary>
    Rice = 50,

    /// <summary>Rice Norton.</summary>
    RiceNorton = 51,

    /// <summary>Beckmann.</summary>
    Beckmann = 52,

    /// <summary>Power.</summary>
    Power = 53,

    /// <summary>Lehmann Weibull.</summary>
    LehmannWeibull = 54,

    /// <summary>Marshall Olkin.</summary>
    MarshallOlkin = 55,

    /// <summary>Lomax.</summary>
    Lomax = 56,

    /// <summary>Power Lomax.</summary>
    PowerLomax = 57,

    /// <summary>Topp Leone.</summary>
    ToppLeone = 58,

    /// <summary>Generalized Pareto.</summary>
    GeneralizedPareto = 59,

    /// <summary>Gamma Exponential.</summary>
    GammaExponential = 60,

    /// <summary>Extended XGamma.</summary>
    ExtendedXGamma = 61,

    /// <summary>Skew Normal.</summary>
    SkewNormal = 62,

    /// <summary>Extended Skew Normal.</summary>
    ExtendedSkewNormal = 63,

    /// <summary>Log Skew Normal.</summary>
    LogSkewNormal = 64,

    /// <summary>Asymmetric Generalized Gaussian.</summary>
    AsymmetricGeneralizedGaussian = 65,

    /// <summary>Offset Symmetric Gaussian.</summary>
    OffsetSymmetricGaussian = 66,

    /// <summary>Tilted Beta.</summary>
    TiltedBeta = 67,

    /// <summary>Lindley.</summary>
    Lindley = 68,

    /// <summary>Unit Lindley.</summary>
    UnitLindley = 69,

    /// <summary>Inverse Exponential.</summary>
    InverseExponential = 70,

    /// <summary>Biweight.</summary>
    Biweight = 71,

    /// <summary>Exponential Poisson.</summary>
    ExponentialPoisson = 72,

    /// <summary>Poisson Exponential.</summary>
    PoissonExponential = 73,

    /// <summary>Constant.</summary>
    Constant = 74,

    /// <summary>Geometric.</summary>
    Geometric = 75,

    /// <summary>Bounded Geometric.</summary>
    BoundedGeometric = 76,

    /// <summary>Negative Binomial.</summary>
    NegativeBinomial = 77,

    /// <summary>Hypergeometric.</summary>
    Hypergeometric = 78,

    /// <summary>Wallenius Hypergeometric.</summary>
    WalleniusHypergeometric = 79,

    /// <summary>Fisher Hypergeometric.</summary>
    FisherHypergeometric = 80,

    /// <summary>Beta Binomial.</summary>
    BetaBinomial = 81,

    /// <summary>Tilted Beta Binomial.</summary>
    TiltedBetaBinomial = 82,

    /// <summary>Zipf.</summary>
    Zipf = 83,

    /// <summary>Zeta.</summary>
    Zeta = 84,

    /// <summary>Logarithmic.</summary>
    Logarithmic = 85,

    /// <summary>Conway Maxwell Poisson.</summary>
    ConwayMaxwellPoisson = 86,

    /// <summary>Zero Truncated Poisson.</summary>
    ZeroTruncatedPoisson = 87,

    /// <summary>Discrete Gaussian.</summary>
    DiscreteGaussian = 88,

    /// <summary>Discrete Laplace.</summary>
    DiscreteLaplace = 89,

    /// <summary>Log Uniform Integer.</summary>
    LogUniformInteger = 90,

    /// <summary>Bell Touchard.</summary>
    BellTouchard = 91,

    /// <summary>Neyman Type A.</summary>
    NeymanTypeA = 92,

    /// <summary>Discrete Pareto.</summary>
    DiscretePareto = 93,

    /// <summary>Sibuya.</summary>
    Sibuya = 94,

    /// <summary>Himanshu.</summary>
    Himanshu = 95,

    /// <summary>Generalized Geometric.</summary>
    GeneralizedGeometric = 96,

    /// <summary>Log Multivariate Normal.</summary>
    LogMultivariateNormal = 97,

    /// <summary>Complex Normal.</summary>
    ComplexNormal = 98,

    /// <summary>Multivariate T.</summary>
    MultivariateT = 99,

    /// <summary>Multivariate Linnik.</summary>
    MultivariateLinnik = 100,

    /// <summary>Dirichlet.</summary>
    Dirichlet = 101,

    /// <summary>Uniform Sum.</summary>
    UniformSum = 102,

    /// <summary>Multinomial.</summary>
    Multinomial = 103,

    /// <summary>Multivariate Hypergeometric.</summary>
    MultivariateHypergeometric = 104,

    /// <summary>Multivariate Wallenius.</summary>
    MultivariateWallenius = 105,

    /// <summary>Multivariate Fisher.</summary>
    MultivariateFisher = 106,

    /// <summary>On Sphere.</summary>
    OnSphere = 107,

    /// <summary>In Ball.</summary>
    InBall = 108,

    /// <summary>In Simplex.</summary>
    InSimplex = 109,

    /// <summary>In Box.</summary>
    InBox = 110,

    /// <summary>Von Mises Fisher.</summary>
    VonMisesFisher = 111,

    /// <summary>Normal Gamma.</summary>
    NormalGamma = 112,

    /// <summary>Wishart.</summary>
    Wishart = 113,

    /// <summary>Inverse Wishart.</summary>
    InverseWishart = 114,

    /// <summary>Matrix Normal.</summary>
    MatrixNormal = 115,

    /// <summary>Gumbel Softmax.</summary>
    GumbelSoftmax = 116,

    /// <summary>Gumbel Top K.</summary>
    GumbelTopK = 117,

    /// <summary>Bit Flips.</summary>
    BitFlips = 118,

    /// <summary>Independence Copula.</summary>
    IndependenceCopula = 119,

    /// <summary>Comonotone Copula.</summary>
    ComonotoneCopula = 120,

    /// <summary>Countermonotone Copula.</summary>
    CountermonotoneCopula = 121,

    /// <summary>Student TCopula.</summary>
    StudentTCopula = 122,

    /// <summary>Clayton Copula.</summary>
    ClaytonCopula = 123,

    /// <summary>Gumbel Copula.</summary>
    GumbelCopula = 124,

    /// <summary>Frank Copula.</summary>
    FrankCopula = 125,

    /// <summary>Joe Copula.</summary>
    JoeCopula = 126,

    /// <summary>Ali Mikhail Haq Copula.</summary>
    AliMikhailHaqCopula = 127,

    /// <summary>TPoisson.</summary>
    TPoisson = 128,

    /// <summary>Mixture.</summary>
    Mixture = 129,

    /// <summary>Inflated.</summary>
    Inflated = 130,

    /// <summary>Reciprocal.</summary>
    Reciprocal = 131,

    /// <summary>Unit.</summary>
    Unit = 132,

    /// <summary>Weighted.</summary>
    Weighted = 133,

    /// <summary>GFamily.</summary>
    GFamily = 134,

    /// <summary>Exp G.</summary>
    ExpG = 135,

    /// <summary>Alpha Power G.</summary>
    AlphaPowerG = 136,

    /// <summary>Exponentiated G.</summary>
    ExponentiatedG = 137,

    /// <summary>Transmuted G.</summary>
    TransmutedG = 138,

    /// <summary>Cubic Transmuted G.</summary>
    CubicTransmutedG = 139,

    /// <summary>Transformed Transformer.</summary>
    TransformedTransformer = 140,

    /// <summary>Minimum.</summary>
    Minimum = 141,

    /// <summary>Maximum.</summary>
    Maximum = 142,

    /// <summary>Stopped Sum.</summary>
    StoppedSum = 143,

    /// <summary>Episode.</summary>
    Episode = 144,

    /// <summary>Cdf Quantile.</summary>
    CdfQuantile = 145,

    /// <summary>Skew Symmetric.</summary>
    SkewSymmetric = 146,

    /// <summary>Two Piece.</summary>
    TwoPiece = 147,

    /// <summary>Monotone Density.</summary>
    MonotoneDensity = 148,
}
