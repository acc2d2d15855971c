using SamplerGen.CompilerServices;

namespace SamplerGen;

/// <summary>Shuffles, and picks without replacement. Picks come out in the order in which they were drawn.</summary>
public static class Picks
{
    // Up to this many picks, looking through those made so far beats a dictionary, and allocates nothing.
    private const int Few = 128;

    /// <summary>Puts the items in an exactly uniform random order (Durstenfeld, 1964).</summary>
    public static void Shuffle<TSource, T>(ref TSource source, Span<T> items)
        where TSource : IRandomSource
    {
        var bits = new BitReader<TSource>(source);
        for (int last = items.Length - 1; last > 0; last--)
        {
            int other = (int)bits.UpTo((ulong)last);
            (items[last], items[other]) = (items[other], items[last]);
        }

        source = bits.Close();
    }

    /// <inheritdoc cref="Shuffle{TSource, T}(ref TSource, Span{T})"/>
    public static void Shuffle<T>(Random random, Span<T> items)
    {
        var source = Uniforms.From(random);
        Shuffle(ref source, items);
    }

    /// <summary>Fills <paramref name="picks"/> with items from different places, every arrangement equally likely.</summary>
    public static void WithoutReplacement<TSource, T>(ref TSource source, ReadOnlySpan<T> items, Span<T> picks)
        where TSource : IRandomSource
    {
        if (items.Overlaps(picks))
        {
            throw new ArgumentException("The picks must not overlap the items.", nameof(picks));
        }

        var indices = picks.Length <= Few ? stackalloc long[picks.Length] : new long[picks.Length];
        Indices(ref source, items.Length, indices);
        for (int i = 0; i < picks.Length; i++)
        {
            picks[i] = items[(int)indices[i]];
        }
    }

    /// <inheritdoc cref="WithoutReplacement{TSource, T}(ref TSource, ReadOnlySpan{T}, Span{T})"/>
    public static void WithoutReplacement<T>(Random random, ReadOnlySpan<T> items, Span<T> picks)
    {
        var source = Uniforms.From(random);
        WithoutReplacement(ref source, items, picks);
    }

    /// <summary>
    /// Fills <paramref name="picks"/> with different integers from 0 up to but not including <paramref name="count"/>, every
    /// arrangement equally likely. The time does not depend on the count.
    /// </summary>
    public static void Indices<TSource>(ref TSource source, long count, Span<long> picks)
        where TSource : IRandomSource
    {
        RequireEnough(count >= 0 ? count : throw ExactLimits.OutOfRange(count, nameof(count), "0 or more"), picks);
        var bits = new BitReader<TSource>(source);
        if (picks.Length <= Few)
        {
            for (int made = 0; made < picks.Length;)
            {
                picks[made] = (long)bits.UpTo((ulong)count - 1);
                made += picks[..made].IndexOf(picks[made]) < 0 ? 1 : 0;
            }
        }
        else
        {
            // The first steps of a shuffle, which records only the places that it has disturbed.
            var moved = new Dictionary<long, long>(picks.Length);
            for (int made = 0; made < picks.Length; made++)
            {
                long place = made + (long)bits.UpTo((ulong)(count - 1 - made));
                (picks[made], moved[place]) = (moved.GetValueOrDefault(place, place), moved.GetValueOrDefault(made, made));
            }
        }

        source = bits.Close();
    }

    /// <inheritdoc cref="Indices{TSource}(ref TSource, long, Span{long})"/>
    public static void Indices(Random random, long count, Span<long> picks)
    {
        var source = Uniforms.From(random);
        Indices(ref source, count, picks);
    }

    /// <summary>Fills <paramref name="picks"/> with different indices, each in proportion to the weights that are left.</summary>
    public static void Weighted<TSource>(ref TSource source, ReadOnlySpan<double> weights, Span<int> picks)
        where TSource : IRandomSource
    {
        RequireEnough(SumTree.CountPositive(weights), picks);
        int nodes = SumTree.NodesFor(weights.Length);
        using Scratch<double> memory = new(stackalloc double[Scratch.OnStack(nodes)], nodes);
        var tree = new SumTree(memory.Span);
        tree.Fill(weights, 1);

        // While the total overflows, the same weights scaled down serve instead.
        bool overflows = !double.IsFinite(tree.Total);
        using Scratch<double> spare = new([], overflows ? nodes : 0);
        var shrunk = new SumTree(spare.Span);
        shrunk.Fill(weights, SumTree.Shrink);
        foreach (ref int pick in picks)
        {
            pick = (overflows ? shrunk : tree).Find(Draw.Uniform(ref source));
            tree.Set(pick, 0);
            if (overflows)
            {
                shrunk.Set(pick, 0);
                overflows = !double.IsFinite(tree.Total);
            }
        }
    }

    /// <inheritdoc cref="Weighted{TSource}(ref TSource, ReadOnlySpan{double}, Span{int})"/>
    public static void Weighted(Random random, ReadOnlySpan<double> weights, Span<int> picks)
    {
        var source = Uniforms.From(random);
        Weighted(ref source, weights, picks);
    }

    private static void RequireEnough<T>(long available, Span<T> picks)
    {
        if (picks.Length > available)
        {
            throw new ArgumentException($"{picks.Length} picks were asked for, but only {available} can be made.", nameof(picks));
        }
    }
}
