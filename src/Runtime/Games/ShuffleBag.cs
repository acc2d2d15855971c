using SamplerGen.CompilerServices;

namespace SamplerGen.Games;

/// <summary>Deals items in rounds. Each round has every item once, in a uniform random order of its own.</summary>
/// <remarks>List an item twice to have it twice a round. A bag is not safe to share between threads.</remarks>
/// <typeparam name="T">The type of an item.</typeparam>
public sealed class ShuffleBag<T>
{
    private readonly T[] items;

    /// <summary>Places in <see cref="items"/>. The first <see cref="Remaining"/> are still in the bag.</summary>
    private readonly int[] places;

    /// <summary>Fills a bag with a copy of the items.</summary>
    /// <exception cref="ArgumentException">There are no items.</exception>
    public ShuffleBag(IEnumerable<T> items)
    {
        Guard.NotNull(items, nameof(items));
        this.items = [.. items];
        places = Count > 0 ? new int[Count] : throw new ArgumentException("A bag needs at least one item.", nameof(items));
        Reset();
    }

    /// <inheritdoc cref="ShuffleBag{T}(IEnumerable{T})"/>
    public ShuffleBag(T[] items)
        : this((IEnumerable<T>)items)
    {
    }

    // A string converts to a sequence and to a span. "in" makes this overload yield, where C# 9 would find a call ambiguous.
    /// <inheritdoc cref="ShuffleBag{T}(IEnumerable{T})"/>
    public ShuffleBag(in ReadOnlySpan<T> items)
        : this(items.ToArray())
    {
    }

    /// <summary>How many items a round has.</summary>
    public int Count => items.Length;

    /// <summary>How many items this round has left. At 0, the next draw starts a new round.</summary>
    public int Remaining { get; private set; }

    /// <summary>
    /// What to save: a copy of the indices of the items that are left. Set it on a bag of the same items to go on from there.
    /// </summary>
    /// <exception cref="ArgumentException">An index is repeated, or is not that of an item. The bag is unchanged.</exception>
    public int[] State
    {
        get => places.AsSpan(0, Remaining).ToArray();
        set
        {
            Guard.NotNull(value, nameof(value));
            bool[] seen = new bool[Count];
            foreach (int place in value)
            {
                if (place < 0 || place >= Count || seen[place])
                {
                    throw new ArgumentException(
                        $"The state must hold different indices from 0 to {Count - 1}, but {place} is repeated or outside them.",
                        nameof(value));
                }

                seen[place] = true;
            }

            value.CopyTo(places, 0);
            Remaining = value.Length;
        }
    }

    /// <summary>Takes an item from the bag, after refilling it if it is empty.</summary>
    public T Next<TSource>(ref TSource source)
        where TSource : IRandomSource
    {
        // The draw comes first, so that a source that throws leaves the bag as it was.
        int drawn = (int)Everyday.Below(ref source, (uint)(Remaining > 0 ? Remaining : Count));
        if (Remaining == 0)
        {
            Reset();
        }

        T item = items[places[drawn]];
        places[drawn] = places[--Remaining];
        return item;
    }

    /// <inheritdoc cref="Next{TSource}(ref TSource)"/>
    public T Next(Random random)
    {
        RandomSource source = Uniforms.From(random);
        return Next(ref source);
    }

    /// <summary>Puts every item back, and so starts a new round.</summary>
    public void Reset()
    {
        for (int i = 0; i < places.Length; i++)
        {
            places[i] = i;
        }

        Remaining = Count;
    }
}
