using SamplerGen.CompilerServices;
using SamplerGen.Games;

namespace SamplerGen;

/// <summary>A <see cref="Random"/> that draws from an <see cref="Rng"/>, for libraries that ask for one.</summary>
/// <remarks>
/// Each call gives what the call of that name in <see cref="Everyday"/> gives. It is not safe to share between threads.
/// </remarks>
public sealed class RngRandom : Random
{
    private Rng state;

    /// <summary>Goes on from a copy of <paramref name="rng"/>. Pass <c>rng.Split()</c> if you still use the original.</summary>
    /// <exception cref="ArgumentException">It is <c>default(Rng)</c>, which has no seed.</exception>
    public RngRandom(Rng rng)
        : base(0) => state = Seeded(rng, nameof(rng));

    /// <summary>Starts the sequence of <c>new Rng(seed)</c>.</summary>
    public RngRandom(long seed)
        : this(new Rng(seed))
    {
    }

    /// <summary>A copy of the generator as it is now. Save it, and set it again to go on from there.</summary>
    /// <exception cref="ArgumentException">The value is <c>default(Rng)</c>, which has no seed.</exception>
    public Rng State
    {
        get => state;
        set => state = Seeded(value, nameof(value));
    }

    /// <inheritdoc/>
    public override int Next() => state.Next();

    /// <inheritdoc/>
    public override int Next(int maxValue) => (int)Below(maxValue);

    /// <inheritdoc/>
    public override int Next(int minValue, int maxValue) => (int)Between(minValue, maxValue);

    /// <inheritdoc/>
    public override double NextDouble() => state.NextDouble();

    /// <inheritdoc/>
    public override void NextBytes(byte[] buffer) => state.NextBytes(buffer);

    /// <inheritdoc/>
    public override void NextBytes(Span<byte> buffer) => state.NextBytes(buffer);

#if NET
    /// <inheritdoc/>
    public override long NextInt64() => state.NextInt64();

    /// <inheritdoc/>
    public override long NextInt64(long maxValue) => Below(maxValue);

    /// <inheritdoc/>
    public override long NextInt64(long minValue, long maxValue) => Between(minValue, maxValue);

    /// <inheritdoc/>
    public override float NextSingle() => state.NextSingle();
#endif

    /// <inheritdoc/>
    protected override double Sample() => state.NextDouble();

    private static Rng Seeded(Rng rng, string parameter) => rng != default
        ? rng
        : throw new ArgumentException("This Rng has no seed. Create it with new Rng(seed) or Rng.FromEntropy().", parameter);

    // These two check first, so that an exception names Random's parameter.
    private long Below(long maxValue) =>
        maxValue >= 0 ? state.NextInt64(maxValue) : throw ExactLimits.OutOfRange(maxValue, nameof(maxValue), "0 or more");

    private long Between(long minValue, long maxValue) => minValue <= maxValue
        ? state.NextInt64(minValue, maxValue)
        : throw ExactLimits.OutOfRange(minValue, nameof(minValue), "at most maxValue");
}
