using System.Runtime.ExceptionServices;

namespace SamplerGen;

/// <summary>Runs a Fill method on many cores. The values depend on the seed, and not on the number of threads.</summary>
/// <remarks>
/// The buffer is cut into chunks of 65,536 elements, rounded down to whole vectors, and chunk k is filled from
/// <c>new Rng(seed, k)</c>. So two runs with one seed repeat each other's random bits: give each buffer its own.
/// </remarks>
/// <param name="seed">The seed that names the chunks' streams.</param>
public sealed class ParallelFill(ulong seed)
{
    private const int ChunkLength = 1 << 16;

    /// <summary>How many elements one draw takes, where a vector law fills a buffer of plain numbers. It starts as 1.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is less than 1.</exception>
    public int Dimension { get; set => field = Positive(value, nameof(Dimension)); } = 1;

    /// <summary>The most threads to use, the caller's included. It starts as the number of processors.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is less than 1.</exception>
    public int MaxThreads { get; set => field = Positive(value, nameof(MaxThreads)); } = Environment.ProcessorCount;

    /// <summary>Is told how many elements are done after each chunk, by one thread at a time and in rising order.</summary>
    public IProgress<long>? Progress { get; set; }

    /// <summary>Stops a run once the chunks under way are done. The buffer is then partly filled.</summary>
    public CancellationToken CancellationToken { get; set; }

    /// <inheritdoc cref="Run{T}(Filler{T}, Memory{T})"/>
    public void Run<T>(Filler<T> fill, T[] values) =>
        Run(fill, new Memory<T>(values ?? throw new ArgumentNullException(nameof(values))));

    /// <summary>Fills a buffer, and returns when it is full. What <paramref name="fill"/> throws is passed on as it is.</summary>
    /// <typeparam name="T">The type of the buffer's elements.</typeparam>
    /// <param name="fill">Fills one chunk. Several threads call it at once.</param>
    /// <param name="values">The buffer.</param>
    /// <exception cref="ArgumentException">The buffer's length is not a multiple of <see cref="Dimension"/>.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public void Run<T>(Filler<T> fill, Memory<T> values)
    {
        CompilerServices.Guard.NotNull(fill, nameof(fill));
        RunChunks((ref rng, chunk, _) => fill(ref rng, chunk), values);
    }

    internal void RunChunks<T>(ChunkFiller<T> fill, Memory<T> values)
    {
        if (values.Length % Dimension != 0)
        {
            throw new ArgumentException($"The length, {values.Length}, must be a multiple of {Dimension}.", nameof(values));
        }

        int length = Math.Max(ChunkLength / Dimension, 1) * Dimension, chunks = (int)((values.Length + (length - 1L)) / length);
        var options = new ParallelOptions { MaxDegreeOfParallelism = MaxThreads, CancellationToken = CancellationToken };
        var tally = new Tally(Progress);
        try
        {
            Parallel.For(0, chunks, options, chunk =>
            {
                int start = chunk * length;
                Span<T> part = values.Span.Slice(start, Math.Min(length, values.Length - start));
                var rng = new Rng(seed, (ulong)chunk);
                fill(ref rng, part, start);
                tally.Add(part.Length);
            });
        }
        catch (AggregateException faults)
        {
            // A bad argument fails every chunk alike, so one exception says it all.
            ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }
    }

    private static int Positive(int value, string property) =>
        value > 0 ? value : throw new ArgumentOutOfRangeException(property, value, $"{property} must be at least 1.");

    private sealed class Tally(IProgress<long>? progress)
    {
        private readonly object gate = new();
        private long done;

        public void Add(int count)
        {
            lock (gate)
            {
                done += count;
                progress?.Report(done);
            }
        }
    }
}
