using SamplerGen.Generator.Graph;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Tests.Harness;

internal static class ParsedConstants
{
    /// <summary>A constant, as the parser would have read it from an attribute.</summary>
    public static Number ToNumber(this Value x) => x.Kind switch
    {
        Kind.Real => Number.Of(x.Real),
        Kind.Integer => Number.Of(x.Integer),
        _ => Number.Of(x.IsTrue),
    };
}
