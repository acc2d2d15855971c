using System.Numerics;

namespace SamplerGen.Exact.Tests;

/// <summary>Gives chosen bits, and then pseudo-random ones.</summary>
internal sealed class ScriptedSource(BigInteger script, int length, ulong seed) : IRandomSource
{
    private Rng rng = new(seed);
    private int left = length;

    public static BitSource Bits(BigInteger script, int length, ulong seed = 0) => new(new ScriptedSource(script, length, seed));

    public ulong NextUInt64()
    {
        int taken = Math.Clamp(left, 0, 64);
        left -= taken;
        ulong word = rng.NextUInt64();
        return taken == 0 ? word : ((ulong)((script >> left) & ulong.MaxValue) << (64 - taken)) | (word >> (taken - 1) >> 1);
    }
}
