using System.Numerics;
using SamplerGen.CompilerServices;

namespace SamplerGen.Exact;

/// <summary>
/// A uniform real number of which only the first binary digits have been drawn. More are drawn when a question needs them,
/// and kept, so every answer is exact and all of them agree.
/// </summary>
public sealed class PartialUniform
{
    private readonly BitSource bits;
    private readonly LazyUniform fraction;
    private readonly Ratio start, width;

    /// <summary>Starts a uniform number in [0, 1). No bits are used yet.</summary>
    public PartialUniform(BitSource bits)
        : this(bits, 0, 1)
    {
    }

    /// <summary>Starts a uniform number in [<paramref name="min"/>, <paramref name="max"/>). No bits are used yet.</summary>
    public PartialUniform(BitSource bits, Ratio min, Ratio max)
    {
        this.bits = bits ?? throw new ArgumentNullException(nameof(bits));
        fraction = new LazyUniform();
        start = ExactLimits.Operand(min, nameof(min));
        width = ExactLimits.Operand(max, nameof(max)) > min
            ? max - min
            : throw ExactLimits.OutOfRange(max, nameof(max), "above min");
    }

    private PartialUniform(BitSource bits, Ratio start, Ratio width, LazyUniform fraction) =>
        (this.bits, this.start, this.width, this.fraction) = (bits, start, width, fraction);

    /// <summary>How many digits have been drawn. Each halves the range from <see cref="Lower"/> to <see cref="Upper"/>.</summary>
    public int DigitCount => fraction.Count;

    /// <summary>The least that the number can be, given the digits so far.</summary>
    public Ratio Lower => At(fraction.Digits.Big, DigitCount);

    /// <summary>What the number is below, given the digits so far.</summary>
    public Ratio Upper => At(fraction.Digits.Big + 1, DigitCount);

    /// <summary>Starts an exponential number of rate 1.</summary>
    /// <inheritdoc cref="Exponential(BitSource, Ratio)" path="/remarks"/>
    public static PartialUniform Exponential(BitSource bits) => Exponential(bits, 1);

    /// <summary>Starts an exponential number whose mean is 1/<paramref name="rate"/>.</summary>
    /// <remarks>
    /// Its range and its first digits are drawn now, until the rest are uniform (von Neumann, 1951). However far it is
    /// refined, its law is exact.
    /// </remarks>
    public static PartialUniform Exponential(BitSource bits, Ratio rate)
    {
        Ratio mean = 1 / Positive(rate, nameof(rate));
        var reader = BitSource.Open(bits);
        var fraction = new LazyUniform();
        while (!reader.ExpMinus(fraction.Coin()))
        {
            fraction.Clear();
        }

        return new PartialUniform(bits, mean * reader.Closing(reader.ExpMinusRun(1, 1)), mean, fraction);
    }

    /// <summary>Starts a standard normal number.</summary>
    /// <inheritdoc cref="Normal(BitSource, Ratio, Ratio)" path="/remarks"/>
    public static PartialUniform Normal(BitSource bits) => Normal(bits, 0, 1);

    /// <summary>Starts a normal number. Its standard deviation must be above 0.</summary>
    /// <remarks>
    /// Its range and its first digits are drawn now, until the rest are uniform (Karney, 2016). However far it is refined,
    /// its law is exact.
    /// </remarks>
    public static PartialUniform Normal(BitSource bits, Ratio mean, Ratio stdDev)
    {
        ExactLimits.Operand(mean, nameof(mean));
        Positive(stdDev, nameof(stdDev));
        var reader = BitSource.Open(bits);
        var fraction = new LazyUniform();
        long whole = ExactNormal.Magnitude(ref reader, fraction);
        if (reader.Closing(reader.Next() == 1))
        {
            whole = -1 - whole;
            fraction.Complement();
        }

        return new PartialUniform(bits, mean + stdDev * whole, stdDev, fraction);
    }

    /// <summary>The digit, 0 or 1, that is worth 2^-<paramref name="place"/> of the range. The first place is 1.</summary>
    public int Digit(int place) => Digits(ExactLimits.Count(place, 1, ExactLimits.Digits, nameof(place))).IsEven ? 0 : 1;

    /// <summary>Whether this number is the lesser. Two different numbers are never equal.</summary>
    public bool IsLessThan(PartialUniform other)
    {
        Guard.NotNull(other, nameof(other));
        while (other != this && Lower < other.Upper)
        {
            if (Upper <= other.Lower)
            {
                return true;
            }

            (Upper - Lower >= other.Upper - other.Lower ? this : other).Refine();
        }

        return false;
    }

    /// <summary>Whether this number is below <paramref name="value"/>.</summary>
    public bool IsLessThan(Ratio value)
    {
        ExactLimits.Operand(value, nameof(value));
        while (Lower < value && value < Upper)
        {
            Refine();
        }

        return Lower < value;
    }

    /// <summary>The number rounded down, to within 2^-<paramref name="precision"/>. A later call may ask for more.</summary>
    public Ratio ToRatio(int precision)
    {
        ExactLimits.Count(precision, 0, ExactLimits.Precision, nameof(precision));
        return Cell(Math.Max(0, precision + width.CeilingLog2())).Lower;
    }

    /// <summary>The range that the number is known to lie in. It draws no digits.</summary>
    public override string ToString() => $"[{Lower}, {Upper})";

    /// <summary>The range that the first <paramref name="places"/> digits spell.</summary>
    internal (Ratio Lower, Ratio Upper) Cell(int places)
    {
        var digits = Digits(places);
        return (At(digits, places), At(digits + 1, places));
    }

    internal void Refine() => Digits(DigitCount + 1);

    private static Ratio Positive(Ratio value, string name) =>
        ExactLimits.Operand(value, name).Sign > 0 ? value : throw ExactLimits.OutOfRange(value, name, "above 0");

    private BigInteger Digits(int places)
    {
        if (places > ExactLimits.Digits)
        {
            throw new InvalidOperationException(
                $"Nothing was settled by {ExactLimits.Digits} digits: the bounds do not close in, or the bits are not random.");
        }

        var reader = BitSource.Open(bits);
        return reader.Closing(fraction.Truncate(ref reader, places)).Big;
    }

    private Ratio At(BigInteger digits, int places) => start + width * Ratio.Dyadic(digits, places);
}
