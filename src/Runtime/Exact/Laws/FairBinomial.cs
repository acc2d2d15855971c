using System.Numerics;

namespace SamplerGen.CompilerServices;

/// <summary>
/// The number of heads in n fair flips, in constant expected time: rejection under blocks about √n wide, whose heights fall
/// geometrically (Bringmann, Kuhn, Panagiotou, Peter and Thomas, 2014).
/// </summary>
/// <remarks>
/// For even n, the mass at a distance d from n/2, over the mass at n/2, is the product of (1-t)/(1+t) for
/// t = 1/(n+1), 3/(n+1), … (2d-1)/(n+1). That is exp(-2d²/(n+1) - c), where c sums 2(atanh t - t) and is near 1/n.
/// Measuring against the peak leaves no factorial to bound, and lets over half of the proposals pass.
/// </remarks>
internal static class FairBinomial
{
    private const int MostCounted = 128;

    public static long Heads<TSource>(this ref BitReader<TSource> bits, long n)
        where TSource : IRandomSource
    {
        if (n > MostCounted)
        {
            return Reject(ref bits, n & ~1L) + (long)bits.Next((int)(n & 1));
        }

        int first = (int)n / 2;
        return Binary.Ones(bits.Next(first)) + Binary.Ones(bits.Next((int)n - first));
    }

    /// <summary>Samples for an even n.</summary>
    internal static long Reject<TSource>(ref BitReader<TSource> bits, long n)
        where TSource : IRandomSource
    {
        // Block k has height exp(-k), which is above the curve if 2·width² ≥ n + 1.
        long width = SquareRoot(n / 2) + 1;
        while (true)
        {
            long block = bits.ExpMinusRun(1, 1);
            bool above = bits.Next() == 1;
            var distance = (Whole)block * width + (long)bits.UpTo((ulong)width - 1) + (above ? 0 : 1);
            if (distance <= n / 2 && Accept(ref bits, n, distance.Saturated, block))
            {
                return above ? n / 2 + distance.Saturated : n / 2 - distance.Saturated;
            }
        }
    }

    /// <summary>True with probability exp(block) · C(n, n/2 + d) / C(n, n/2).</summary>
    internal static bool Accept<TSource>(ref BitReader<TSource> bits, long n, long d, long block)
        where TSource : IRandomSource
    {
        Whole span = n + 1;
        if (!bits.ExpMinus(2 * (Whole)d * d - block * span, span))
        {
            return false;
        }

        return d == 0 || Correction.Pass(ref bits, n, d);
    }

    // Newton's iteration from above.
    private static long SquareRoot(long value)
    {
        long root = 1L << ((Binary.Length((ulong)value) + 1) / 2);
        while (root * (Whole)root > value)
        {
            root = (root + value / root) / 2;
        }

        return root;
    }

    /// <summary>
    /// A coin with probability c / pieces. With t the greatest of its d terms' arguments, c is at most d·t · t/(3(1-t)). The
    /// second factor is a cheap gate that is nearly always shut; behind it, one term is picked and bounded rigorously.
    /// </summary>
    private readonly struct Correction(long n, long d, Whole gate, Whole pieces) : ICoin
    {
        /// <summary>True with probability exp(-c).</summary>
        public static bool Pass<TSource>(ref BitReader<TSource> bits, long n, long d)
            where TSource : IRandomSource
        {
            Whole odd = 2 * d - 1, room = 3 * (n + 1 - odd);
            var split = Whole.Ceiling(odd, room);
            var pieces = split * Whole.Ceiling(d * odd, n + 1);
            var coin = new Correction(n, d, room * split, pieces);
            while (!pieces.IsZero && bits.ExpMinus(coin))
            {
                pieces -= 1;
            }

            return pieces.IsZero;
        }

        public bool Flip<TSource>(ref BitReader<TSource> bits)
            where TSource : IRandomSource => bits.Chance(2 * d - 1, gate) && IsBelowTerm(ref bits);

        // Whether u · pieces·(2d-1)/(d·gate) < ln((1+t)/(1-t)) - 2t, for a uniform u and a random one of the t.
        private bool IsBelowTerm<TSource>(ref BitReader<TSource> bits)
            where TSource : IRandomSource
        {
            BigInteger span = n + 1, odd = 2 * (long)bits.UpTo((ulong)d - 1) + 1;
            BigInteger left = pieces.Big * (2 * d - 1), right = d * gate.Big;
            int extra = Binary.Length(right / left) + 4;
            left <<= extra;
            Whole u = 0;
            for (int places = 4; ; places += 4)
            {
                u = bits.Append(u, 4);
                var term = Logarithm.Of(span + odd, span - odd, places + extra) - (odd << (places + extra + 1)) / span;
                bool surelyBelow = (u.Big + 1) * left <= (term - 2) * right;
                if (surelyBelow || u.Big * left >= (term + 1) * right)
                {
                    return surelyBelow;
                }
            }
        }
    }
}
