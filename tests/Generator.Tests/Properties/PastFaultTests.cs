namespace SamplerGen.Generator.Tests.Properties;

/// <summary>Cases that a long run of the property tests found, and that a short one would not reach.</summary>
public sealed class PastFaultTests
{
    [Theory]
    [InlineData("Normal, StdDev = 5e-324, Max = -1.8e-320")]
    [InlineData("Laplace, Location = 1, Scale = 5e-324, Max = 1")]
    [InlineData("DiscretePareto, Delta = 0.3, P = 0.5, Min = 4.5")]
    [InlineData("DiscretePareto, Delta = 0.3, P = 0.01, Min = 2, Max = 3")]
    [InlineData("Constant, Value = 2, Min = 1, Max = 3")]
    [InlineData("ExponentialPower, Shape = 1.7e308, Min = 0.2")]
    [InlineData("Sibuya, Alpha = 1, Nu = 1.7e308, Min = 2")]
    [InlineData("AsymmetricGeneralizedGaussian, Shape = 15, LeftScale = 1, RightScale = 1e49, Min = 1e-200, Max = 50")]
    [InlineData("ExponentiatedG, Baseline = nameof(Life), Shape = 2e-8, Min = 1e-244, Max = 1e-80")]
    [InlineData("Inflated, Of = nameof(Wait), P = 0, Value = -100, Min = -60, Max = 0.04")]
    [InlineData("Sibuya, Alpha = 6e19, Nu = 1e287")]
    [InlineData("NoncentralF, DegreesOfFreedom = 1.7e308, DegreesOfFreedom2 = 10, Noncentrality = 5.1404365158244115e256")]
    [InlineData("NegativeBinomial, Successes = double.MaxValue, P = 0.9999999999999999, "
        + "Min = 1.9958403095347198e292, Max = 1.9958403095347198e292")]
    [InlineData("NegativeBinomial, Successes = double.MaxValue, P = 0.8769731229187618, "
        + "Min = 2.521908215344238e307, Max = 2.521908215344238e307")]
    [InlineData("Geometric, P = 3e-308, Min = 3e307, Max = 3.01e307")]
    [InlineData("Geometric, P = 1e-305, Min = 5e305")]
    [InlineData("DiscreteLaplace, Scale = 1.7e308, Max = -1.7e308")]
    [InlineData("Inflated, Of = nameof(Wait), P = 0.9999999999999999, Value = -100, Min = -80")]
    [InlineData("Inflated, Of = nameof(Wait), P = 0.9999999999999999, Value = 1000, Max = 800")]
    [InlineData("GeneralizedPareto, Xi = 1e290, Max = 3e61")]
    [InlineData("DiscretePareto, Delta = 0.3, P = 0.1, Min = 2.7005528227250963E27, Max = 2.700552822725099E27")]
    [InlineData("DiscretePareto, Delta = 1e290, P = 0.5, Max = 3e61")]
    [InlineData("DiscretePareto, Delta = 1e6, P = 0.5, Min = 1e303, Max = 1e307")]
    [InlineData("Stable, Alpha = 1.5, Location = -1.7e308, Scale = 1.7e308")]
    [InlineData("Normal, Mean = 1e135, StdDev = 8, Min = 0.003, Max = 8e17")]
    [InlineData("LogLogistic, Shape = 0.001, Scale = 1e290, Min = 1e-49, Max = 1")]
    [InlineData("LogLogistic, Shape = 0.001, Scale = 1e-300, Min = 1, Max = 1e12")]
    [InlineData("RiceNorton, Nu = 2, Shape = 0.0015, Min = 5e-324, Max = 3e-9")]
    [InlineData("Gamma, Shape = 1e-20, Min = 5e-324")]
    [InlineData("NoncentralChiSquared, DegreesOfFreedom = 1e-3, Noncentrality = 0.6, Min = 5e-324")]
    [InlineData("OffsetSymmetricGaussian, Offset = -1.25, Sigma = 0, Min = -1.25, Max = 1.25")]
    [InlineData("GeneralizedPareto, Xi = 0, Min = 4e-258, Max = 1e-238")]
    [InlineData("GeneralizedPareto, Xi = 1e-90, Min = 4e-258, Max = 1e-238")]
    [InlineData("Pareto, Shape = 2e-13, Scale = 5e-324, Min = 5e-242, Max = 2e-14")]
    [InlineData("SkewNormal, Alpha = 1.981527025805101e-9, Location = double.MinValue, Scale = double.MaxValue, Min = -1e308")]
    [InlineData("MultivariateLinnik, Alpha = 1e-100, "
        + "Covariance = new[] { double.MaxValue, double.MaxValue, double.MaxValue, double.MaxValue }")]
    [InlineData("OnSphere, Dimension = 1")]
    public void ItWorksWithConstantsAndAtRunTime(string declaration)
    {
        Subject subject = Subject.Declared(declaration);
        var promises = new Promises(subject, subject.Outcome);
        Caller[] callers = Caller.Compile(
            new Caller(subject, typeof(double), Fills: true, IsConstant: true), new Caller(subject, typeof(double), Fills: true));

        Seeded.AssertAll(callers, caller => promises.Works(caller, Promises.SecondLook));
    }

    [Theory]
    [InlineData("ExpG, Baseline = nameof(Life), Lambda = 1.7e308, Max = 1e-243")]
    public void ItIsRefusedWithConstantsAndAtRunTime(string declaration)
    {
        Subject subject = Subject.Declared(declaration);

        Assert.True(Verdicts.IsPastALimit(subject));
        Assert.Null(Promises.Refuses(Caller.Compile(new Caller(subject, typeof(double), Fills: true))[0], subject));
    }
}
