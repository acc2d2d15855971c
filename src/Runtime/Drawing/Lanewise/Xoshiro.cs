using Bits = System.Int64;
using State = SamplerGen.Rng;

namespace SamplerGen.CompilerServices;

internal static partial class Xoshiro
{
    /// <summary>One step of xoshiro256++ (Blackman and Vigna, 2021).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bits Next(ref State state)
    {
        // Locals, so that state in memory is read once and written once.
        Bits a = state.S0, b = state.S1, c = state.S2, d = state.S3;
        Bits result = RotateLeft(a + d, 23) + a;
        Bits shifted = b << 17;
        c ^= a;
        d ^= b;
        state.S0 = a ^ d;
        state.S1 = b ^ c;
        state.S2 = c ^ shifted;
        state.S3 = RotateLeft(d, 45);
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Bits RotateByShifts(Bits x, int count) => (x << count) | (x >>> (64 - count));
}
