using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning;

internal static class Numbers
{
    public static Value ToValue(this Number number) => number.Type switch
    {
        NumberType.Double => (Value)number.Real,
        NumberType.Boolean => number.Bits != 0,
        _ => number.Bits,
    };
}
