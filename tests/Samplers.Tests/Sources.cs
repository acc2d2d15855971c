namespace SamplerGen.Samplers.Tests;

/// <summary>Gives one word for a while, and then random ones.</summary>
internal struct StuckSource(ulong word, int run) : IRandomSource
{
    private Rng rest = new(7);

    public int Used { get; private set; }

    public ulong NextUInt64() => Used++ < run ? word : rest.NextUInt64();
}

internal sealed class ClassSource(ulong seed) : IRandomSource
{
    private Rng rng = new(seed);

    ulong IRandomSource.NextUInt64() => rng.NextUInt64();
}
