using Bits = System.Int64;

namespace SamplerGen.CompilerServices;

internal static partial class Xoshiro
{
    /// <summary>One step of xoshiro256++ (Blackman and Vigna, 2021).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bits Next(ref Bits s0, ref Bits s1, ref Bits s2, ref Bits s3)
    {
        // Locals, so that state in memory is read once and written once.
        Bits a = s0, b = s1, c = s2, d = s3;
        Bits result = RotateLeft(a + d, 23) + a;
        Bits shifted = b << 17;
        c ^= a;
        d ^= b;
        s0 = a ^ d;
        s1 = b ^ c;
        s2 = c ^ shifted;
        s3 = RotateLeft(d, 45);
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Bits RotateByShifts(Bits x, int count) => (x << count) | (x >>> (64 - count));
}
