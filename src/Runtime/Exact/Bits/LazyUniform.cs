namespace SamplerGen.CompilerServices;

/// <summary>
/// A number in [0, 1) whose first digits are known, and whose other digits are fair bits, drawn when they are needed
/// (von Neumann, 1951).
/// </summary>
internal sealed class LazyUniform
{
    /// <summary>The known digits, as an integer.</summary>
    public Whole Digits { get; private set; }

    /// <summary>How many digits are known.</summary>
    public int Count { get; private set; }

    /// <summary>Fixes the next digit.</summary>
    public void Append(int digit) => (Digits, Count) = (Digits + Digits + digit, Count + 1);

    /// <summary>Becomes 1 less itself. The digits that are still to be drawn are as fair as they were.</summary>
    public void Complement() => Digits = ((Whole)1 << Count) - 1 - Digits;

    /// <summary>Forgets every digit.</summary>
    public void Clear() => (Digits, Count) = (0, 0);

    /// <summary>The first <paramref name="places"/> digits, as an integer.</summary>
    public Whole Truncate<TSource>(ref BitReader<TSource> bits, int places)
        where TSource : IRandomSource
    {
        Reveal(ref bits, places);
        return Digits >> (Count - places);
    }

    /// <summary>The digit worth 2^-<paramref name="place"/>.</summary>
    public int Digit<TSource>(ref BitReader<TSource> bits, int place)
        where TSource : IRandomSource
    {
        Reveal(ref bits, place);
        return Digits.Digit(Count - place);
    }

    /// <summary>The coin whose probability is this number, less its first <paramref name="skipped"/> digits.</summary>
    public DigitCoin Coin(int skipped = 0) => new(this, skipped);

    private void Reveal<TSource>(ref BitReader<TSource> bits, int places)
        where TSource : IRandomSource
    {
        if (Count < places)
        {
            (Digits, Count) = (bits.Append(Digits, places - Count), places);
        }
    }

    /// <summary>Shows digit j with probability 2^-j, and so shows 1 with the probability that the digits spell.</summary>
    internal readonly struct DigitCoin(LazyUniform number, int skipped) : ICoin
    {
        public bool Flip<TSource>(ref BitReader<TSource> bits)
            where TSource : IRandomSource => number.Digit(ref bits, skipped + 1 + bits.Zeros()) == 1;
    }
}
