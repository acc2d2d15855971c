namespace SamplerGen.Generator.Graph;

/// <summary>Stands for the runtime's <c>IRandomSource</c> in the files that the generator compiles too.</summary>
public interface IWordSource
{
    ulong NextUInt64();
}

/// <summary>SplitMix64 from a fixed seed, which is ample for a count.</summary>
internal struct TrialSource : IWordSource
{
    private ulong position;

    public ulong NextUInt64() => SplitMix64.At(0, ++position);
}
