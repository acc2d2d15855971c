using Microsoft.CodeAnalysis;
using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;

namespace SamplerGen.Generator.Tests.Properties;

/// <summary>Users build with warnings as errors, so a false alarm matters as much as a missed one.</summary>
public sealed class RangeWarningTests
{
    [Fact]
    public void NoExampleIsWarnedOfInAnyType() => Assert.All(Law.All, law =>
    {
        SamplerSpec example = Subject.Of(law.Name).Example;
        Assert.All([NumberType.Double, NumberType.Single, NumberType.Int64], type => Assert.Null(
            Warning(example with { Form = example.Form! with { Result = new NumberResult($"{type}", type) } })));
    });

    [Theory]
    [InlineData("Stable, Alpha = 0.02", "double", "6.8E-07, a result of Stable(Alpha = 0.02) will overflow")]
    [InlineData("Stable, Alpha = 0.2", "float", "overflow")]
    [InlineData("MittagLeffler, Alpha = 0.01", "double", "overflow")]
    [InlineData("Zeta, Exponent = 1.1", "long", "saturate")]
    [InlineData("Sibuya, Alpha = 0.5", "int", "saturate")]
    [InlineData("DiscreteGaussian, Sigma = 1e10", "int", "saturate")]
    [InlineData("Beckmann, Covariance = new[] { 1e80, 0, 0, 1 }", "float", "overflow")]
    [InlineData("Normal, StdDev = 1e-44, Max = 0", "float", "underflow")]
    [InlineData("Beta, Alpha = 0.01, Beta = 2", "double", "underflow")]
    [InlineData("Stable, Alpha = 0.5", "float", null)]
    [InlineData("Stable, Alpha = 0.02, Min = -5, Max = 5", "double", null)]
    [InlineData("Stable, Alpha = 0.02, Scale = 0", "double", null)]
    [InlineData("Zeta, Exponent = 2", "int", null)]
    [InlineData("Normal, StdDev = 0", "float", null)]
    [InlineData("Exponential, Scale = 0", "double", null)]
    [InlineData("UniformInteger, Min = int.MinValue, Max = int.MaxValue", "int", null)]
    [InlineData("UniformInteger, Min = long.MinValue, Max = long.MaxValue", "long", null)]
    [InlineData("Uniform, Min = double.MinValue, Max = double.MaxValue", "double", null)]
    [InlineData("Inflated, Of = nameof(Noise), P = 0.5", "float", null)]
    [InlineData("Mixture, Components = new[] { nameof(Noise), nameof(Still) }", "double", null)]
    [InlineData("Mixture, Components = new[] { nameof(Wait), nameof(Still) }", "float", null)]
    public void ItWarnsOfWhatIsLikelyAndOfNothingElse(string law, string type, string? words)
    {
        Compilation project = UserProject.Compile([$$"""
            {{UserProject.Usings}}static partial class S
            {
                [Sampler(Distribution.Normal)] private static partial double Noise();
                [Sampler(Distribution.Exponential)] private static partial double Wait();
                [Sampler(Distribution.Exponential, Scale = 0)] private static partial double Still();
                [Sampler(Distribution.{{law}})] private static partial {{type}} M();
            }
            """]);
        var method = (IMethodSymbol)project.GetTypeByMetadataName("S")!.GetMembers("M").Single();
        SamplerSpec spec = SamplerParser.Parse(method, project, CancellationToken.None);

        Assert.Null(Planner.Judge(spec, CancellationToken.None).Error);
        if (words is null)
        {
            Assert.Null(Warning(spec));
        }
        else
        {
            Assert.Contains(words, Warning(spec), StringComparison.Ordinal);
        }
    }

    private static string? Warning(SamplerSpec spec) =>
        Planner.Judge(spec, CancellationToken.None).Plan is { } plan
            ? RangeWarning.For(plan, CancellationToken.None)?.Message
            : null;
}
