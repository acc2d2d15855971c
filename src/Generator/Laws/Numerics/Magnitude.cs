using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Numerics;

/// <summary>
/// A positive number that may lie beyond the doubles, so that one formula serves ordinary and extreme parameters. Arithmetic
/// on ordinary magnitudes is plain, and on any others goes by logarithms. The form that is not read leaves no code.
/// </summary>
/// <param name="Plain">The number, which may have underflowed or overflowed unless it is ordinary.</param>
/// <param name="Logarithm">Its logarithm.</param>
/// <param name="IsOrdinary">Whether the compiler knows that a few products of such numbers stay in range.</param>
internal readonly record struct Magnitude(Value Plain, Value Logarithm, bool IsOrdinary)
{
    /// <summary>A finite stand-in for ln 0, so that the difference of two is not NaN.</summary>
    private const double LogOfZero = -1e200;

    /// <summary>A term that is this far below another, as a logarithm, is lost in their sum.</summary>
    private const double Negligible = 37;

    public static Magnitude Zero => OfLog(LogOfZero);

    public static Magnitude One => Of(1.0);

    public static Magnitude operator *(Magnitude x, Magnitude y) =>
        x.IsOrdinary && y.IsOrdinary ? Of(x.Plain * y.Plain) : OfLog(Plus(x.Logarithm, y.Logarithm));

    public static Magnitude operator /(Magnitude x, Magnitude y) =>
        x.IsOrdinary && y.IsOrdinary ? Of(x.Plain / y.Plain) : OfLog(x.Logarithm - y.Logarithm);

    public static Magnitude operator +(Magnitude x, Magnitude y) =>
        x.IsOrdinary && y.IsOrdinary ? Of(x.Plain + y.Plain)
        : x == Zero ? y
        : y == Zero ? x
        : OfLog(Max(x.Logarithm, y.Logarithm) + Recipe.Log1p(Exp(-Abs(x.Logarithm - y.Logarithm))));

    public static Magnitude Of(Value x, bool isOrdinary = true) => new(x, Log(x), isOrdinary);

    public static Magnitude OfLog(Value log) => new(Exp(log), log, false);

    /// <summary>A parameter, which is ordinary if it is a moderate constant.</summary>
    public static Magnitude OfParameter(Value x) => Of(x, Peaks.AreWithin(Minute, Immense, x));

    /// <summary>A fresh gamma variate of scale 1, from a table where that is allowed.</summary>
    public static Magnitude DrawGamma(Value shape, Arguments given) => Peaks.AreWithin(Betas.LeastPlainShape, Immense, shape)
        ? Of(Gammas.Quickest(shape, given).Draw())
        : OfLog(Gammas.DrawLog(shape));

    public Magnitude Power(Value exponent) => OfLog(exponent * Logarithm);

    public Magnitude Root() => IsOrdinary ? Of(Sqrt(Plain)) : Power(0.5);

    /// <summary>ln(1 + x).</summary>
    public Magnitude Log1p()
    {
        Value plain = IsOrdinary ? Recipe.Log1p(Plain) : Standard.Softplus(Logarithm);
        return WithSlopeOne(plain, Log(Max(plain, LeastNormal)));
    }

    /// <summary>exp(x) - 1.</summary>
    public Magnitude Expm1() => new(Recipe.Expm1(Plain), Plain + Chance().Logarithm, IsOrdinary);

    /// <summary>1 - exp(-x): the chance that an exponential variate is below x.</summary>
    public Magnitude Chance()
    {
        Tails chance = Standard.FromLog(-Plain).Mirrored;
        return WithSlopeOne(chance.Below, Standard.LogOf(chance));
    }

    /// <summary>-ln(1 - exp(-x)), which is its own inverse.</summary>
    public Magnitude Reflected()
    {
        Value plain = IsOrdinary ? Recipe.Log1p(1 / Recipe.Expm1(Plain)) : -Chance().Logarithm;
        return new(plain, Select(Plain > Negligible, -Plain, Log(Max(plain, LeastNormal))), IsOrdinary);
    }

    /// <summary>A fresh geometric count from <paramref name="first"/> on, with mass in proportion to exp(-x·k).</summary>
    public Magnitude DrawGeometric(double first)
    {
        if (IsOrdinary)
        {
            return Of(Plus(first, Geometrics.DrawAtRate(Plain)));
        }

        Value log = Log(Exponential()) - Logarithm, count = Plus(first, Floor(Exp(Min(log, Negligible))));
        return OfLog(Select(log > Negligible, log, Select(count < 1, LogOfZero, Log(Max(count, 1.0)))));
    }

    /// <summary>The product with any finite number, which is never NaN, and infinite only if it truly overflows.</summary>
    public Value Scale(Value x)
    {
        Value root = Min(Root().Plain, double.MaxValue);
        return IsOrdinary ? Times(Plain, x) : Times(Times(x, root), root);
    }

    /// <summary>The value of a function that is the identity near 0.</summary>
    private Magnitude WithSlopeOne(Value plain, Value log) =>
        new(plain, IsOrdinary ? log : Select(Logarithm < -Negligible, Logarithm, log), IsOrdinary);
}
