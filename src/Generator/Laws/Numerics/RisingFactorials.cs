namespace SamplerGen.Generator.Laws.Numerics;

/// <summary>The ratios of gamma functions that negative binomial, beta-binomial and Sibuya masses are made of.</summary>
internal static class RisingFactorials
{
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
}
