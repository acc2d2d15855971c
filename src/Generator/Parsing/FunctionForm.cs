namespace SamplerGen.Generator.Parsing;

/// <summary>A function of a law. Each has the attribute of its name.</summary>
internal enum LawFunction
{
    Density,
    Cdf,
    Quantile,
}

/// <summary>What a method computes of a law, in place of drawing from it.</summary>
/// <param name="Function">Which function it is.</param>
/// <param name="Point">The first parameter: the point or the probability, or a span of them.</param>
/// <param name="PointType">Its type, or that of its elements.</param>
internal sealed record FunctionForm(LawFunction Function, MethodParameter Point, ResultType PointType)
{
    public bool IsLog { get; init; }

    public bool IsUpper { get; init; }
}
