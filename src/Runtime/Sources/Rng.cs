// Keeps the calls of ThrowUnseeded, which must all be in this file.
#define ENABLE_UNITY_COLLECTIONS_CHECKS

using System.Diagnostics;
using System.Security.Cryptography;
using SamplerGen.CompilerServices;

namespace SamplerGen;

/// <summary>
/// A fast, reproducible source of random bits: xoshiro256++. It is not for secrets.
/// </summary>
/// <remarks>
/// This is a mutable struct. A copy repeats the values of its original, so keep it in a variable or a field that is
/// not <c>readonly</c>, pass it by <c>ref</c>, and give each thread its own.
/// </remarks>
public partial struct Rng : IRandomSource, IEquatable<Rng>
{
    /// <summary>Starts the sequence that <paramref name="seed"/> names. Every seed is good, 0 included.</summary>
    public Rng(ulong seed)
        : this(SplitMix64.At(seed, 1), SplitMix64.At(seed, 2), SplitMix64.At(seed, 3), SplitMix64.At(seed, 4))
    {
    }

    /// <summary>Starts one of a seed's independent streams, in constant time: one for each thread, entity or machine.</summary>
    public Rng(ulong seed, ulong stream)
    {
        // The first two words determine both arguments, so no two pairs share a state; the third is not 0 if they are.
        ulong key = SplitMix64.At(seed, 5);
        ulong first = SplitMix64.At(SplitMix64.At(stream, 6) ^ key, 1);
        ulong second = SplitMix64.At(first + key, 2);
        this = new Rng(first, second, SplitMix64.At(second, 3), SplitMix64.At(first ^ second, 4));
    }

    /// <summary>Starts the sequence of a signed seed, which is extended to 64 bits by its sign.</summary>
    public Rng(long seed)
        : this((ulong)seed)
    {
    }

    /// <summary>Starts a stream of a signed seed. Both numbers are extended to 64 bits by their signs.</summary>
    public Rng(long seed, long stream)
        : this((ulong)seed, (ulong)stream)
    {
    }

    internal Rng(ulong a, ulong b, ulong c, ulong d)
        : this((long)a, (long)b, (long)c, (long)d)
    {
    }

    /// <summary>Starts an unpredictable sequence, seeded by the operating system.</summary>
    public static Rng FromEntropy()
    {
        Span<ulong> words = stackalloc ulong[4];
        RandomNumberGenerator.Fill(System.Runtime.InteropServices.MemoryMarshal.AsBytes(words));
        return new Rng(words[0] | 1, words[1], words[2], words[3]);
    }

    /// <inheritdoc/>
    /// <exception cref="InvalidOperationException">This is <c>default(Rng)</c>, which has no seed.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextUInt64()
    {
        long word = Xoshiro.Next(ref this);

        // Comparing as a double keeps the JIT from merging the two tests, which would put both on the quick path.
        if (word == 0 && (double)(S0 | S1 | S2 | S3) == 0)
        {
            ThrowUnseeded();
        }

        return (ulong)word;
    }

    /// <summary>Returns a uniform multiple of 2^-53 in [0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => Uniforms.ToFraction(NextUInt64());

    /// <summary>Returns a new, independent generator, and advances this one by four words.</summary>
    public Rng Split() => new(
        SplitMix64.At(NextUInt64(), 1) | 1,
        SplitMix64.At(NextUInt64(), 2),
        SplitMix64.At(NextUInt64(), 3),
        SplitMix64.At(NextUInt64(), 4));

    /// <summary>Advances by 2^128 words, so that copies taken between jumps never overlap.</summary>
    public void Jump()
    {
        // The coefficients of x^(2^128) modulo the characteristic polynomial, from Blackman and Vigna.
        Span<ulong> polynomial = [0x180EC6D33CFD0ABA, 0xD5A61266F0C9392C, 0xA9582618E03FC9AA, 0x39ABDC4529B1661C];
        Rng sum = default;
        for (int bit = 0; bit < 256; bit++)
        {
            if (((polynomial[bit / 64] >> (bit % 64)) & 1) != 0)
            {
                sum = new(sum.S0 ^ S0, sum.S1 ^ S1, sum.S2 ^ S2, sum.S3 ^ S3);
            }

            NextUInt64();
        }

        this = sum;
    }

    /// <summary>Whether two generators will give the same values from here on.</summary>
    public static bool operator ==(Rng left, Rng right) => left.Equals(right);

    /// <summary>Whether two generators are in different states.</summary>
    public static bool operator !=(Rng left, Rng right) => !left.Equals(right);

    /// <summary>Whether <paramref name="other"/> will give the same values from here on.</summary>
    public readonly bool Equals(Rng other) =>
        S0 == other.S0 && S1 == other.S1 && S2 == other.S2 && S3 == other.S3;

    /// <inheritdoc/>
    public override readonly bool Equals(object? obj) => obj is Rng other && Equals(other);

    /// <inheritdoc/>
    public override readonly int GetHashCode() => (S0 ^ S1 ^ S2 ^ S3).GetHashCode();

    private readonly void RequireSeed()
    {
        if (this == default)
        {
            ThrowUnseeded();
        }
    }

    // Burst warns (BC1370) of a throw in any method without this attribute. The throw itself must stay even there, since
    // a state of zeros would hang a rejection loop.
    [Conditional("ENABLE_UNITY_COLLECTIONS_CHECKS")]
#if !NET
    [MethodImpl(MethodImplOptions.NoInlining)] // Mono would copy it into every draw. .NET must see that it never returns.
#endif
    private static void ThrowUnseeded() =>
        throw new InvalidOperationException("This Rng has no seed. Create it with new Rng(seed) or Rng.FromEntropy().");
}
