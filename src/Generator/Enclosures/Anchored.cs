namespace SamplerGen.Generator.Enclosures;

/// <summary>
/// A number as a constant and a rest that is kept apart from it, however small. Where constants cancel, as in e^x - 1 near 0 or
/// 1 - tanh x far out, the rest is left with all its digits.
/// </summary>
/// <remarks>Constants round as doubles do, and a sum that is only their rounding is 0: so 0.09 - x·x is 0 at 0.3.</remarks>
internal readonly struct Anchored(double anchor, Enclosure rest)
{
    /// <summary>A rest is kept apart while it is at most this share of the distance to where a function changes much.</summary>
    private const double Small = 0.5;

    /// <summary>A constant that is this share of another goes to the rest, where their sum would round.</summary>
    private const double Dwarfed = 1.0 / 4096;

    private const double Snap = 4 * Wide.Ulp;

    /// <summary>The product of two constants within this factor of 1 is a double.</summary>
    private const double Moderate = 1e100;

    /// <summary>A whole power up to this is a product, which has a series even where its base crosses 0.</summary>
    private const int MostFactors = 64;

    public double Anchor => anchor;

    public Enclosure Rest => rest;

    public bool IsConstant => rest.IsZero;

    public Enclosure Whole => anchor == 0 ? rest : anchor + rest;

    public WideInterval Range =>
        anchor == 0 ? rest.Range : IsConstant ? WideInterval.Of(anchor) : WideInterval.Of(anchor) + rest.Range;

    private bool IsNearAnchor => anchor != 0 && IsWithin(Small * Math.Abs(anchor));

    public static implicit operator Anchored(Enclosure rest) => new(0, rest);

    public static Anchored operator -(Anchored x) => new(-x.Anchor, -x.Rest);

    public static Anchored operator +(Anchored x, Anchored y)
    {
        (double great, double slight) = Math.Abs(x.Anchor) < Math.Abs(y.Anchor) ? (y.Anchor, x.Anchor) : (x.Anchor, y.Anchor);
        double sum = great + slight;
        return Math.Abs(slight) < Dwarfed * Math.Abs(great) && sum - great != slight ? new(great, slight + (x.Rest + y.Rest))
            : Of(Math.Abs(sum) <= Snap * Math.Abs(great) && !(IsInteger(great) && IsInteger(slight)) ? 0 : sum, x.Rest + y.Rest);
    }

    public static Anchored operator *(Anchored x, Anchored y)
    {
        if (x.IsNearAnchor && y.IsNearAnchor)
        {
            return Of(x.Anchor * y.Anchor, x.Anchor * y.Rest + x.Rest * y.Whole);
        }

        Enclosure first = x.Whole;
        return first * (x.Anchor == y.Anchor && x.Rest == y.Rest ? first : y.Whole);
    }

    public static Anchored operator /(Anchored x, Anchored y) => !(x.IsNearAnchor && y.IsNearAnchor)
        ? x.Whole * y.Whole.Reciprocal()
        : Of(x.Anchor / y.Anchor, x.IsConstant && y.IsConstant ? x.Rest
            : (x.Rest + -(x.Anchor / y.Anchor) * y.Rest) * y.Whole.Reciprocal());

    public static Anchored Of(double anchor, Enclosure? rest = null) =>
        Math.Abs(anchor) is 0 or (> 1 / Moderate and < Moderate)
            ? new(anchor, rest ?? Enclosure.Zero)
            : new(0, anchor + (rest ?? Enclosure.Zero));

    public static bool IsInteger(double x) => Math.Floor(x) == x;

    public Anchored Exp()
    {
        if (Math.Abs(anchor) is > Small and < 200 && IsWithin(Small))
        {
            double value = Maths.Exp(anchor);
            return new(value, value * rest.Expm1());
        }

        Enclosure whole = Whole;
        return whole.Range.Size > Small ? whole.Exp() : new Anchored(1, whole.Expm1());
    }

    public Anchored Log() => anchor > 0 && IsNearAnchor ? Of(Maths.Log(anchor), Share().Log1p()) : Whole.Log();

    /// <summary>A power that is whole, or of a number that is not negative.</summary>
    public Anchored Power(double exponent)
    {
        if (IsInteger(exponent) && Math.Abs(exponent) <= MostFactors)
        {
            Anchored half = exponent >= 2 ? Power(Math.Floor(exponent / 2)) : default;
            return exponent < 0 ? Of(1) / Power(-exponent) : exponent == 0 ? Of(1) : exponent == 1 ? this
                : exponent % 2 == 0 ? half * half
                : this * (half * half);
        }

        if (IsInteger(exponent) && !Range.IsPositive)
        {
            Anchored size = Range.IsNegative ? -this : new Enclosure(Range.Abs);
            return exponent % 2 == 0 ? size.PositivePower(exponent) : this * size.PositivePower(exponent - 1);
        }

        return PositivePower(exponent);
    }

    /// <summary>The sine, or with one quarter-turn added, the cosine.</summary>
    public Anchored Sin(int quarters)
    {
        Anchored angle = Math.Abs(anchor) > Small && IsWithin(Small) ? this : Whole;
        if (!angle.IsWithin(Small) || (angle.Anchor == 0 && quarters == 0))
        {
            return quarters == 0 ? angle.Rest.Sin() : angle.Rest.Cos();
        }

        double at = angle.Anchor, sin = Maths.SinPi(at / Math.PI), cos = Maths.CosPi(at / Math.PI);
        (sin, cos) = (Math.Abs(sin) <= Snap * Math.Abs(at) ? 0 : sin, Math.Abs(cos) <= Snap * Math.Abs(at) ? 0 : cos);
        (double value, double slope) = quarters == 0 ? (sin, cos) : (cos, -sin);
        Enclosure halfSine = (0.5 * angle.Rest).Sin();
        return Math.Abs(at) < 1 / Dwarfed
            ? new Anchored(value, slope * angle.Rest.Sin() + -2 * value * (halfSine * halfSine))
            : quarters == 0 ? Whole.Sin() : Whole.Cos();
    }

    public Anchored Atan() =>
        IsNearAnchor ? Of(Maths.Atan(anchor), (rest * (1 + anchor * Whole).Reciprocal()).Atan())
        : Range.Abs.Low > 1 / Small ? new Anchored(Range.IsPositive ? Math.PI / 2 : -Math.PI / 2, -Whole.Reciprocal().Atan())
        : Whole.Atan();

    private Anchored PositivePower(double exponent)
    {
        double value = anchor > 0 && IsWithin(Small * anchor / Math.Max(Math.Abs(exponent), 1)) ? Maths.Pow(anchor, exponent) : 0;
        return value is > 1 / Moderate and < Moderate
            ? new Anchored(value, value * (exponent * Share().Log1p()).Expm1())
            : Whole.Power(exponent);
    }

    private bool IsWithin(double distance) => !(rest.Range.Size > distance);

    private Enclosure Share() => rest * ((Enclosure)anchor).Reciprocal();
}
