using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Copulas;

/// <summary>The jumps of <see cref="Subordinator.Sibuya"/>.</summary>
/// <remarks>
/// With z = exp(-t) and y = 1 - z, g′(t) = α·z·y^(α-1)/(1 - y^α). By Stieltjes inversion that is 1 + ∫ m(v)·z/(y + exp v) dv,
/// where m(v) = α·sin(πα)·x/(π·D(x)), x = exp(αv) and D(x) = 1 - 2x·cos(πα) + x², a law of Lamperti's (1958). So a jump is 0,
/// or is geometric from 1 with ratio z/(1 + exp v). The pair of cases and v are drawn together by rejection. Below v = ln y the
/// envelope is m itself, a cut Cauchy law in x. Above, it is exponential, from a bound on the slope of ln m.
/// </remarks>
internal static class SibuyaJump
{
    /// <summary>Draws the jump that is first seen at time t, given α and an accurate 1 - α.</summary>
    public static Magnitude Draw(Magnitude t, Value alpha, Value rest)
    {
        Value sine = Name("sine", SinPi(Min(alpha, rest))),
            versine = Name("versine", 2 * Square(SinPi(0.5 * alpha)));
        Value slope = Name("slope", Select(alpha < 0.5, alpha / sine, alpha));
        Value decay = Name("decay", Select(alpha < 0.5, 1 - slope, rest));
        Value D(Value logX) => Square(Expm1(logX)) + 2 * versine * Exp(logX);

        // Below x = exp(-200) the envelope's shape no longer changes.
        Value logY = Name("logY", t.Chance().Logarithm),
            z = Name("z", Exp(-t.Plain));
        Value logX = Name("logX", Max(alpha * logY, -200.0)),
            x = Name("x", Exp(logX)),
            d = Name("d", D(logX));
        Value arc = Name("arc", Atan(x * sine / (x * versine - Expm1(logX))) / Pi);

        // The running totals of the three parts of the envelope, each times y/x.
        Value none = Name("none", Exp(rest * logY)),
            below = Name("below", none + z * arc / x);
        Value total = Name("total", below + z * alpha * sine / (Pi * d * decay));
        Value[] drawn = Rejection(attempt =>
        {
            Value part = Name("part", total * Uniform()),
                u = Uniform();
            Value[] candidate = Choose(part < none, () => [0.0, 1.0], () => Choose(part < below, Below, Above));
            attempt.Require(Uniform() < candidate[1]);
            return [part, candidate[0]];

            // Each gives v - ln y, and the chance of keeping it.
            Value[] Below()
            {
                Value offset = -Log1p(Sqrt(d) * SinPi((1 - u) * arc) / SinPi(u * arc)) / alpha;
                return [offset, 1 / (1 + Exp(offset))];
            }

            Value[] Above()
            {
                Value offset = -Log(u) / decay;
                return [offset, Exp((alpha - slope) * offset) * d / D(alpha * (logY + offset)) / (1 + Exp(-offset))];
            }
        });
        return Magnitude.OfLog(
            Choose(
                drawn[0] < none,
                () => Magnitude.Zero.Logarithm,
                () => (t + Magnitude.OfLog(logY + drawn[1]).Log1p()).DrawGeometric(first: 1).Logarithm));
    }
}
