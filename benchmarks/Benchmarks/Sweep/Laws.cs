namespace SamplerGen.Benchmarks.Sweep;

/// <summary>Every law of numbers, with typical constant parameters: a single draw under the law's name, and its Fill.</summary>
internal static partial class Laws
{
    [Sampler(Distribution.Uniform)] public static partial double Uniform(ref Rng rng);
    [Sampler(nameof(Uniform))] public static partial void FillUniform(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Normal)] public static partial double Normal(ref Rng rng);
    [Sampler(nameof(Normal))] public static partial void FillNormal(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Exponential)] public static partial double Exponential(ref Rng rng);
    [Sampler(nameof(Exponential))] public static partial void FillExponential(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Gamma, Shape = 2.5, Scale = 2)] public static partial double Gamma(ref Rng rng);
    [Sampler(nameof(Gamma))] public static partial void FillGamma(ref Rng rng, Span<double> output);

    [Sampler(Distribution.LogGamma, Shape = 0.2)] public static partial double LogGamma(ref Rng rng);
    [Sampler(nameof(LogGamma))] public static partial void FillLogGamma(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Beta, Alpha = 2, Beta = 5)] public static partial double Beta(ref Rng rng);
    [Sampler(nameof(Beta))] public static partial void FillBeta(ref Rng rng, Span<double> output);

    [Sampler(Distribution.VonMises, Kappa = 4)] public static partial double VonMises(ref Rng rng);
    [Sampler(nameof(VonMises))] public static partial void FillVonMises(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Stable, Alpha = 1.5, Beta = 0.5)] public static partial double Stable(ref Rng rng);
    [Sampler(nameof(Stable))] public static partial void FillStable(ref Rng rng, Span<double> output);

    [Sampler(Distribution.UniformInteger, Min = 1, Max = 6)] public static partial int UniformInteger(ref Rng rng);
    [Sampler(nameof(UniformInteger))] public static partial void FillUniformInteger(ref Rng rng, Span<int> output);

    [Sampler(Distribution.Bernoulli, P = 0.3)] public static partial int Bernoulli(ref Rng rng);
    [Sampler(nameof(Bernoulli))] public static partial void FillBernoulli(ref Rng rng, Span<int> output);

    [Sampler(Distribution.Categorical, Weights = new[] { 3.0, 15, 1, 2, 8, 5, 9, 4 })]
    public static partial int Categorical(ref Rng rng);
    [Sampler(nameof(Categorical))] public static partial void FillCategorical(ref Rng rng, Span<int> output);

    [Sampler(Distribution.Poisson, Mean = 10)] public static partial int Poisson(ref Rng rng);
    [Sampler(nameof(Poisson))] public static partial void FillPoisson(ref Rng rng, Span<int> output);

    [Sampler(Distribution.Binomial, Trials = 100, P = 0.3)] public static partial int Binomial(ref Rng rng);
    [Sampler(nameof(Binomial))] public static partial void FillBinomial(ref Rng rng, Span<int> output);

    [Sampler(Distribution.LogNormal, Sigma = 0.5)] public static partial double LogNormal(ref Rng rng);
    [Sampler(nameof(LogNormal))] public static partial void FillLogNormal(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Cauchy, Location = 1, Scale = 2)] public static partial double Cauchy(ref Rng rng);
    [Sampler(nameof(Cauchy))] public static partial void FillCauchy(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Laplace, Location = 1, Scale = 2)] public static partial double Laplace(ref Rng rng);
    [Sampler(nameof(Laplace))] public static partial void FillLaplace(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Logistic, Location = 1, Scale = 2)] public static partial double Logistic(ref Rng rng);
    [Sampler(nameof(Logistic))] public static partial void FillLogistic(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Gumbel, Location = 1, Scale = 2)] public static partial double Gumbel(ref Rng rng);
    [Sampler(nameof(Gumbel))] public static partial void FillGumbel(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Rayleigh, Scale = 2)] public static partial double Rayleigh(ref Rng rng);
    [Sampler(nameof(Rayleigh))] public static partial void FillRayleigh(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Levy, Scale = 2)] public static partial double Levy(ref Rng rng);
    [Sampler(nameof(Levy))] public static partial void FillLevy(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Weibull, Shape = 1.5)] public static partial double Weibull(ref Rng rng);
    [Sampler(nameof(Weibull))] public static partial void FillWeibull(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Frechet, Shape = 3)] public static partial double Frechet(ref Rng rng);
    [Sampler(nameof(Frechet))] public static partial void FillFrechet(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Pareto, Shape = 3)] public static partial double Pareto(ref Rng rng);
    [Sampler(nameof(Pareto))] public static partial void FillPareto(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Triangular, Min = -1, Mode = 0.5, Max = 4)] public static partial double Triangular(ref Rng rng);
    [Sampler(nameof(Triangular))] public static partial void FillTriangular(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Pert, Min = -1, Mode = 0.5, Max = 4)] public static partial double Pert(ref Rng rng);
    [Sampler(nameof(Pert))] public static partial void FillPert(ref Rng rng, Span<double> output);

    [Sampler(Distribution.ChiSquared, DegreesOfFreedom = 5)] public static partial double ChiSquared(ref Rng rng);
    [Sampler(nameof(ChiSquared))] public static partial void FillChiSquared(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Chi, DegreesOfFreedom = 3)] public static partial double Chi(ref Rng rng);
    [Sampler(nameof(Chi))] public static partial void FillChi(ref Rng rng, Span<double> output);

    [Sampler(Distribution.StudentT, DegreesOfFreedom = 5)] public static partial double StudentT(ref Rng rng);
    [Sampler(nameof(StudentT))] public static partial void FillStudentT(ref Rng rng, Span<double> output);

    [Sampler(Distribution.FisherF, DegreesOfFreedom = 5, DegreesOfFreedom2 = 12)]
    public static partial double FisherF(ref Rng rng);
    [Sampler(nameof(FisherF))] public static partial void FillFisherF(ref Rng rng, Span<double> output);

    [Sampler(Distribution.NoncentralChiSquared, DegreesOfFreedom = 3, Noncentrality = 4)]
    public static partial double NoncentralChiSquared(ref Rng rng);
    [Sampler(nameof(NoncentralChiSquared))] public static partial void FillNoncentralChiSquared(ref Rng rng, Span<double> output);

    [Sampler(Distribution.NoncentralF, DegreesOfFreedom = 3, DegreesOfFreedom2 = 10, Noncentrality = 4)]
    public static partial double NoncentralF(ref Rng rng);
    [Sampler(nameof(NoncentralF))] public static partial void FillNoncentralF(ref Rng rng, Span<double> output);

    [Sampler(Distribution.InverseGamma, Shape = 3)] public static partial double InverseGamma(ref Rng rng);
    [Sampler(nameof(InverseGamma))] public static partial void FillInverseGamma(ref Rng rng, Span<double> output);

    [Sampler(Distribution.InverseGaussian, Mean = 1, Shape = 3)] public static partial double InverseGaussian(ref Rng rng);
    [Sampler(nameof(InverseGaussian))] public static partial void FillInverseGaussian(ref Rng rng, Span<double> output);

    [Sampler(Distribution.NormalInverseGaussian, Alpha = 2, Beta = 1)]
    public static partial double NormalInverseGaussian(ref Rng rng);
    [Sampler(nameof(NormalInverseGaussian))]
    public static partial void FillNormalInverseGaussian(ref Rng rng, Span<double> output);

    [Sampler(Distribution.GeneralizedGamma, Shape = 2, Exponent = 1.5)]
    public static partial double GeneralizedGamma(ref Rng rng);
    [Sampler(nameof(GeneralizedGamma))] public static partial void FillGeneralizedGamma(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Burr, Shape = 2, Shape2 = 3)] public static partial double Burr(ref Rng rng);
    [Sampler(nameof(Burr))] public static partial void FillBurr(ref Rng rng, Span<double> output);

    [Sampler(Distribution.LogLogistic, Shape = 4)] public static partial double LogLogistic(ref Rng rng);
    [Sampler(nameof(LogLogistic))] public static partial void FillLogLogistic(ref Rng rng, Span<double> output);

    [Sampler(Distribution.ExponentialPower, Shape = 4)] public static partial double ExponentialPower(ref Rng rng);
    [Sampler(nameof(ExponentialPower))] public static partial void FillExponentialPower(ref Rng rng, Span<double> output);

    [Sampler(Distribution.SkewedGeneralizedError, Lambda = 0.5, P = 1.5)]
    public static partial double SkewedGeneralizedError(ref Rng rng);
    [Sampler(nameof(SkewedGeneralizedError))]
    public static partial void FillSkewedGeneralizedError(ref Rng rng, Span<double> output);

    [Sampler(Distribution.SkewedGeneralizedT, Lambda = 0.4, P = 2, Q = 3)]
    public static partial double SkewedGeneralizedT(ref Rng rng);
    [Sampler(nameof(SkewedGeneralizedT))] public static partial void FillSkewedGeneralizedT(ref Rng rng, Span<double> output);

    [Sampler(Distribution.PiecewiseConstant, Points = new[] { 0.0, 1, 3, 7 }, Weights = new[] { 4.0, 1, 2 })]
    public static partial double PiecewiseConstant(ref Rng rng);
    [Sampler(nameof(PiecewiseConstant))] public static partial void FillPiecewiseConstant(ref Rng rng, Span<double> output);

    [Sampler(Distribution.PiecewiseLinear, Points = new[] { 0.0, 1, 4 }, Weights = new[] { 0.0, 3, 1 })]
    public static partial double PiecewiseLinear(ref Rng rng);
    [Sampler(nameof(PiecewiseLinear))] public static partial void FillPiecewiseLinear(ref Rng rng, Span<double> output);

    [Sampler(Distribution.IrwinHall, Count = 4)] public static partial double IrwinHall(ref Rng rng);
    [Sampler(nameof(IrwinHall))] public static partial void FillIrwinHall(ref Rng rng, Span<double> output);

    [Sampler(Distribution.QGaussian, Q = 1.5)] public static partial double QGaussian(ref Rng rng);
    [Sampler(nameof(QGaussian))] public static partial void FillQGaussian(ref Rng rng, Span<double> output);

    [Sampler(Distribution.GeometricStable, Alpha = 1.5, Tau = 0.3)] public static partial double GeometricStable(ref Rng rng);
    [Sampler(nameof(GeometricStable))] public static partial void FillGeometricStable(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Linnik, Alpha = 1.5)] public static partial double Linnik(ref Rng rng);
    [Sampler(nameof(Linnik))] public static partial void FillLinnik(ref Rng rng, Span<double> output);

    [Sampler(Distribution.MittagLeffler, Alpha = 0.9)] public static partial double MittagLeffler(ref Rng rng);
    [Sampler(nameof(MittagLeffler))] public static partial void FillMittagLeffler(ref Rng rng, Span<double> output);

    [Sampler(Distribution.GeneralGeometricStable, Alpha = 1.6, Beta = -0.6, Mu = 1, Sigma = 0.5)]
    public static partial double GeneralGeometricStable(ref Rng rng);
    [Sampler(nameof(GeneralGeometricStable))]
    public static partial void FillGeneralGeometricStable(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Rice, Nu = 2)] public static partial double Rice(ref Rng rng);
    [Sampler(nameof(Rice))] public static partial void FillRice(ref Rng rng, Span<double> output);

    [Sampler(Distribution.RiceNorton, Nu = 2, Shape = 3)] public static partial double RiceNorton(ref Rng rng);
    [Sampler(nameof(RiceNorton))] public static partial void FillRiceNorton(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Beckmann, Means = new[] { 1.0, -2 }, Covariance = new[] { 2, 0.9, 0.9, 1 })]
    public static partial double Beckmann(ref Rng rng);
    [Sampler(nameof(Beckmann))] public static partial void FillBeckmann(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Power, Shape = 2.5)] public static partial double Power(ref Rng rng);
    [Sampler(nameof(Power))] public static partial void FillPower(ref Rng rng, Span<double> output);

    [Sampler(Distribution.LehmannWeibull, Shape = 2, Rate = 0.5, Beta = 3)]
    public static partial double LehmannWeibull(ref Rng rng);
    [Sampler(nameof(LehmannWeibull))] public static partial void FillLehmannWeibull(ref Rng rng, Span<double> output);

    [Sampler(Distribution.MarshallOlkin, Alpha = 0.25)] public static partial double MarshallOlkin(ref Rng rng);
    [Sampler(nameof(MarshallOlkin))] public static partial void FillMarshallOlkin(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Lomax, Shape = 3)] public static partial double Lomax(ref Rng rng);
    [Sampler(nameof(Lomax))] public static partial void FillLomax(ref Rng rng, Span<double> output);

    [Sampler(Distribution.PowerLomax, Shape = 2, Exponent = 3)] public static partial double PowerLomax(ref Rng rng);
    [Sampler(nameof(PowerLomax))] public static partial void FillPowerLomax(ref Rng rng, Span<double> output);

    [Sampler(Distribution.ToppLeone, Shape = 2)] public static partial double ToppLeone(ref Rng rng);
    [Sampler(nameof(ToppLeone))] public static partial void FillToppLeone(ref Rng rng, Span<double> output);

    [Sampler(Distribution.GeneralizedPareto, Xi = 0.25)] public static partial double GeneralizedPareto(ref Rng rng);
    [Sampler(nameof(GeneralizedPareto))] public static partial void FillGeneralizedPareto(ref Rng rng, Span<double> output);

    [Sampler(Distribution.GammaExponential, Shape = 2, Shape2 = 3.5, Nu = 1.5, Exponent = 0.5)]
    public static partial double GammaExponential(ref Rng rng);
    [Sampler(nameof(GammaExponential))] public static partial void FillGammaExponential(ref Rng rng, Span<double> output);

    [Sampler(Distribution.ExtendedXGamma, Alpha = 1, Beta = 3, Theta = 2)]
    public static partial double ExtendedXGamma(ref Rng rng);
    [Sampler(nameof(ExtendedXGamma))] public static partial void FillExtendedXGamma(ref Rng rng, Span<double> output);

    [Sampler(Distribution.SkewNormal, Alpha = 4)] public static partial double SkewNormal(ref Rng rng);
    [Sampler(nameof(SkewNormal))] public static partial void FillSkewNormal(ref Rng rng, Span<double> output);

    [Sampler(Distribution.ExtendedSkewNormal, Lambda = 2, Xi = 1)] public static partial double ExtendedSkewNormal(ref Rng rng);
    [Sampler(nameof(ExtendedSkewNormal))] public static partial void FillExtendedSkewNormal(ref Rng rng, Span<double> output);

    [Sampler(Distribution.LogSkewNormal, Lambda = 1.5, Sigma = 0.5)] public static partial double LogSkewNormal(ref Rng rng);
    [Sampler(nameof(LogSkewNormal))] public static partial void FillLogSkewNormal(ref Rng rng, Span<double> output);

    [Sampler(Distribution.AsymmetricGeneralizedGaussian, Shape = 1.5, LeftScale = 1, RightScale = 3)]
    public static partial double AsymmetricGeneralizedGaussian(ref Rng rng);
    [Sampler(nameof(AsymmetricGeneralizedGaussian))]
    public static partial void FillAsymmetricGeneralizedGaussian(ref Rng rng, Span<double> output);

    [Sampler(Distribution.OffsetSymmetricGaussian, Offset = 1, Sigma = 2)]
    public static partial double OffsetSymmetricGaussian(ref Rng rng);
    [Sampler(nameof(OffsetSymmetricGaussian))]
    public static partial void FillOffsetSymmetricGaussian(ref Rng rng, Span<double> output);

    [Sampler(Distribution.TiltedBeta, Alpha = 2, Beta = 5, Theta = 0.6, Nu = 0.9)]
    public static partial double TiltedBeta(ref Rng rng);
    [Sampler(nameof(TiltedBeta))] public static partial void FillTiltedBeta(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Lindley, Theta = 0.5)] public static partial double Lindley(ref Rng rng);
    [Sampler(nameof(Lindley))] public static partial void FillLindley(ref Rng rng, Span<double> output);

    [Sampler(Distribution.UnitLindley, Theta = 1.5)] public static partial double UnitLindley(ref Rng rng);
    [Sampler(nameof(UnitLindley))] public static partial void FillUnitLindley(ref Rng rng, Span<double> output);

    [Sampler(Distribution.InverseExponential, Scale = 2)] public static partial double InverseExponential(ref Rng rng);
    [Sampler(nameof(InverseExponential))] public static partial void FillInverseExponential(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Biweight)] public static partial double Biweight(ref Rng rng);
    [Sampler(nameof(Biweight))] public static partial void FillBiweight(ref Rng rng, Span<double> output);

    [Sampler(Distribution.ExponentialPoisson, Rate = 2, Lambda = 3)] public static partial double ExponentialPoisson(ref Rng rng);
    [Sampler(nameof(ExponentialPoisson))] public static partial void FillExponentialPoisson(ref Rng rng, Span<double> output);

    [Sampler(Distribution.PoissonExponential, Rate = 2, Lambda = 3)] public static partial double PoissonExponential(ref Rng rng);
    [Sampler(nameof(PoissonExponential))] public static partial void FillPoissonExponential(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Constant, Value = 2.5)] public static partial double Constant(ref Rng rng);
    [Sampler(nameof(Constant))] public static partial void FillConstant(ref Rng rng, Span<double> output);

    [Sampler(Distribution.Geometric, P = 0.2)] public static partial int Geometric(ref Rng rng);
    [Sampler(nameof(Geometric))] public static partial void FillGeometric(ref Rng rng, Span<int> output);

    [Sampler(Distribution.BoundedGeometric, P = 0.1, Count = 20)] public static partial int BoundedGeometric(ref Rng rng);
    [Sampler(nameof(BoundedGeometric))] public static partial void FillBoundedGeometric(ref Rng rng, Span<int> output);

    [Sampler(Distribution.NegativeBinomial, Successes = 5, P = 0.3)] public static partial int NegativeBinomial(ref Rng rng);
    [Sampler(nameof(NegativeBinomial))] public static partial void FillNegativeBinomial(ref Rng rng, Span<int> output);

    [Sampler(Distribution.Hypergeometric, Population = 500, Marked = 200, Draws = 60)]
    public static partial int Hypergeometric(ref Rng rng);
    [Sampler(nameof(Hypergeometric))] public static partial void FillHypergeometric(ref Rng rng, Span<int> output);

    [Sampler(Distribution.WalleniusHypergeometric, Population = 500, Marked = 200, Draws = 60, Odds = 2.5)]
    public static partial int WalleniusHypergeometric(ref Rng rng);
    [Sampler(nameof(WalleniusHypergeometric))]
    public static partial void FillWalleniusHypergeometric(ref Rng rng, Span<int> output);

    [Sampler(Distribution.FisherHypergeometric, Population = 500, Marked = 200, Draws = 60, Odds = 2.5)]
    public static partial int FisherHypergeometric(ref Rng rng);
    [Sampler(nameof(FisherHypergeometric))] public static partial void FillFisherHypergeometric(ref Rng rng, Span<int> output);

    [Sampler(Distribution.BetaBinomial, Trials = 40, Alpha = 2, Beta = 5)] public static partial int BetaBinomial(ref Rng rng);
    [Sampler(nameof(BetaBinomial))] public static partial void FillBetaBinomial(ref Rng rng, Span<int> output);

    [Sampler(Distribution.TiltedBetaBinomial, Trials = 40, Alpha = 2, Beta = 5, Theta = 0.6, Nu = 0.8)]
    public static partial int TiltedBetaBinomial(ref Rng rng);
    [Sampler(nameof(TiltedBetaBinomial))] public static partial void FillTiltedBetaBinomial(ref Rng rng, Span<int> output);

    [Sampler(Distribution.Zipf, Exponent = 1.1, Count = 100)] public static partial int Zipf(ref Rng rng);
    [Sampler(nameof(Zipf))] public static partial void FillZipf(ref Rng rng, Span<int> output);

    [Sampler(Distribution.Zeta, Exponent = 2.5)] public static partial long Zeta(ref Rng rng);
    [Sampler(nameof(Zeta))] public static partial void FillZeta(ref Rng rng, Span<long> output);

    [Sampler(Distribution.Logarithmic, P = 0.8)] public static partial int Logarithmic(ref Rng rng);
    [Sampler(nameof(Logarithmic))] public static partial void FillLogarithmic(ref Rng rng, Span<int> output);

    [Sampler(Distribution.ConwayMaxwellPoisson, Lambda = 8, Nu = 1.5)]
    public static partial int ConwayMaxwellPoisson(ref Rng rng);
    [Sampler(nameof(ConwayMaxwellPoisson))] public static partial void FillConwayMaxwellPoisson(ref Rng rng, Span<int> output);

    [Sampler(Distribution.ZeroTruncatedPoisson, Lambda = 3)] public static partial int ZeroTruncatedPoisson(ref Rng rng);
    [Sampler(nameof(ZeroTruncatedPoisson))] public static partial void FillZeroTruncatedPoisson(ref Rng rng, Span<int> output);

    [Sampler(Distribution.DiscreteGaussian, Sigma = 3)] public static partial int DiscreteGaussian(ref Rng rng);
    [Sampler(nameof(DiscreteGaussian))] public static partial void FillDiscreteGaussian(ref Rng rng, Span<int> output);

    [Sampler(Distribution.DiscreteLaplace, Scale = 2)] public static partial int DiscreteLaplace(ref Rng rng);
    [Sampler(nameof(DiscreteLaplace))] public static partial void FillDiscreteLaplace(ref Rng rng, Span<int> output);

    [Sampler(Distribution.LogUniformInteger, Max = 1000000)] public static partial int LogUniformInteger(ref Rng rng);
    [Sampler(nameof(LogUniformInteger))] public static partial void FillLogUniformInteger(ref Rng rng, Span<int> output);

    [Sampler(Distribution.BellTouchard, Alpha = 1.2)] public static partial int BellTouchard(ref Rng rng);
    [Sampler(nameof(BellTouchard))] public static partial void FillBellTouchard(ref Rng rng, Span<int> output);

    [Sampler(Distribution.NeymanTypeA, Delta = 2, Tau = 3)] public static partial int NeymanTypeA(ref Rng rng);
    [Sampler(nameof(NeymanTypeA))] public static partial void FillNeymanTypeA(ref Rng rng, Span<int> output);

    [Sampler(Distribution.DiscretePareto, Delta = 0.3, P = 0.1)] public static partial long DiscretePareto(ref Rng rng);
    [Sampler(nameof(DiscretePareto))] public static partial void FillDiscretePareto(ref Rng rng, Span<long> output);

    [Sampler(Distribution.Sibuya, Alpha = 0.7)] public static partial long Sibuya(ref Rng rng);
    [Sampler(nameof(Sibuya))] public static partial void FillSibuya(ref Rng rng, Span<long> output);

    [Sampler(Distribution.Himanshu, P = 0.7, Count = 4)] public static partial int Himanshu(ref Rng rng);
    [Sampler(nameof(Himanshu))] public static partial void FillHimanshu(ref Rng rng, Span<int> output);

    [Sampler(Distribution.GeneralizedGeometric, Function = nameof(GoOn))]
    public static partial int GeneralizedGeometric(ref Rng rng);
    [Sampler(nameof(GeneralizedGeometric))] public static partial void FillGeneralizedGeometric(ref Rng rng, Span<int> output);

    private static double GoOn(long k) => 1 - k / (k + 20.0);
}
