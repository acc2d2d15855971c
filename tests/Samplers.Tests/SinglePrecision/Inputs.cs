namespace SamplerGen.Samplers.Tests.SinglePrecision;

/// <summary>Gives one word, whose high half is the input of a number's draw.</summary>
internal readonly struct Input(long bits) : IRandomSource
{
    public const long Count = 1L << 32;

    public ulong NextUInt64() => (ulong)bits << 32;
}

/// <summary>Gives these inputs as the high and the low halves of its words.</summary>
internal struct Halves(params uint[] inputs) : IRandomSource
{
    private int used;

    public ulong NextUInt64()
    {
        used += 2;
        return ((ulong)inputs[used - 2] << 32) | inputs.ElementAtOrDefault(used - 1);
    }
}
