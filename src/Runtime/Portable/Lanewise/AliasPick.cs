using static SamplerGen.CompilerServices.ScalarLane;
using Bits = System.Int64;

namespace SamplerGen.CompilerServices;

public static partial class AliasMethod
{
    /// <summary>The index that <paramref name="bits"/> pick, given the entry of the column that their low bits name.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Bits Pick(Bits bits, Bits entry, Bits columnMask)
    {
        // The lesser of the two, without a branch.
        Bits excess = bits - entry;
        return (entry + (excess & SignMask(excess))) & columnMask;
    }
}
