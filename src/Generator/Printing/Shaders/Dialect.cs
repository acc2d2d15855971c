namespace SamplerGen.Generator.Printing.Shaders;

/// <summary>All that GLSL and HLSL spell differently.</summary>
/// <param name="Name">What the language is called, and the versions that the text suits.</param>
/// <param name="FloatVector">A vector of floats, before its length.</param>
/// <param name="WordVector">A vector of words, before its length.</param>
/// <param name="AsWord">The function that gives a float's bits.</param>
/// <param name="AsFloat">Its inverse.</param>
/// <param name="FloatSuffix">What follows a float literal.</param>
internal sealed record Dialect(
    string Name, string FloatVector, string WordVector, string AsWord, string AsFloat, string FloatSuffix)
{
    /// <summary>2^127.</summary>
    private const float TopBinade = 1.70141183E38f;

    public static readonly Dialect Glsl = new("GLSL 4.3 or GLSL ES 3.2", "vec", "uvec", "floatBitsToUint", "uintBitsToFloat", "");

    // Without its suffix, a literal may be kept as a double.
    public static readonly Dialect Hlsl = new("HLSL, Shader Model 5", "float", "uint", "asuint", "asfloat", "f");

    public string Pair => Type(Kind.Word, 2);

    public static Dialect Of(ShaderLanguage language) => language == ShaderLanguage.Glsl ? Glsl : Hlsl;

    public string Type(Kind kind, int length = 1) =>
        length > 1 ? (kind == Kind.Word ? WordVector : FloatVector) + Numerals.Plain(length)
        : kind switch { Kind.Single => "float", Kind.Word => "uint", Kind.Mask => "bool", _ => Pair };

    /// <summary>Nine digits give the same float whether a compiler rounds them to a double first or not.</summary>
    public string Literal(Value x)
    {
        if (x.Kind != Kind.Single)
        {
            return Literals.Of(x);
        }

        if (!(Math.Abs(x.Real) < Infinity))
        {
            return $"{AsFloat}({Literals.Of(Value.OfWord(Float32.BitsOf((float)x.Real)))})";
        }

        // For GLSL ES, glslang reads a literal in the top binade as infinite.
        if (Math.Abs(x.Real) >= TopBinade)
        {
            return $"({Literal(Value.OfSingle(2))} * {Literal(Value.OfSingle((float)x.Real / 2))})";
        }

        string digits = Numerals.OfSingle((float)x.Real).Replace('E', 'e');
        return (digits.IndexOfAny(['.', 'e']) < 0 ? digits + ".0" : digits) + FloatSuffix;
    }

    /// <summary>The lines before and after the rows of a constant array.</summary>
    public (string Opening, string Closing) Array(string row, string name, int length) => this == Glsl
        ? ($"const {row} {name}[{Numerals.Plain(length)}] = {row}[](", ");")
        : ($"static const {row} {name}[{Numerals.Plain(length)}] = {{", "};");
}
