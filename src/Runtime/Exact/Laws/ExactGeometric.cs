using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>
/// The failures before a success, up to a bound. It passes over whole blocks of about 1/p trials, and then picks a place in
/// the last (Bringmann and Friedrich, 2013).
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ExactGeometric : IIntegerLaw, IFractionLaw
{
    private readonly Whole x, y, block;
    private readonly long? bound;

    /// <summary>Prepares the law, or the lesser of its value and <paramref name="bound"/>. With a bound, p may be 0.</summary>
    public ExactGeometric(Ratio p, long? bound = null)
    {
        (x, y, this.bound) = (p.Numerator, p.Denominator, bound);

        // A block need be no longer than the bound.
        int longest = bound is { } most ? Binary.Length((ulong)most) : int.MaxValue;
        block = (Whole)1 << (p.Sign == 0 ? longest : Math.Min(longest, -p.CeilingLog2()));
    }

    /// <inheritdoc/>
    public long Sample<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource => Draw(ref bits).Saturated;

    /// <inheritdoc/>
    public Ratio SampleFraction<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource => Draw(ref bits).Big;

    private Whole Draw<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource
    {
        Whole passed = 0;
        while (IsShort(passed) && AllFail(ref bits, block))
        {
            passed += block;
        }

        while (IsShort(passed))
        {
            var place = bits.Below(block);
            if (AllFail(ref bits, place))
            {
                return IsShort(passed + place) ? passed + place : bound!.Value;
            }
        }

        return bound!.Value;
    }

    private bool IsShort(Whole count) => bound is not { } most || count < most;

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
