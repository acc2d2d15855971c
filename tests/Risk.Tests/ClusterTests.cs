using System.Collections.Concurrent;
using Cluster;
using Microsoft.Extensions.DependencyInjection;
using Orleans.TestingHost;

namespace Risk.Tests;

/// <summary>The test cluster's silos run in this process, and have loopback addresses.</summary>
public sealed class ClusterTests
{
    // Grains are placed at random, so enough chunks are run that a silo is idle in under one run in 10^7.
    private static readonly Simulation Run = new(Seed: 7, Years: (48 * Chunk.MostYears) + 1234);

    private static readonly Lazy<Task<Summary>> InOneProcess = new(() => Run.RunAsync(_ => { }, CancellationToken.None));

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, false)]
    [InlineData(2, true)]
    public async Task SilosGiveTheBitsOfOneProcess(short silos, bool stopsOneHalfway)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(3));
        ConcurrentDictionary<SiloAddress, bool> workers = [];
        var builder = new InProcessTestClusterBuilder(silos);
        builder.Options.ConfigureFileLogging = false;
        builder.ConfigureSilo((_, silo) => silo.AddIncomingGrainCallFilter(call =>
        {
            if (call.Grain is ChunkGrain)
            {
                workers[call.TargetContext.Address.SiloAddress!] = true;
            }

            return call.Invoke();
        }));
        await using InProcessTestCluster cluster = builder.Build();
        await cluster.DeployAsync();

        // The merge waits here while the silo stops, with chunks under way on it, and the later ones not yet started.
        bool hasStopped = false;
        void OnYearsDone(long done)
        {
            if (stopsOneHalfway && !hasStopped && done >= Run.Years / 2)
            {
                hasStopped = true;
                cluster.StopSiloAsync(cluster.Silos[1]).Wait(patience.Token);
            }
        }

        IGrainFactory grains = cluster.Silos[0].ServiceProvider.GetRequiredService<IGrainFactory>();
        Summary summary = await Task.Run(() => Run.RunAsync(grains, silos, OnYearsDone, patience.Token));

        Assert.Equal(Bits(await InOneProcess.Value), Bits(summary));
        Assert.Equal(Run.Years, summary.Total.Years);
        Assert.Equal(silos, workers.Count);
        Assert.All(workers.Keys, silo => Assert.True(System.Net.IPAddress.IsLoopback(silo.Endpoint.Address)));
        Assert.Equal(stopsOneHalfway ? silos - 1 : silos, cluster.GetActiveSilos().Count());
    }

    private static long[] Bits(Summary summary) => Array.ConvertAll(summary.Cells, BitConverter.DoubleToInt64Bits);
}
