namespace SamplerGen.CompilerServices;

/// <summary>
/// What the lanes' words are turned into as they are made. It is a type so that the JIT compiles one loop for both steps.
/// Its method, at each width, is in Lanewise/.
/// </summary>
internal partial interface IWordShape;

internal readonly partial struct AsWords : IWordShape;

internal readonly partial struct AsBits : IWordShape;

internal readonly partial struct AsUniforms : IWordShape;

internal readonly unsafe partial struct AsAliasPicks(long* entries, long columnMask) : IWordShape;

/// <summary>Points in a ziggurat's layers. A word that picks no layer sets its bit of <paramref name="misses"/>.</summary>
internal readonly unsafe partial struct AsLayerPoints<TTable>(
#if NET
    double* edges,
#endif
    byte* block,
    ulong* misses) : IWordShape
    where TTable : struct, IZiggurat;

/// <summary>Points in a density's boxes. A word that picks no box sets its bit of <paramref name="misses"/>.</summary>
internal readonly unsafe partial struct AsBoxPoints(double* slots, long slotMask, bool isWhole, byte* block, ulong* misses)
    : IWordShape;
