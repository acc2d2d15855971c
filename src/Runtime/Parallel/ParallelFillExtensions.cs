namespace SamplerGen;

// As overloads in the class itself, these would make a call ambiguous if its method group had both shapes, or it passed null.

/// <summary>The forms of <c>ParallelFill.Run</c> that tell each chunk where it starts.</summary>
public static class ParallelFillExtensions
{
    /// <inheritdoc cref="Run{T}(ParallelFill, ChunkFiller{T}, Memory{T})"/>
    public static void Run<T>(this ParallelFill parallel, ChunkFiller<T> fill, T[] values) =>
        parallel.Run(fill, new Memory<T>(values ?? throw new ArgumentNullException(nameof(values))));

    /// <inheritdoc cref="ParallelFill.Run{T}(Filler{T}, Memory{T})"/>
    public static void Run<T>(this ParallelFill parallel, ChunkFiller<T> fill, Memory<T> values)
    {
        CompilerServices.Guard.NotNull(parallel, nameof(parallel));
        CompilerServices.Guard.NotNull(fill, nameof(fill));
        parallel.RunChunks(fill, values);
    }
}
