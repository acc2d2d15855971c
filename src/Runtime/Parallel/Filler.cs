namespace SamplerGen;

/// <summary>A sampler's Fill method, or a lambda that calls one with its run-time parameters.</summary>
/// <typeparam name="T">The type of the span's elements.</typeparam>
/// <param name="rng">The generator to draw from.</param>
/// <param name="values">The span to fill.</param>
public delegate void Filler<T>(ref Rng rng, Span<T> values);
