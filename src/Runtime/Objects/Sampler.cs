using SamplerGen.CompilerServices;

namespace SamplerGen;

/// <summary>A law as a value, checked and set up once. It is immutable, and threads may share it.</summary>
/// <remarks>
/// A <c>[Sampler]</c> method that takes no source and returns one is written by the generator. A class that derives from
/// it by hand must override <see cref="DrawOne{TSource}"/>, and may override whatever else its law has.
/// </remarks>
/// <typeparam name="T">The type of one draw.</typeparam>
public abstract class Sampler<T>
{
    private volatile AnySampler? part;

    internal AnySampler AsPart => part ??= new AnySampler(this, Outline, LogDensity, Cdf);

    /// <summary>
    /// What a law that has this one as a part must know: a range that holds every value, and whether all are whole numbers.
    /// Unless it is overridden, the range is from <see cref="Quantile"/>, and only integer types are whole.
    /// </summary>
    protected virtual (double Least, double Greatest, bool IsWhole) Outline => AnySampler.OutlineOf(this);

    /// <summary>Draws one value.</summary>
    public T Sample(ref Rng rng) => DrawFromRng(ref rng);

    /// <inheritdoc cref="Sample(ref Rng)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Sample<TSource>(ref TSource rng)
        where TSource : IRandomSource
    {
#if NET
        if (typeof(TSource) == typeof(Rng))
        {
            return DrawFromRng(ref Unsafe.As<TSource, Rng>(ref rng));
        }
#endif
        Guard.NotNull(rng, nameof(rng));
        return DrawOne(ref rng);
    }

    /// <inheritdoc cref="Sample(ref Rng)"/>
    public T Sample(Random random)
    {
        Guard.NotNull(random, nameof(random));
        var source = new RandomSource(random);
        return DrawOne(ref source);
    }

    /// <summary>Fills a span with independent draws. They need not be those that <c>Sample</c> would give.</summary>
    public void Fill(ref Rng rng, Span<T> values) => DrawMany(ref rng, values);

    /// <inheritdoc cref="Fill(ref Rng, Span{T})"/>
    public void Fill<TSource>(ref TSource rng, Span<T> values)
        where TSource : IRandomSource
    {
        Guard.NotNull(rng, nameof(rng));
        DrawMany(ref rng, values);
    }

    /// <inheritdoc cref="Fill(ref Rng, Span{T})"/>
    public void Fill(Random random, Span<T> values)
    {
        Guard.NotNull(random, nameof(random));
        var source = new RandomSource(random);
        DrawMany(ref source, values);
    }

    /// <summary>The density at <paramref name="x"/>, or the mass if the law is discrete.</summary>
    /// <exception cref="NotSupportedException">The law has none.</exception>
    public virtual double Density(double x) => throw Lacks("density");

    /// <summary>The natural logarithm of <see cref="Density"/>.</summary>
    /// <exception cref="NotSupportedException">The law has none.</exception>
    public virtual double LogDensity(double x) => Maths.Log(Density(x));

    /// <summary>P(X ≤ x), or with <paramref name="upper"/>, P(X &gt; x).</summary>
    /// <exception cref="NotSupportedException">The law has no distribution function.</exception>
    public virtual double Cdf(double x, bool upper = false) => throw Lacks("distribution function");

    /// <summary>The least x with P(X ≤ x) ≥ p, or with <paramref name="upper"/>, with P(X &gt; x) ≤ p.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="p"/> is not in [0, 1].</exception>
    /// <exception cref="NotSupportedException">The law has no quantile function.</exception>
    public virtual T Quantile(double p, bool upper = false) => throw Lacks("quantile function");

    /// <summary>Draws one value from any source.</summary>
    protected abstract T DrawOne<TSource>(ref TSource rng)
        where TSource : IRandomSource;

    /// <summary>Gives what <see cref="DrawOne{TSource}"/> does. An override saves the cost of a generic virtual call.</summary>
    protected virtual T DrawFromRng(ref Rng rng) => DrawOne(ref rng);

    /// <summary>Fills a span from any source. Unless it is overridden, it draws one value at a time.</summary>
    protected virtual void DrawMany<TSource>(ref TSource rng, Span<T> values)
        where TSource : IRandomSource
    {
        foreach (ref T value in values)
        {
            value = Sample(ref rng);
        }
    }

    private NotSupportedException Lacks(string function) => new($"{this} has no {function}.");
}
