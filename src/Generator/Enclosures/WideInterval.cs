namespace SamplerGen.Generator.Enclosures;

/// <summary>
/// Interval arithmetic, rounded outwards. A function leaves out the part of its argument where it has no value.
/// </summary>
internal readonly struct WideInterval(Wide low, Wide high)
{
    /// <summary>More than the error of any of the portable functions, in roundings.</summary>
    private const double FunctionError = 2;

    /// <summary>Beyond this, the roundings of an angle come to a good part of a turn.</summary>
    private const double MostHalfTurns = 1e14;

    public static WideInterval Everything => new(double.NegativeInfinity, double.PositiveInfinity);

    public Wide Low => low;

    public Wide High => high;

    public bool IsZero => low.IsZero && high.IsZero;

    public bool IsFinite => low.IsFinite && high.IsFinite;

    public bool IsPositive => low.Mantissa > 0;

    public bool IsNegative => high.Mantissa < 0;

    public bool HoldsZero => !IsPositive && !IsNegative;

    /// <summary>The greatest size of a member.</summary>
    public Wide Size => Wide.Max(-low, high);

    public Wide Middle => (low + high) * 0.5;

    public WideInterval Abs => low.Mantissa >= 0 ? this : high.Mantissa <= 0 ? -this : new(0, Size);

    public WideInterval Square => Abs is var size ? Rounded(size.Low * size.Low, size.High * size.High) : default;

    public WideInterval Reciprocal => low.Mantissa < 0 && high.Mantissa > 0 ? Everything : Rounded(
        high.IsZero ? double.NegativeInfinity : 1 / high, low.IsZero ? double.PositiveInfinity : 1 / low);

    public WideInterval Exp => double.IsNegativeInfinity(high.Mantissa) ? default : Rounded(
        low.IsFinite ? ExpOf(low, -1) : low.Mantissa < 0 ? 0 : low, high.IsFinite ? ExpOf(high, 1) : high, FunctionError);

    public WideInterval Log => Rounded(IsPositive ? low.Log : double.NegativeInfinity, high.Log, FunctionError);

    /// <summary>For a small argument, as is <see cref="Log1p"/>.</summary>
    public WideInterval Expm1 => Rising(Maths.Expm1);

    public WideInterval Log1p => Rising(Maths.Log1p);

    public WideInterval Atan => Rising(Maths.Atan);

    public WideInterval Sin => Size.Exponent < 0 ? Rounded(low, high) : Wave(Maths.SinPi, 0.5);

    public WideInterval Cos => Wave(Maths.CosPi, 0);

    public static WideInterval operator -(in WideInterval x) => new(-x.High, -x.Low);

    [MethodImpl(Wide.Hot)]
    public static WideInterval operator +(in WideInterval x, in WideInterval y)
    {
        Wide least = x.Low + y.Low, greatest = x.High + y.High;
        return double.IsNaN(least.Mantissa) || double.IsNaN(greatest.Mantissa) ? Everything : Rounded(least, greatest);
    }

    [MethodImpl(Wide.Hot)]
    public static WideInterval operator *(in WideInterval x, in WideInterval y)
    {
        if (x.Low.Mantissa >= 0 && y.Low.Mantissa >= 0)
        {
            return Rounded(x.Low * y.Low, x.High * y.High);
        }

        Wide a = x.Low * y.Low, b = x.Low * y.High, c = x.High * y.Low, d = x.High * y.High;
        return Rounded(Wide.Min(Wide.Min(a, b), Wide.Min(c, d)), Wide.Max(Wide.Max(a, b), Wide.Max(c, d)));
    }

    public static WideInterval Of(Wide point) => new(point, point);

    [MethodImpl(Wide.Hot)]
    public static WideInterval Rounded(Wide low, Wide high, double roundings = 1) =>
        new(low.Pushed(-roundings), high.Pushed(roundings));

    public WideInterval Hull(in WideInterval other) => new(Wide.Min(low, other.Low), Wide.Max(high, other.High));

    public WideInterval Within(in WideInterval other) => new(Wide.Max(low, other.Low), Wide.Min(high, other.High));

    /// <summary>A power of what is not negative.</summary>
    public WideInterval Power(double exponent)
    {
        if (IsPositive && IsFinite && low.Exponent == 0 && high.Exponent == 0 && Math.Abs(exponent) <= 4)
        {
            Wide first = Maths.Pow(low.Mantissa, exponent), last = Maths.Pow(high.Mantissa, exponent);
            return Rounded(Wide.Min(first, last), Wide.Max(first, last), FunctionError);
        }

        return (Log * Of(exponent)).Exp;
    }

    /// <summary>The reduction of a large argument rounds, so the argument is pushed too.</summary>
    private static Wide ExpOf(Wide x, int direction) => Wide.Exp((Math.Abs(x.Real) > 1e8 ? x.Pushed(2 * direction) : x).Real);

    /// <summary>A function that rises, and near 0 is its argument.</summary>
    private WideInterval Rising(Func<double, double> function) => Rounded(
        low.Exponent < 0 ? low : function(low.Real), high.Exponent < 0 ? high : function(high.Real), FunctionError);

    /// <summary>A function of half-turns that is 1 at a crest, and -1 half a turn on.</summary>
    private WideInterval Wave(Func<double, double> function, double crest)
    {
        WideInterval turns = Rounded(low / Math.PI, high / Math.PI, FunctionError);
        double first = turns.Low.Real, last = turns.High.Real;
        if (!(Math.Max(-first, last) < MostHalfTurns))
        {
            return new(-1, 1);
        }

        Wide At(Wide angle, double halfTurns) => crest > 0 && angle.Exponent < 0 ? angle : function(halfTurns);
        bool Passes(double turn) => 2 * Math.Floor(0.5 * (last - turn)) + turn >= first;

        WideInterval ends =
            Rounded(Wide.Min(At(low, first), At(high, last)), Wide.Max(At(low, first), At(high, last)), FunctionError);
        return new(Passes(crest + 1) ? -1 : ends.Low, Passes(crest) ? 1 : ends.High);
    }
}
