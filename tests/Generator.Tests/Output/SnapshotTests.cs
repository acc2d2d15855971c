namespace SamplerGen.Generator.Tests.Output;

/// <summary>The code for each algorithm and each form, so that a change to it arrives as a diff to review.</summary>
public sealed class SnapshotTests
{
    private const string Covariance = "Covariance = new[] { 1.0, 0, 0.6, 0, 2, 0, 0.6, 0, 3 }";

    private const string Parts = """
        [Sampler(Distribution.Normal, Mean = 3)] public static partial double Calm(ref Rng rng);
        [Sampler(Distribution.Weibull, Shape = 2, Scale = 20)] public static partial double Gust(ref Rng rng);
        [Sampler(Distribution.UniformInteger, Min = 1, Max = 6)] public static partial int Gusts(ref Rng rng);
        """;

    static SnapshotTests() => VerifySourceGenerators.Initialize();

    [Theory]
    [InlineData("Uniform", "Uniform, Min = -3, Max = 7.5")]
    [InlineData("NormalZiggurat", "Normal, Mean = 1, StdDev = 2")]
    [InlineData("NormalBoxMuller", "Normal, Method = SamplerMethod.BoxMuller")]
    [InlineData("NormalPolar", "Normal, Method = SamplerMethod.Polar")]
    [InlineData("NormalRatioOfUniforms", "Normal, Method = SamplerMethod.RatioOfUniforms")]
    [InlineData("NormalInversion", "Normal, Method = SamplerMethod.Inversion")]
    [InlineData("NormalCentralLimit", "Normal, Method = SamplerMethod.CentralLimit")]
    [InlineData("ExponentialZiggurat", "Exponential, Rate = 4")]
    [InlineData("ExponentialInversion", "Exponential, Method = SamplerMethod.Inversion")]
    [InlineData("GammaLiuMartinSyring", "Gamma, Shape = 0.2")]
    [InlineData("GammaBoosted", "Gamma, Shape = 0.5")]
    [InlineData("GammaExponential", "Gamma, Shape = 1, Scale = 3")]
    [InlineData("GammaMarsagliaTsang", "Gamma, Shape = 2.5")]
    [InlineData("GammaZiggurat", "Gamma, Shape = 2.5, Method = SamplerMethod.Ziggurat")]
    [InlineData("LogGammaZiggurat", "LogGamma, Shape = 2")]
    [InlineData("LogGammaTableFree", "LogGamma, Shape = 0.01, Method = SamplerMethod.TableFree")]
    [InlineData("BetaPower", "Beta, Alpha = 1, Beta = 3")]
    [InlineData("BetaZiggurat", "Beta, Alpha = 2, Beta = 5")]
    [InlineData("BetaGammas", "Beta, Alpha = 0.5, Beta = 2")]
    [InlineData("BetaLogs", "Beta, Alpha = 0.05, Beta = 0.05")]
    [InlineData("VonMisesZiggurat", "VonMises, Kappa = 4")]
    [InlineData("VonMisesBestFisher", "VonMises, Kappa = 4, Method = SamplerMethod.BestFisher")]
    [InlineData("Stable", "Stable, Alpha = 1.5, Beta = 0.5")]
    [InlineData("StableAtOne", "Stable, Alpha = 1, Beta = 0.5, Scale = 2")]
    [InlineData("UniformInteger", "UniformInteger, Min = 1, Max = 6", "int X(ref Rng rng)")]
    [InlineData("Bernoulli", "Bernoulli, P = 0.3", "bool X(ref Rng rng)")]
    [InlineData("CategoricalAlias", "Categorical, Weights = new[] { 3.0, 15, 1 }", "int X(ref Rng rng)")]
    [InlineData(
        "CategoricalGumbelMax",
        "Categorical, LogWeights = new[] { 0.0, 1 }, Method = SamplerMethod.GumbelMax",
        "int X(ref Rng rng)")]
    [InlineData("PoissonAlias", "Poisson, Mean = 10", "int X(ref Rng rng)")]
    [InlineData("PoissonInversion", "Poisson, Mean = 3, Method = SamplerMethod.TableFree", "int X(ref Rng rng)")]
    [InlineData("PoissonRejection", "Poisson, Mean = 1e6", "int X(ref Rng rng)")]
    [InlineData("BinomialAlias", "Binomial, Trials = 10, P = 0.5", "int X(ref Rng rng)")]
    [InlineData("BinomialInversion", "Binomial, Trials = 10, P = 0.9, Method = SamplerMethod.TableFree", "int X(ref Rng rng)")]
    [InlineData("BinomialRejection", "Binomial, Trials = 1000000000, P = 0.3", "long X(ref Rng rng)")]
    [InlineData("CopulaEqualCorrelations", "GaussianCopula, Correlation = 0.5", "(double, double) X(ref Rng rng)")]
    [InlineData("CopulaCovariance", "GaussianCopula, " + Covariance, "double[] X(ref Rng rng)")]
    [InlineData("FormStruct", "MultivariateNormal, " + Covariance, "System.Numerics.Vector3 X(ref Rng rng)")]
    [InlineData("FormRandom", "Normal", "float X(Random random)")]
    [InlineData("FormGenericSource", "Normal", "double X<T>(ref T source) where T : IRandomSource")]
    [InlineData("FormNoSource", "Normal", "double X()")]
    [InlineData("FormRunTime", "Gamma, Scale = 2", "double X(ref Rng rng, double shape)")]
    [InlineData("FormWeightSpan", "Categorical", "int X(ref Rng rng, ReadOnlySpan<double> weights)")]
    [InlineData("FormWeightTableEnum", "Categorical", "DayOfWeek X(ref Rng rng, WeightTable weights)")]
    [InlineData(
        "FormCovarianceFactor",
        "MultivariateNormal",
        "void X(ref Rng rng, CovarianceFactor covariance, Span<double> values)")]
    [InlineData("FormFill", "Gamma, Shape = 0.2", "void X(ref Rng rng, Span<double> values)")]
    [InlineData("FormFillRunTime", "Poisson", "void X(ref Rng rng, double mean, Span<int> values)")]
    [InlineData(
        "FormFillVectors",
        "MultivariateNormal, " + Covariance,
        "void X(ref Rng rng, Span<System.Numerics.Vector3> values)")]
    [InlineData("FormError", "Gamma, Shape = -1")]
    [InlineData("TruncatedNormalTail", "Normal, Min = 3")]
    [InlineData("TruncatedRunTime", "Exponential, Rate = 2", "double X(ref Rng rng, double min, double max)")]
    [InlineData("FamilyMixture", "Mixture, Components = new[] { nameof(Calm), nameof(Gust) }, Weights = new[] { 9.0, 1 }")]
    [InlineData("FamilyStoppedSum", "StoppedSum, Of = nameof(Gust), Number = nameof(Gusts)")]
    [InlineData("ErrorBoundedBernoulli", "Bernoulli, P = 0.3, Accuracy = Accuracy.ErrorBounded", "bool X(ref Rng rng)")]
    [InlineData("ErrorBoundedRunTime", "Exponential, Accuracy = Accuracy.ErrorBounded", "Ratio X(ref Rng rng, long rate)")]
    public Task Code(string name, string attribute, string signature = "double X(ref Rng rng)")
    {
        string parts = attribute.Contains("nameof", StringComparison.Ordinal) ? Parts : "";
        UserProject project =
            UserProject.OfMembers($"[Sampler(Distribution.{attribute})] public static partial {signature};{parts}");

        // Tables are pinned by their golden hashes; a thousand numbers make no diff worth reading.
        return Verify(project.Driver)
            .UseDirectory("Snapshots")
            .UseFileName(name)
            .IgnoreMember("Descriptor")
            .IgnoreGeneratedResult(file => !file.HintName.StartsWith("S.X.", StringComparison.Ordinal));
    }
}
