using System.Numerics;

namespace SamplerGen.CompilerServices;

/// <summary>Counts of binary digits, which .NET Standard lacks.</summary>
internal static class Binary
{
    /// <summary>How many digits the value has; none for 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Length(ulong value)
    {
#if NET
        return 64 - BitOperations.LeadingZeroCount(value);
#else
        for (int shift = 1; shift < 64; shift *= 2)
        {
            value |= value >> shift;
        }

        return Ones(value);
#endif
    }

    /// <summary>How many digits a value that is not negative has.</summary>
    public static int Length(BigInteger value)
    {
#if NET
        return (int)value.GetBitLength();
#else
        byte[] bytes = value.ToByteArray();
        return 8 * (bytes.Length - 1) + Length((ulong)bytes[bytes.Length - 1]);
#endif
    }

    /// <summary>How many digits are 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Ones(ulong value)
    {
#if NET
        return BitOperations.PopCount(value);
#else
        value -= (value >> 1) & 0x5555555555555555;
        value = (value & 0x3333333333333333) + ((value >> 2) & 0x3333333333333333);
        return (int)((((value + (value >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101) >> 56);
#endif
    }
}
