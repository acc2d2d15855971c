using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Numerics;

/// <summary>The ratios of gamma functions that negative binomial, beta-binomial and Sibuya masses are made of.</summary>
internal static class RisingFactorials
{
    /// <summary>From here on, these coefficients of Stirling's series are enough.</summary>
    private const int StirlingStart = 16;

    private static readonly double[] Stirling = [1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188];

    /// <summary>
    /// The log of Γ(x + steps)/Γ(x) over Γ(y + steps)/Γ(y), given also an accurate y - x. Its error is in proportion to the
    /// lesser of that gap and the steps.
    /// </summary>
    public static Value LogRatio(Value x, Value y, Value gap, Value steps)
    {
        Value isShort = Abs(steps) < Abs(gap), stride = Select(isShort, steps, gap);
        return Call(Intrinsics.LogGammaRatio, x, stride) - Call(Intrinsics.LogGammaRatio, Select(isShort, y, x + steps), stride);
    }

    /// <summary>How much the log of Γ(k + shape)/k! grows as k moves on by some steps.</summary>
    public static Value LogMultisetChange(Value shape, Value k, Value steps) => LogRatio(k + shape, k + 1.0, 1 - shape, steps);

    /// <summary>
    /// <see cref="LogRatio"/> for a positive gap and whole steps, with an error in proportion to the result. The first
    /// factors are multiplied out, and the rest come from Stirling's formula, with its cancelling terms paired.
    /// </summary>
    public static Value LogFall(Value start, Value gap, Value steps)
    {
        Value[] head = While(StirlingStart, [0.0, 1.0, 0.0], now => now[0] < steps, now =>
        {
            Value share = now[1] / (start + now[0] + gap);
            return [now[0] + 1, share * (start + now[0]), now[2] + share * gap];
        });
        Value x = start + StirlingStart, y = x + gap, k = Max(steps - StirlingStart, 0.0);
        Value rest = k * Standard.LogOf(new Tails((x + k) / (y + k), gap / (y + k))) - gap * Log1p(k / y)
            + (x - 0.5) * Log1p(gap / x * (k / (y + k))) + (StirlingDrop(x + k, gap) - StirlingDrop(x, gap));
        return Standard.LogOf(new Tails(head[1], head[2])) + rest;
    }

    /// <summary>Stirling's error at x less that at x + gap, by Horner's rule for a divided difference.</summary>
    private static Value StirlingDrop(Value x, Value gap)
    {
        Value u = 1 / (x + gap), w = 1 / x, value = 0.0, slope = 0.0;
        foreach (double coefficient in Enumerable.Reverse(Stirling))
        {
            (slope, value) = (Plus(Times(slope, w * w), value), Plus(Times(value, u * u), coefficient));
        }

        return gap * u * w * (value + w * (u + w) * slope);
    }
}
