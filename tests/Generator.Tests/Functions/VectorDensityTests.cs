using System.Text.Json;

namespace SamplerGen.Generator.Tests.Functions;

/// <summary>The densities of laws of vectors against mpmath, with constant parameters and with the same at run time.</summary>
public sealed class VectorDensityTests
{
    private static readonly Case[] Cases = JsonSerializer.Deserialize<Case[]>(
        File.ReadAllText(Repository.PathOf("tests/reference/functions/vectors/densities.json")), FunctionCase.Format)!;

    private static readonly Lazy<UserProject> Project = new(() => UserProject.Of(
        UserProject.Usings + string.Concat(Cases.Select(Class)) + """
            static partial class Singular
            {
                [Sampler(Distribution.MultivariateNormal)]
                private static partial double[] Subject(ref Rng rng, ReadOnlySpan<double> covariance);

                [Density(nameof(Subject))]
                private static partial double Of(ReadOnlySpan<double> x, ReadOnlySpan<double> covariance);
                public static double AtRunTime(double[] x) => Of(x, new[] { 1.0, 2.0, 2.0, 4.0 });
            }
            """));

    public static TheoryData<int> Numbers => [.. Enumerable.Range(0, Cases.Length)];

    [Theory]
    [MemberData(nameof(Numbers))]
    public void LogDensityMatchesTheReference(int number)
    {
        foreach (string method in (string[])["Constant", "AtRunTime"])
        {
            Func<double[], double> logDensity = Project.Value.Method<Func<double[], double>>(method, $"Case{number}");
            foreach ((double[] point, double expected) in Cases[number].Points.Zip(Cases[number].LogDensities))
            {
                double allowed = double.IsFinite(expected) ? 1e-12 * Math.Max(Math.Abs(expected) / 690, 1) : 0;
                Assert.Equal(expected, logDensity(point), allowed);
            }
        }
    }

    [Fact]
    public void ASingularCovarianceHasNoDensity()
    {
        Func<double[], double> density = Project.Value.Method<Func<double[], double>>("AtRunTime", "Singular");
        Assert.Contains("singular", Assert.ThrowsAny<ArgumentException>(() => density([1, 2])).Message);
    }

    private static string Class(Case reference, int i) => new Declaration(reference.Attribute).Class(
        $"Case{i}",
        (head, parameters, arguments) => $$"""
            [Sampler({{reference.Attribute}})] private static partial double[] Fixed(ref Rng rng);
            [Density(nameof(Fixed), Log = true)] private static partial double OfFixed(ReadOnlySpan<double> x);
            public static double Constant(double[] x) => OfFixed(x);

            [Sampler({{head}})] private static partial double[] Free(ref Rng rng{{parameters}});
            [Density(nameof(Free), Log = true)] private static partial double OfFree(ReadOnlySpan<double> x{{parameters}});
            public static double AtRunTime(double[] x) => OfFree(x{{arguments}});
            """);

    private sealed record Case(string Attribute, double[][] Points, double[] LogDensities);
}
