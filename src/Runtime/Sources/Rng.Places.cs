namespace SamplerGen;

public partial struct Rng
{
    /// <summary>Starts the sequence that some text names, such as a world's seed that a player typed.</summary>
    /// <remarks>It hashes the UTF-8 bytes as they are, so letter case, spaces and Unicode normalisation all count.</remarks>
    public static Rng FromText(string text) => SeedHash.OfText(text).ToRng();

    /// <summary>The generator of a place, such as a chunk or a cell. It depends on the arguments and on nothing else.</summary>
    /// <remarks>
    /// Different places are independent, however near they are. A signed seed is extended to 64 bits by its sign.
    /// </remarks>
    public static Rng At(ulong seed, long x) => SeedHash.OfPlace(seed, 1).Add(x).ToRng();

    /// <inheritdoc cref="At(ulong, long)"/>
    public static Rng At(ulong seed, long x, long y) => SeedHash.OfPlace(seed, 2).Add(x).Add(y).ToRng();

    /// <inheritdoc cref="At(ulong, long)"/>
    public static Rng At(ulong seed, long x, long y, long z) => SeedHash.OfPlace(seed, 3).Add(x).Add(y).Add(z).ToRng();

    /// <inheritdoc cref="At(ulong, long)"/>
    public static Rng At(ulong seed, long x, long y, long z, long w) =>
        SeedHash.OfPlace(seed, 4).Add(x).Add(y).Add(z).Add(w).ToRng();

    /// <inheritdoc cref="At(ulong, long)"/>
    public static Rng At(long seed, long x) => At((ulong)seed, x);

    /// <inheritdoc cref="At(ulong, long)"/>
    public static Rng At(long seed, long x, long y) => At((ulong)seed, x, y);

    /// <inheritdoc cref="At(ulong, long)"/>
    public static Rng At(long seed, long x, long y, long z) => At((ulong)seed, x, y, z);

    /// <inheritdoc cref="At(ulong, long)"/>
    public static Rng At(long seed, long x, long y, long z, long w) => At((ulong)seed, x, y, z, w);

    /// <summary>The generator of a place for one purpose, such as "trees". Different labels are independent.</summary>
    /// <inheritdoc cref="At(ulong, long)" path="/remarks"/>
    public static Rng At(ulong seed, string label, long x) => SeedHash.OfPlace(seed, label, 1).Add(x).ToRng();

    /// <inheritdoc cref="At(ulong, string, long)"/>
    public static Rng At(ulong seed, string label, long x, long y) => SeedHash.OfPlace(seed, label, 2).Add(x).Add(y).ToRng();

    /// <inheritdoc cref="At(ulong, string, long)"/>
    public static Rng At(ulong seed, string label, long x, long y, long z) =>
        SeedHash.OfPlace(seed, label, 3).Add(x).Add(y).Add(z).ToRng();

    /// <inheritdoc cref="At(ulong, string, long)"/>
    public static Rng At(ulong seed, string label, long x, long y, long z, long w) =>
        SeedHash.OfPlace(seed, label, 4).Add(x).Add(y).Add(z).Add(w).ToRng();

    /// <inheritdoc cref="At(ulong, string, long)"/>
    public static Rng At(long seed, string label, long x) => At((ulong)seed, label, x);

    /// <inheritdoc cref="At(ulong, string, long)"/>
    public static Rng At(long seed, string label, long x, long y) => At((ulong)seed, label, x, y);

    /// <inheritdoc cref="At(ulong, string, long)"/>
    public static Rng At(long seed, string label, long x, long y, long z) => At((ulong)seed, label, x, y, z);

    /// <inheritdoc cref="At(ulong, string, long)"/>
    public static Rng At(long seed, string label, long x, long y, long z, long w) => At((ulong)seed, label, x, y, z, w);
}
