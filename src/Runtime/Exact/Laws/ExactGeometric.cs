using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>
/// The failures before a success, up to a bound. It passes over whole blocks of about 1/p trials, and then picks a place in
/// the last (Bringmann and Friedrich, 2013).
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ExactGeometric
{
    private readonly Whole x, y, block;
    private readonly long bound;

    /// <summary>Prepares the law, whose values saturate.</summary>
    public ExactGeometric(Ratio p)
        : this(p, long.MaxValue)
    {
    }

    /// <summary>Prepares the lesser of the law's value and <paramref name="bound"/>.</summary>
    public ExactGeometric(Ratio p, long bound)
    {
        (x, y, this.bound) = (p.Numerator, p.Denominator, bound);

        // A block need be no longer than the bound, which also serves p = 0.
        int longest = Binary.Length((ulong)bound);
        block = (Whole)1 << (p.Sign == 0 ? longest : Math.Min(longest, -p.CeilingLog2()));
    }

    /// <summary>Draws a count.</summary>
    public long Sample<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource
    {
        Whole passed = 0;
        while (passed < bound && AllFail(ref bits, block))
        {
            passed += block;
        }

        while (passed < bound)
        {
            var place = bits.Below(block);
            if (AllFail(ref bits, place))
            {
                return Math.Min((passed + place).Saturated, bound);
            }
        }

        return bound;
    }

    /// <summary>
    /// True with probability (1-p)^n, for np of 1 or less. The first j flips all succeed with probability C(n, j)·p^j, so the
    /// parity of the run sums the binomial series, with no partial sum to bound.
    /// </summary>
    internal bool AllFail<TSource>(ref BitReader<TSource> bits, Whole n)
        where TSource : IRandomSource
    {
        long run = 0;
        while (bits.Chance(1, run + 1) && bits.Chance((n - run) * x, y))
        {
            run++;
        }

        return (run & 1) == 0;
    }
}
