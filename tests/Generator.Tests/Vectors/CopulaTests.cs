using MathNet.Numerics.Distributions;

namespace SamplerGen.Generator.Tests.Vectors;

public sealed class CopulaTests
{
    private const string Marginals = """
        [Sampler(Distribution.Normal, Mean = 5, StdDev = 2)] private static partial double Height(ref Rng rng);
        [Sampler(Distribution.Poisson, Mean = 4)] private static partial int Claims(ref Rng rng);
        [Sampler(Distribution.Bernoulli, P = 0.25)] private static partial bool Fails(ref Rng rng);
        [Sampler(Distribution.Exponential)] private static partial double Wait(ref Rng rng);
        """;

    // For any elliptical copula, tau is (2/π)·asin(Correlation).
    [Theory]
    [InlineData("GaussianCopula, Correlation = 0.5, Dimension = 20", 20, 1.0 / 3)]
    [InlineData("StudentTCopula, Correlation = -0.5, DegreesOfFreedom = 6", 2, -1.0 / 3)]
    [InlineData("StudentTCopula, Correlation = 0.5, DegreesOfFreedom = 0.01", 2, 1.0 / 3)]
    [InlineData("StudentTCopula, Correlation = 0.5, DegreesOfFreedom = 1e308", 2, 1.0 / 3)]
    [InlineData("IndependenceCopula", 2, 0)]
    [InlineData("ComonotoneCopula, Dimension = 17", 17, 1)]
    [InlineData("CountermonotoneCopula", 2, -1)]
    public void MarginsAreUniformAndKendallsTauIsRight(string attribute, int dimension, double tau)
    {
        Sample sample = Sample.Of(attribute, dimension);
        sample.AssertUniformMargins();
        sample.AssertKendall(tau, 0, dimension - 1);
    }

    [Fact]
    public void ANormalMarginalOfAGaussianCopulaTakesTheHiddenNormal()
    {
        UserProject project = UserProject.OfMembers(Marginals + """
            [Sampler(Distribution.GaussianCopula, Correlation = 0.5, Marginals = new[] { nameof(Height), nameof(Height) })]
            public static partial void Fill(ref Rng rng, Span<double> values);
            """);
        Assert.DoesNotContain("Maths.Normal", project.CodeOf("Fill"), StringComparison.Ordinal);

        var sample = new Sample(project.Method<Drawer>("Fill"), 2, 20_000, "Two heights");
        sample.AssertChance(Normal.CDF(5, 2, 3), row => row[1] <= 3);
        sample.AssertChance(1.0 / 3, row => row[0] <= 5 && row[1] <= 5);
    }

    [Fact]
    public void DiscreteMarginalsMakeADiscreteCopulaInAnyDimension()
    {
        string names = string.Concat(Enumerable.Repeat("nameof(Fails), ", 17)) + "nameof(Claims)";
        UserProject project = UserProject.OfMembers(Marginals + $$"""
            [Sampler(Distribution.ClaytonCopula, Theta = 1, Dimension = 18, Marginals = new[] { {{names}} })]
            private static partial int[] One(ref Rng rng);

            public static void Fill(ref Rng rng, Span<double> values)
            {
                for (int i = 0; i < values.Length; i += 18)
                    Array.ConvertAll(One(ref rng), k => (double)k).CopyTo(values.Slice(i));
            }
            """);
        var sample = new Sample(project.Method<Drawer>("Fill"), 18, 20_000, "Failures and claims");
        sample.AssertChance(Poisson.CDF(4, 3), row => row[17] <= 3);
        sample.AssertChance(1 / (2 / 0.75 - 1), row => row[0] + row[16] == 0);
    }

    [Fact]
    public void AMarginalGetsAnUpperTailThatAUniformWouldRoundAway()
    {
        // Words of zeros give a tiny exponential e. The uniform is then exp(-e), whose exponential quantile is -ln e.
        UserProject project = UserProject.OfMembers(Marginals + """
            public sealed class Zeros : IRandomSource { public ulong NextUInt64() => 0; }

            [Sampler(nameof(Wait))] private static partial double Tiny(Zeros source);

            [Sampler(Distribution.GumbelCopula, Theta = 1, Marginals = new[] { nameof(Wait), nameof(Wait) })]
            private static partial (double, double) Pair(Zeros source);

            public static (double, double) Draw() => (Tiny(new Zeros()), Pair(new Zeros()).Item1);
            """);
        (double tiny, double wait) = project.Method<Func<(double, double)>>("Draw")();
        Assert.InRange(tiny, 0, 1e-12);
        Assert.Equal(-Math.Log(tiny), wait, 1e-11);
    }
}
