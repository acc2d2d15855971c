using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>The set-up of Lemire's (2019) unbiased bounded integers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class UniformRange
{
    /// <summary>How many of the 2^64 words must be rejected for the rest to divide evenly among the range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Threshold(long low, long high)
    {
        ulong count = (ulong)(high - low) + 1;
        return count == 0 ? 0 : (long)((0 - count) % count);
    }
}
