namespace SamplerGen.Generator.Graph;

// Each call is a fresh, independent draw, which happens once in the scope that made it, and not at all if it is unused.
internal static partial class Recipe
{
    /// <summary>How many values <see cref="RandomBits"/> can take.</summary>
    public const long RandomBitsCount = 1L << AliasMethod.BitCount;

    /// <summary>Uniform on (0, 1): an odd multiple of 2^-53, so that 1 - u and u - 0.5 are exact and never 0.</summary>
    public static Value Uniform() => Name("u", Call(Intrinsics.Uniform));

    /// <summary>Standard normal, and never 0.</summary>
    public static Value Normal() => Name("z", Call(Intrinsics.Normal));

    /// <summary>Exponential with rate 1, and never 0.</summary>
    public static Value Exponential() => Name("e", Call(Intrinsics.Exponential));

    /// <summary>A uniform integer below <see cref="RandomBitsCount"/>.</summary>
    public static Value RandomBits() => Name("bits", Call(Intrinsics.Bits));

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
            : Name("threshold", Call(Intrinsics.RangeThreshold, low, high));
        return Name("k", Call(Intrinsics.Between, low, high, threshold));
    }
}
