namespace SamplerGen.Generator.Tests.Properties;

/// <summary>
/// Each hard case in all eight forms: double and float, singly and by Fill, with constants and at run time. The reference
/// cases and <see cref="HardCaseTests"/> check the doubles' law against an oracle, and a float must be that double, rounded.
/// </summary>
public sealed class HardCaseFormTests
{
    private const int Draws = 520;

    private static readonly bool[] Both = [false, true];

    [Theory]
    [InlineData("Beta, Alpha = 0.002037, Beta = 0.002037")]
    [InlineData("Dirichlet, Alphas = new[] { 8e-5, 1e-5, 2e-5 }")]
    [InlineData("Dirichlet, Alphas = new[] { 1.8e-307, 2.2250738585072014e-308, 4.5e-308 }")]
    [InlineData("Gamma, Shape = 0.001")]
    [InlineData("InverseGamma, Shape = 0.001, Scale = 1e-300")]
    [InlineData("VonMises, Kappa = 1e-300")]
    [InlineData("VonMises, Kappa = 1e300")]
    [InlineData("InverseGaussian, Mean = 1e200, Shape = 1")]
    [InlineData("Stable, Alpha = 0.9999999999999999")]
    [InlineData("Stable, Alpha = 1.0000000000000002")]
    [InlineData("Poisson, Mean = 1e18")]
    [InlineData("Binomial, Trials = 4000000000000000000, P = 0.5")]
    [InlineData("Binomial, Trials = 60000000000000000, P = 6e-17")]
    [InlineData("Geometric, P = 1e-17")]
    [InlineData("Binomial, Trials = 1000, P = 0.001238")]
    [InlineData("Poisson, Mean = 1000")]
    [InlineData("Zeta, Exponent = 1.0000000000000002")]
    [InlineData("Zeta, Exponent = 1e308")]
    [InlineData("Hypergeometric, Population = 72057594037927936, Marked = 36028797018963968, Draws = 10")]
    [InlineData("UniformInteger, Min = int.MinValue, Max = int.MaxValue")]
    [InlineData("UniformInteger, Min = long.MinValue, Max = long.MaxValue")]
    [InlineData("Normal, Min = 10")]
    [InlineData("Normal, Min = 100, Max = 101")]
    [InlineData("Normal, Mean = 3, StdDev = 0")]
    [InlineData("Bernoulli, P = 0")]
    [InlineData("Binomial, Trials = 7, P = 1")]
    [InlineData("Binomial, Trials = 0, P = 0.5")]
    [InlineData("Poisson, Mean = 0")]
    [InlineData("MultivariateNormal, Covariance = new[] { 1.0, 3, 3, 9 }")]
    [InlineData("FrankCopula, Theta = 40")]
    [InlineData("JoeCopula, Theta = 8")]
    [InlineData("ClaytonCopula, Theta = 10000")]
    [InlineData("ClaytonCopula, Theta = 1e-17")]
    [InlineData("Uniform, Min = 1, Max = 1.000001")]
    [InlineData("Categorical, Weights = new[] { 0, double.MaxValue, 0, double.MaxValue, 0 }")]
    public void ItWorksInEveryForm(string declaration)
    {
        Subject subject = Subject.Declared(declaration);
        var promises = new Promises(subject, subject.Outcome);
        Caller[] callers = Caller.Compile([
            .. from isConstant in Both
               from fills in Both
               from type in (Type[])[typeof(double), typeof(float)]
               select new Caller(subject, type, fills, isConstant),
        ]);

        Seeded.AssertAll(callers.Chunk(2), pair =>
            promises.Works(pair[0], Draws) ?? promises.Works(pair[1], Draws) ?? promises.Narrows(pair[0], pair[1], Draws));
    }

    [Theory]
    [InlineData("Exponential, Min = -1, Max = -1", "no mass")]
    [InlineData("Categorical, Weights = new[] { 0.0, 0 }", "Weights")]
    [InlineData("GumbelTopK, Weights = new[] { 1.0, 0, 2 }, Count = 3", "Count")]
    [InlineData("MultivariateNormal, Covariance = new[] { 1.0, 2, 2, 1 }", "semidefinite")]
    [InlineData("MultivariateNormal, Covariance = new[] { 1.0, 0.5, 0.4, 1 }", "symmetric")]
    public void ItIsRefusedInEveryForm(string declaration, string cause)
    {
        Subject subject = Subject.Declared(declaration);
        Assert.Contains(cause, subject.Judge().Error?.Message, StringComparison.Ordinal);

        Caller[] callers = Caller.Compile([
            .. from fills in Both
               from type in (Type[])[typeof(double), typeof(float)]
               select new Caller(subject, type, fills),
        ]);
        Seeded.AssertAll(callers, caller => Promises.Refuses(caller, subject));
    }
}
