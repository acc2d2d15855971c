using SamplerGen.CompilerServices;

namespace SamplerGen.Runtime.Tests.Drawing;

public sealed class BoundedBlockTests
{
    [Theory]
    [InlineData(1, 6)]
    [InlineData(5, 5)]
    [InlineData(int.MinValue, int.MaxValue - 1)]
    [InlineData(int.MinValue, int.MaxValue)]
    [InlineData(long.MaxValue - 1000, long.MaxValue)]
    [InlineData(-7, 1L << 40)]
    public void ABlockIsTheHighHalfOfEachWordTimesTheCount(long low, long high)
    {
        var rng = new Rng(1);
        Lanes.Fork(ref rng, out Lanes lanes);
        Lanes twin = lanes;
        long[] words = new long[256], block = new long[256];

        twin.Generate(words, default(Plain));
        Draw.Between(ref lanes, low, high, UniformRange.Threshold(low, high), block);

        Assert.Equal(words.Select(word => low + (long)(((UInt128)(ulong)word * (ulong)(high - low + 1)) >> 64)), block);
    }

    private readonly struct Plain : IWordShape
    {
        public bool IsUniform => false;

        public int Shift => 0;
    }
}
