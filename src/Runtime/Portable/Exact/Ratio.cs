using System.Numerics;

namespace SamplerGen;

/// <summary>An exact fraction of any size, always in lowest terms. The default value is 0.</summary>
public readonly partial struct Ratio : IEquatable<Ratio>, IComparable<Ratio>, IComparable
{
    // 0 stands for 1, so that default(Ratio) is a number.
    private readonly BigInteger denominator;

    /// <summary>Makes the fraction <paramref name="numerator"/> / <paramref name="denominator"/>.</summary>
    /// <exception cref="DivideByZeroException">The denominator is 0.</exception>
    public Ratio(BigInteger numerator, BigInteger denominator)
        : this(numerator, denominator, CommonFactor(numerator, denominator))
    {
    }

    private Ratio(BigInteger numerator, BigInteger denominator, BigInteger commonFactor)
    {
        Numerator = commonFactor.IsOne ? numerator : numerator / commonFactor;
        this.denominator = commonFactor.IsOne ? denominator : denominator / commonFactor;
    }

    /// <summary>The number 0.</summary>
    public static Ratio Zero => default;

    /// <summary>The number 1.</summary>
    public static Ratio One => 1;

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator { get; }

    /// <summary>The denominator, which is positive.</summary>
    public BigInteger Denominator => denominator.IsZero ? BigInteger.One : denominator;

    /// <summary>-1, 0 or 1.</summary>
    public int Sign => Numerator.Sign;

    /// <summary>The magnitude.</summary>
    public static Ratio Abs(Ratio value) => value.Sign < 0 ? -value : value;

    /// <summary>The greatest integer that is at most <paramref name="value"/>.</summary>
    public static BigInteger Floor(Ratio value)
    {
        var quotient = BigInteger.DivRem(value.Numerator, value.Denominator, out var remainder);
        return remainder.Sign < 0 ? quotient - 1 : quotient;
    }

    /// <summary>The least integer that is at least <paramref name="value"/>.</summary>
    public static BigInteger Ceiling(Ratio value) => -Floor(-value);

    /// <summary>Raises a fraction to a whole power, which may be negative.</summary>
    /// <exception cref="DivideByZeroException">The value is 0 and the exponent is negative.</exception>
    public static Ratio Pow(Ratio value, int exponent)
    {
        var root = exponent < 0 ? 1 / value : value;
        int times = Math.Abs(exponent);
        return new(BigInteger.Pow(root.Numerator, times), BigInteger.Pow(root.Denominator, times), BigInteger.One);
    }

    /// <summary>The negative.</summary>
    public static Ratio operator -(Ratio value) => new(-value.Numerator, value.Denominator, BigInteger.One);

    /// <summary>The sum.</summary>
    public static Ratio operator +(Ratio left, Ratio right) =>
        new(left.Numerator * right.Denominator + right.Numerator * left.Denominator, left.Denominator * right.Denominator);

    /// <summary>The difference.</summary>
    public static Ratio operator -(Ratio left, Ratio right) => left + -right;

    /// <summary>The product.</summary>
    public static Ratio operator *(Ratio left, Ratio right) =>
        new(left.Numerator * right.Numerator, left.Denominator * right.Denominator);

    /// <summary>The quotient.</summary>
    /// <exception cref="DivideByZeroException">The divisor is 0.</exception>
    public static Ratio operator /(Ratio left, Ratio right) =>
        new(left.Numerator * right.Denominator, left.Denominator * right.Numerator);

    /// <summary>Whether two fractions are equal.</summary>
    public static bool operator ==(Ratio left, Ratio right) => left.Equals(right);

    /// <summary>Whether two fractions differ.</summary>
    public static bool operator !=(Ratio left, Ratio right) => !left.Equals(right);

    /// <summary>Whether the left fraction is the lesser.</summary>
    public static bool operator <(Ratio left, Ratio right) => left.CompareTo(right) < 0;

    /// <summary>Whether the left fraction is at most the right.</summary>
    public static bool operator <=(Ratio left, Ratio right) => left.CompareTo(right) <= 0;

    /// <summary>Whether the left fraction is the greater.</summary>
    public static bool operator >(Ratio left, Ratio right) => left.CompareTo(right) > 0;

    /// <summary>Whether the left fraction is at least the right.</summary>
    public static bool operator >=(Ratio left, Ratio right) => left.CompareTo(right) >= 0;

    /// <inheritdoc/>
    public int CompareTo(Ratio other) => (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    int IComparable.CompareTo(object? obj) => obj switch
    {
        null => 1,
        Ratio other => CompareTo(other),
        _ => throw new ArgumentException("A Ratio can be compared only with another.", nameof(obj)),
    };

    /// <inheritdoc/>
    public bool Equals(Ratio other) => Numerator == other.Numerator && Denominator == other.Denominator;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Ratio other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => (Numerator, Denominator).GetHashCode();

    private static BigInteger CommonFactor(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
        {
            throw new DivideByZeroException("The denominator of a Ratio cannot be 0.");
        }

        var factor = BigInteger.GreatestCommonDivisor(numerator, denominator);
        return denominator.Sign < 0 ? -factor : factor;
    }
}
