namespace SamplerGen.Generator.Graph;

// Each call is a fresh, independent draw, which happens once in the scope that made it, and not at all if it is unused.
internal static partial class Recipe
{
    /// <summary>How many values <see cref="RandomBits"/> can take.</summary>
    public const long RandomBitsCount = 1L << AliasMethod.BitCount;

    /// <summary>Uniform on (0, 1): an odd multiple of 2^-53, so that 1 - u and u - 0.5 are exact and never 0.</summary>
    public static Value Uniform() => Name("u", Call(Primitive("Uniform", Kind.Real)));

    /// <summary>Standard normal, and never 0.</summary>
    public static Value Normal() => Name("z", Call(Primitive("Normal", Kind.Real)));

    /// <summary>Exponential with rate 1, and never 0.</summary>
    public static Value Exponential() => Name("e", Call(Primitive("Exponential", Kind.Real)));

    /// <summary>A uniform integer below <see cref="RandomBitsCount"/>.</summary>
    public static Value RandomBits() => Name("bits", Call(Primitive("Bits", Kind.Integer)));

    /// <summary>A mask that is true with the given probability, to within 2^-62.</summary>
    public static Value Coin(Value probability) =>
        probability.Is(0) || probability.Is(1)
            ? probability.Is(1)
            : RandomBits() < ToInteger(probability * (double)RandomBitsCount);

    /// <summary>An exactly uniform integer from <paramref name="low"/> to <paramref name="high"/>, both included.</summary>
    public static Value UniformInteger(Value low, Value high)
    {
        Value threshold = AreConstant(low, high)
            ? UniformRange.Threshold(low.Integer, high.Integer)
            : Name(
                "threshold",
                Call(new Function(nameof(UniformRange), nameof(UniformRange.Threshold), Kind.Integer), low, high));
        return Name("k", Call(Primitive("Between", Kind.Integer), low, high, threshold));
    }

    /// <summary>A method of the runtime's <c>Draw</c> class, which has forms for one value and for a block.</summary>
    public static Function Primitive(string name, Kind kind) => new("Draw", name, kind) { IsRandom = true, FillsBlocks = true };
}
