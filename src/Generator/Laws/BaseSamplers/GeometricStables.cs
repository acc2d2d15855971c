using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>Strictly geometric stable variates, as scale mixtures of exponentials (Kozubowski, 2000).</summary>
internal static class GeometricStables
{
    /// <summary>The law whose characteristic function is 1/(1 + lambda·|t|^alpha·exp(-iπ·alpha·tau·sign(t)/2)).</summary>
    /// <param name="alpha">The index, in (0, 2].</param>
    /// <param name="lambda">At least 0.</param>
    /// <param name="tau">The skew, whose size is at most 1 and at most 2/alpha - 1.</param>
    /// <param name="given">The declaration, which says whether tables are allowed.</param>
    public static Variate Of(Value alpha, Value lambda, Value tau, Arguments given)
    {
        Value DrawSide(Value sign)
        {
            Value logMixer = DrawLogMixer(Rho(alpha, tau, sign), given);
            return sign * Exponential() * Exp(Plus(logMixer, Log(lambda)) * Name("inverse", 1 / alpha));
        }

        Value Draw()
        {
            Explain("The geometric stable variate is an exponential times a power of a cut Cauchy variate (Kozubowski).");
            Value isPositive = Coin(0.5 + 0.5 * tau);

            // Each side of a constant skewed law has a table of its own.
            return AreConstant(alpha, tau) && !tau.Is(0)
                ? Pick(Name("side", Select(isPositive, 0, 1)), [() => DrawSide(1.0), () => DrawSide(-1.0)])
                : DrawSide(Name("sign", Select(isPositive, 1.0, -1.0)));
        }

        return new Measure(Support(tau)).PointIf(Equal(lambda, 0), 0.0).DrawnBy(Draw);
    }

    /// <summary>The functions of the law that <see cref="Of"/> draws.</summary>
    public static Measure Functions(Value alpha, Value lambda, Value tau)
    {
        // 0 is taken with a side that has mass.
        Value Sign(Value x) => Name("sign", Select((x < 0) | Equal(tau, -1), -1.0, 1.0));
        Value Share(Value sign) => 0.5 + 0.5 * Times(sign, tau);
        Value LogPower(Value x) => alpha * Log(Abs(x)) - Log(lambda);
        Tails Cdf(Value x)
        {
            Value sign = Sign(x), logOdds = Call(Intrinsics.GeometricStableLogOdds, alpha, Rho(alpha, tau, sign), LogPower(x));
            Tails size = Integrated.FromLogOdds(logOdds);
            return new Tails(Share(-sign) + Share(sign) * size.Below, Share(sign) * size.Above).MirroredIf(sign < 0);
        }

        Value LogDensity(Value x)
        {
            Value sign = Sign(x), isExponential = Equal(alpha, 1) & Equal(Abs(tau), 1);
            Value atZero = Select(alpha > 1, CosPi(0.5 * tau) / (alpha * SinPi((alpha - 1) / alpha)), Infinity);
            Value ofLog = Call(Intrinsics.GeometricStableLogDensity, alpha, Rho(alpha, tau, sign), LogPower(x));
            return Select(
                Equal(x, 0),
                Select(isExponential, 0.0, Log(atZero)) - Log(lambda) / alpha,
                ofLog + Log(Share(sign)) - Log(Abs(x)));
        }

        return new Measure(Support(tau))
        {
            LogDensity = LogDensity,
            Cdf = x => Standard.Either(lambda > 0, Cdf(x), Tails.Of(Select(x < 0, 0.0, 1.0))),
        };
    }

    /// <summary>alpha times the logarithm of the exponential's scale. For a positive law, rho is alpha.</summary>
    public static Value DrawLogMixer(Value rho, Arguments given) => rho.Is(1) ? 0.0 : LogMixer(rho).Tabulated(given).Draw();

    private static Interval Support(Value tau) =>
        new(Select(Equal(tau, 1), 0.0, -Infinity), Select(Equal(tau, -1), 0.0, Infinity));

    /// <summary>alpha times the chance of a sign.</summary>
    private static Value Rho(Value alpha, Value tau, Value sign) =>
        Name("rho", Clamp(0.5 * alpha * (1 + Times(sign, tau)), Tiny, 1.0));

    /// <summary>The law with density proportional to 1/(cosh t + cos(π·rho)).</summary>
    private static Variate LogMixer(Value rho)
    {
        Value Draw()
        {
            Value u = Uniform();
            return Log(SinPi(rho * (1 - u)) / SinPi(rho * u));
        }

        Value LogAt(Value t) => -Log1p(Square((Expm1(0.5 * t) - Expm1(-0.5 * t)) / (2 * CosPi(0.5 * rho))));
        return new Measure(Interval.Line)
        {
            Peak = Peaks.AreWithin(0, 0.999, rho) ? new Peak(0.0, LogAt) { IsSymmetric = true } : null,
        }.DrawnBy(Draw);
    }
}
