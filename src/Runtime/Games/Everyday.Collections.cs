using SamplerGen.CompilerServices;

namespace SamplerGen.Games;

// C# 9 infers no type argument through a conversion to a span, so each kind of collection has its own overload.
public static partial class Everyday
{
    /// <summary>One of the items, each place being equally likely.</summary>
    /// <exception cref="ArgumentException">There are no items.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Pick<TSource, T>(this ref TSource source, ReadOnlySpan<T> items)
        where TSource : struct, IRandomSource => items[Place(ref source, items.Length)];

    /// <inheritdoc cref="Pick{TSource, T}(ref TSource, ReadOnlySpan{T})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Pick<TSource, T>(this ref TSource source, Span<T> items)
        where TSource : struct, IRandomSource => items[Place(ref source, items.Length)];

    /// <inheritdoc cref="Pick{TSource, T}(ref TSource, ReadOnlySpan{T})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Pick<TSource, T>(this ref TSource source, T[] items)
        where TSource : struct, IRandomSource
    {
        Guard.NotNull(items, nameof(items));
        return items[Place(ref source, items.Length)];
    }

    /// <inheritdoc cref="Pick{TSource, T}(ref TSource, ReadOnlySpan{T})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Pick<TSource, T>(this ref TSource source, List<T> items)
        where TSource : struct, IRandomSource
    {
        Guard.NotNull(items, nameof(items));
        return items[Place(ref source, items.Count)];
    }

    /// <inheritdoc cref="Pick{TSource, T}(ref TSource, ReadOnlySpan{T})"/>
    public static T Pick<TSource, T>(this ref TSource source, IList<T> items)
        where TSource : struct, IRandomSource
    {
        Guard.NotNull(items, nameof(items));
        return items[Place(ref source, items.Count)];
    }

    // Most collections have both interfaces. "in" makes this overload yield to the last, where a call would be ambiguous.
    /// <inheritdoc cref="Pick{TSource, T}(ref TSource, ReadOnlySpan{T})"/>
    public static T Pick<TSource, T>(this ref TSource source, in IReadOnlyList<T> items)
        where TSource : struct, IRandomSource
    {
        Guard.NotNull(items, nameof(items));
        return items[Place(ref source, items.Count)];
    }

    /// <summary>Puts the items in an exactly uniform random order (Durstenfeld, 1964).</summary>
    /// <remarks>A seed gives the same order in every kind of collection.</remarks>
    public static void Shuffle<TSource, T>(this ref TSource source, Span<T> items)
        where TSource : struct, IRandomSource
    {
        // A local copy stays in registers.
        TSource local = source;
        for (int last = items.Length - 1; last > 0; last--)
        {
            int other = (int)Below(ref local, (uint)last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }

        source = local;
    }

    /// <inheritdoc cref="Shuffle{TSource, T}(ref TSource, Span{T})"/>
    public static void Shuffle<TSource, T>(this ref TSource source, T[] items)
        where TSource : struct, IRandomSource => source.Shuffle((IList<T>)items);

    /// <inheritdoc cref="Shuffle{TSource, T}(ref TSource, Span{T})"/>
    /// <exception cref="ArgumentException">The list is read-only.</exception>
    public static void Shuffle<TSource, T>(this ref TSource source, IList<T> items)
        where TSource : struct, IRandomSource
    {
        Guard.NotNull(items, nameof(items));

        // An array of a derived type cannot be a span.
        if (items.GetType() == typeof(T[]))
        {
            source.Shuffle(((T[])items).AsSpan());
            return;
        }

#if NET
        if (items.GetType() == typeof(List<T>))
        {
            source.Shuffle(System.Runtime.InteropServices.CollectionsMarshal.AsSpan((List<T>)items));
            return;
        }
#endif

        // Arrays and their segments call themselves read-only because they cannot grow.
        if (items.IsReadOnly && items is not (Array or ArraySegment<T>))
        {
            Guard.Invalid(nameof(items), "A read-only list cannot be shuffled.");
        }

        for (int last = items.Count - 1; last > 0; last--)
        {
            int other = (int)Below(ref source, (uint)last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }
}
