using Risk;

namespace Cluster;

/// <summary>Simulates the chunk whose number is its key. It keeps no state, so any silo can take its place.</summary>
public interface IChunkGrain : IGrainWithIntegerKey
{
    /// <summary>The cells of the chunk's summary.</summary>
    Task<double[]> SimulateAsync(ulong seed, int years);
}

public sealed class ChunkGrain : Grain, IChunkGrain
{
    public Task<double[]> SimulateAsync(ulong seed, int years)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(years, Chunk.MostYears);
        var chunk = new Chunk(seed, this.GetPrimaryKeyLong(), years);
        DeactivateOnIdle();

        // A grain's own turn must be short, so the arithmetic goes to the thread pool.
        return Task.Run(() => chunk.Simulate().Cells);
    }
}
