using SamplerGen.CompilerServices;

namespace SamplerGen.Exact;

/// <summary>
/// Makes a batch of exact, independent choices for barely more bits than their entropy, by keeping the randomness that each
/// choice leaves unused (Mennucci, 2010). Use it where bits are costly. Give each thread its own.
/// </summary>
/// <remarks>It holds about 20 bits more than a choice needs, so it pays off after a dozen draws.</remarks>
/// <param name="bits">Where fresh bits come from.</param>
public sealed class Recycler(BitSource bits)
{
    private const int SpareBits = 20;

    private readonly BitSource source = bits ?? throw new ArgumentNullException(nameof(bits));

    // state is uniform on [0, range), whatever has been returned so far.
    private Whole state = 0, range = 1;

    /// <summary>Returns a uniform integer from 0 up to but not including <paramref name="count"/>.</summary>
    public long Next(long count) =>
        count > 0 ? Take(count).Saturated : throw ExactLimits.OutOfRange(count, nameof(count), "above 0");

    /// <summary>Returns true with probability <paramref name="p"/>.</summary>
    public bool Flip(Ratio p)
    {
        Whole heads = ExactLimits.Probability(p, nameof(p)).Numerator, total = p.Denominator;
        var lot = Take(total);
        PutBack(lot < heads ? lot : lot - heads, lot < heads ? heads : total - heads);
        return lot < heads;
    }

    /// <summary>Returns an index in proportion to the weights, which are 0 or more and not all 0.</summary>
    public int Choose(ReadOnlySpan<long> weights)
    {
        Whole total = 0;
        foreach (long weight in weights)
        {
            total += weight >= 0 ? weight : throw ExactLimits.OutOfRange(weight, nameof(weights), "0 or more");
        }

        var lot = total > 0 ? Take(total) : throw new ArgumentException("At least one weight must be above 0.", nameof(weights));
        int index = 0;
        while (lot >= weights[index])
        {
            lot -= weights[index++];
        }

        PutBack(lot, weights[index]);
        return index;
    }

    // Splits off a uniform integer below count. The state's quotient is independent of it.
    private Whole Take(Whole count)
    {
        while (count > 1)
        {
            int fresh = Math.Max(0, count.Length + SpareBits + 1 - range.Length);
            var reader = BitSource.Open(source);
            (state, range) = (reader.Closing(reader.Append(state, fresh)), range << fresh);
            Whole quotient = state / count, wholeRounds = range / count;
            if (quotient < wholeRounds)
            {
                var lot = state - quotient * count;
                (state, range) = (quotient, wholeRounds);
                return lot;
            }

            (state, range) = (state - wholeRounds * count, range - wholeRounds * count);
        }

        return 0;
    }

    // Where a lot fell within the winner's share is uniform, and independent of who won.
    private void PutBack(Whole offset, Whole share) => (state, range) = (state * share + offset, range * share);
}
