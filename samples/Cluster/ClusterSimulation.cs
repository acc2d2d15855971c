using Risk;

namespace Cluster;

/// <summary>Runs a simulation's chunks as grains.</summary>
public static class ClusterSimulation
{
    /// <summary>Enough, with the pauses between them, for the cluster to notice that a silo has died.</summary>
    private const int MostAttempts = 20;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    /// <summary>Gives the bits of a run in one process, however many silos there are, and even if some are lost.</summary>
    public static Task<Summary> RunAsync(
        this Simulation simulation, IGrainFactory grains, int silos, Action<long> onYearsDone, CancellationToken cancellation)
    {
        int width = 2 * silos * Environment.ProcessorCount;
        return simulation.RunAsync(chunk => SimulateAsync(grains, chunk, cancellation), width, onYearsDone, cancellation);
    }

    // A chunk that is run twice gives the same summary, so one whose fate is unknown can simply be asked for again.
    private static async Task<Summary> SimulateAsync(IGrainFactory grains, Chunk chunk, CancellationToken cancellation)
    {
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                return new Summary(await grains.GetGrain<IChunkGrain>(chunk.Number).SimulateAsync(chunk.Seed, chunk.Years));
            }
            catch (Exception fault) when (fault is OrleansException or TimeoutException && attempt < MostAttempts)
            {
                await Task.Delay(attempt * Pause, cancellation);
            }
        }
    }
}
