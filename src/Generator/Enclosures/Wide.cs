namespace SamplerGen.Generator.Enclosures;

/// <summary>
/// A double times a power of 2 that is itself counted by a double, so that e^x neither overflows nor underflows for any x.
/// </summary>
/// <remarks>The exponent moves in strides. So it is 0 for a number of ordinary size, whose arithmetic is a double's.</remarks>
internal readonly struct Wide
{
    /// <summary>2^-52, which bounds the relative error of a rounding twice over.</summary>
    public const double Ulp = 2.220446049250313e-16;

    public const double Stride = 500;

    /// <summary>2^500 and 2^250.</summary>
    public const double StrideUp = 3.273390607896142e150, Greatest = 1.8092513943330656e75;

    /// <summary>Quick at once, because a new compiler would finish most of the work before it optimised the code.</summary>
    public const MethodImplOptions Hot = (MethodImplOptions)512;

    /// <summary>Beyond this an exponent is itself rounded.</summary>
    public const double ExactExponent = 1L << 52;

    /// <summary>500 ln 2, as a part with a short mantissa and the rest.</summary>
    private const double LogStrideHigh = 346.5735902786255, LogStrideLow = 1.3471664273660607e-09;

    private const double MostExponent = 1e300;

    private Wide(double mantissa, double exponent) => (Mantissa, Exponent) = (mantissa, exponent);

    /// <summary>It is 0, infinite, or within a factor of <see cref="Greatest"/> from 1.</summary>
    public double Mantissa { get; }

    public double Exponent { get; }

    public bool IsZero => Mantissa == 0;

    public bool IsFinite => Math.Abs(Mantissa) < double.PositiveInfinity;

    public Wide Size => new(Math.Abs(Mantissa), Exponent);

    /// <summary>The nearest double.</summary>
    public double Real => Exponent switch
    {
        0 => Mantissa,
        > 2 * Stride => Mantissa * double.PositiveInfinity,
        < -2 * Stride => 0,
        > 0 => Mantissa * StrideUp * (Exponent > Stride ? StrideUp : 1),
        _ => Mantissa / StrideUp / (Exponent < -Stride ? StrideUp : 1),
    };

    /// <summary>The natural logarithm of a number that is not negative.</summary>
    public double Log => Exponent == 0 ? Maths.Log(Mantissa)
        : Exponent / Stride * LogStrideHigh + (Exponent / Stride * LogStrideLow + Maths.Log(Mantissa));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Wide(double value) => Of(value, 0);

    public static Wide operator -(Wide x) => new(-x.Mantissa, x.Exponent);

    [MethodImpl(Hot)]
    public static Wide operator +(Wide x, Wide y)
    {
        if (x.Exponent == y.Exponent)
        {
            return Of(x.Mantissa + y.Mantissa, x.Exponent);
        }

        if (x.IsZero || !y.IsFinite || (x.IsFinite && !y.IsZero && y.Exponent > x.Exponent))
        {
            (x, y) = (y, x);
        }

        return x.Exponent - y.Exponent == Stride && y.IsFinite ? Of(x.Mantissa + y.Mantissa / StrideUp, x.Exponent) : x;
    }

    public static Wide operator -(Wide x, Wide y) => x + -y;

    /// <summary>0 times infinity is 0, as the ends of intervals need.</summary>
    [MethodImpl(Hot)]
    public static Wide operator *(Wide x, Wide y) =>
        x.IsZero || y.IsZero ? default : Of(x.Mantissa * y.Mantissa, x.Exponent + y.Exponent);

    public static Wide operator /(Wide x, Wide y) => Of(x.Mantissa / y.Mantissa, x.Exponent - y.Exponent);

    [MethodImpl(Hot)]
    public static bool operator <(Wide x, Wide y) =>
        x.Exponent == y.Exponent || !(x.Mantissa * y.Mantissa is > 0 and < double.PositiveInfinity)
            ? x.Mantissa < y.Mantissa
            : (x.Exponent < y.Exponent) == (x.Mantissa > 0);

    public static bool operator >(Wide x, Wide y) => y < x;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide Of(double mantissa, double exponent) =>
        Math.Abs(mantissa) is >= 1 / Greatest and < Greatest ? new(mantissa, exponent) : Shifted(mantissa, exponent);

    public static Wide Min(Wide x, Wide y) => y < x ? y : x;

    public static Wide Max(Wide x, Wide y) => y > x ? y : x;

    /// <summary>e^x, to a few roundings of the result and one of x.</summary>
    public static Wide Exp(double x)
    {
        double finite = Math.Max(Math.Min(x, double.MaxValue / 4), double.MinValue / 4);
        double strides = Math.Floor(finite / (LogStrideHigh + LogStrideLow) + 0.5);
        double rest = finite - strides * LogStrideHigh - strides * LogStrideLow;
        return Of(Maths.Exp(Math.Max(Math.Min(rest, LogStrideHigh), -LogStrideHigh)), Stride * strides);
    }

    /// <summary>
    /// A number that is surely above what this one was rounded from, so many times; or below, if that is negative.
    /// </summary>
    [MethodImpl(Hot)]
    public Wide Pushed(double roundings)
    {
        if (Math.Abs(Exponent) < ExactExponent)
        {
            return IsFinite ? Of(Mantissa + roundings * Ulp * Math.Abs(Mantissa), Exponent) : this;
        }

        bool grows = roundings > 0 == Mantissa > 0;
        double exponent = Exponent + (grows ? 2 : -2) * Stride * Math.Ceiling(Math.Abs(Exponent) / (64 * ExactExponent));
        return Math.Abs(exponent) <= MostExponent ? new Wide(Mantissa, exponent)
            : grows == exponent < 0 ? new Wide(Mantissa, exponent < 0 ? -MostExponent : MostExponent)
            : grows ? Mantissa * double.PositiveInfinity
            : 0;
    }

    private static Wide Shifted(double mantissa, double exponent) => Math.Abs(mantissa) switch
    {
        > 0 and < 1 / Greatest => Of(mantissa * StrideUp, exponent - Stride),
        >= Greatest and < double.PositiveInfinity => Of(mantissa / StrideUp, exponent + Stride),
        _ => new(mantissa, 0),
    };
}
