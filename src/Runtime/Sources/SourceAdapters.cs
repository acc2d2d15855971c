using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>Reads words from any <see cref="Random"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct RandomSource(Random random) : IRandomSource
{
    /// <summary>
    /// Three calls of <see cref="Random.Next(int)"/>, which exists on every framework and follows a subclass's
    /// <c>Sample</c>; <c>NextBytes</c> and <c>NextInt64</c> each fail one of those.
    /// </summary>
    public ulong NextUInt64() =>
        ((ulong)random.Next(1 << 22) << 42) | ((ulong)random.Next(1 << 21) << 21) | (uint)random.Next(1 << 21);
}

/// <summary>The generator of samplers that take no source.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ThreadSource
{
    [ThreadStatic]
    private static Rng rng;

    /// <summary>This thread's generator, seeded from entropy when first used.</summary>
    public static ref Rng Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ref Rng current = ref rng;
            if (current == default)
            {
                current = Rng.FromEntropy();
            }

            return ref current;
        }
    }
}
