using static SamplerGen.CompilerServices.ScalarLane;
using Bits = System.Int64;
using Real = System.Double;

namespace SamplerGen.CompilerServices;

/// <summary>Turns random words into numbers, with no conversion instruction.</summary>
internal static partial class RandomWords
{
    /// <summary>The high 62 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bits ToBits(Bits word) => word >>> (64 - AliasMethod.BitCount);

    /// <summary>An odd multiple of 2^-53 in (0, 1), from the high 52 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real ToUniform(Bits word) =>
        AsReal((word >>> 12) | SplatBits(0x3FF0000000000000)) - Splat(1 - 1.0 / (1L << 53));

    /// <summary>An odd multiple of 2^-51 in (-1, 1), from the high 51 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real ToSignedUniform(Bits word) => AsReal((word >>> 12) | SplatBits(0x4000000000000001)) - Splat(3.0);
}
