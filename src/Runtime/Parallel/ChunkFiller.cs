namespace SamplerGen;

/// <summary>Fills one chunk of a buffer, and is told where the chunk is, so that it can find its own parameters.</summary>
/// <typeparam name="T">The type of the span's elements.</typeparam>
/// <param name="rng">The generator to draw from.</param>
/// <param name="chunk">The span to fill.</param>
/// <param name="start">The index in the buffer of the chunk's first element.</param>
public delegate void ChunkFiller<T>(ref Rng rng, Span<T> chunk, int start);
