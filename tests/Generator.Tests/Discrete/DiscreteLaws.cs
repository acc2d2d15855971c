using SamplerGen.Generator.Graph;
using SamplerGen.Generator.Laws;

namespace SamplerGen.Generator.Tests.Discrete;

/// <summary>The laws of counts whose parameters are all numbers.</summary>
internal static class DiscreteLaws
{
    public static readonly string[] Names =
    [
        "Geometric", "BoundedGeometric", "NegativeBinomial", "Hypergeometric", "WalleniusHypergeometric", "FisherHypergeometric",
        "BetaBinomial", "TiltedBetaBinomial", "Zipf", "Zeta", "Logarithmic", "ConwayMaxwellPoisson", "ZeroTruncatedPoisson",
        "DiscreteGaussian", "DiscreteLaplace", "LogUniformInteger", "BellTouchard", "NeymanTypeA", "DiscretePareto", "Sibuya",
        "Himanshu",
    ];

    /// <summary>The law with constant parameters. A <see cref="GraphBuilder"/> must be open.</summary>
    public static Variate Describe(Law law, IEnumerable<(string Name, Value Value)> parameters) => (Variate)law.Describe(new(
        law,
        parameters.ToDictionary(each => each.Name, each => new Argument { Value = each.Value }),
        finding => finding));
}
