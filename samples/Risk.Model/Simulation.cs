namespace Risk;

/// <summary>A number of years, cut into chunks. Its result depends on the seed alone, wherever the chunks run.</summary>
public sealed record Simulation(ulong Seed, long Years)
{
    /// <summary>Runs every chunk in this process.</summary>
    public Task<Summary> RunAsync(Action<long> onYearsDone, CancellationToken cancellation) =>
        RunAsync(chunk => Task.Run(chunk.Simulate, cancellation), 2 * Environment.ProcessorCount, onYearsDone, cancellation);

    /// <summary>Keeps <paramref name="width"/> chunks under way, and merges their summaries in order.</summary>
    public async Task<Summary> RunAsync(
        Func<Chunk, Task<Summary>> simulate, int width, Action<long> onYearsDone, CancellationToken cancellation)
    {
        var merged = new Summary();
        Queue<Task<Summary>> underWay = [];
        long started = 0;
        for (long done = 0; done < Years;)
        {
            for (; underWay.Count < width && started < Years; started += Chunk.MostYears)
            {
                int years = (int)Math.Min(Chunk.MostYears, Years - started);
                underWay.Enqueue(simulate(new Chunk(Seed, started / Chunk.MostYears, years)));
            }

            cancellation.ThrowIfCancellationRequested();
            merged.Merge(await underWay.Dequeue().WaitAsync(cancellation));
            done = Math.Min(done + Chunk.MostYears, Years);
            onYearsDone(done);
        }

        return merged;
    }
}
