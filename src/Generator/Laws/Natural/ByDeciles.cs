namespace SamplerGen.Generator.Laws.Natural;

/// <summary>A law's own parameters from <c>P10</c> and <c>P90</c>, its 10th and 90th percentiles.</summary>
internal static class ByDeciles
{
    private const double Score = FittedShapes.DecileScore;

    public static NaturalPair Normal => Pair(Domain.Real, mayBeEqual: true, [Key.Mean, Key.StdDev], given =>
    {
        Value halfWidth = 0.5 * given[Key.P90] - 0.5 * given[Key.P10];
        given.Derive(Key.Mean, Name("mean", given[Key.P10] + halfWidth));
        given.Derive(Key.StdDev, Name("deviation", halfWidth / Score));
    });

    public static NaturalPair LogNormal => Pair(Domain.Positive, mayBeEqual: true, [Key.Mu, Key.Sigma], given =>
    {
        given.Derive(Key.Mu, Name("mu", 0.5 * (Log(given[Key.P10]) + Log(given[Key.P90]))));
        given.Derive(Key.Sigma, Name("sigma", LogRatio(given) / (2 * Score)));
    });

    public static NaturalPair Gamma => Pair(Domain.Positive, mayBeEqual: false, [Key.Shape, Key.Scale, Key.Rate], given =>
    {
        Value shape = Name("shape", Call(Intrinsics.GammaShape, LogRatio(given)));
        DeriveShapeAndScale(given, shape, Call(Intrinsics.GammaQuantile, shape, 0.9, 0.1));
    });

    public static NaturalPair Weibull => Pair(Domain.Positive, mayBeEqual: false, [Key.Shape, Key.Scale], given =>
    {
        Value low = -Log1p(-0.1), high = Log(10.0), shape = Name("shape", Log(high / low) / LogRatio(given));
        DeriveShapeAndScale(given, shape, Pow(high, 1 / shape));
    });

    private static NaturalPair Pair(Domain domain, bool mayBeEqual, Key[] replaced, Action<Arguments> derive)
    {
        string order = mayBeEqual ? "at least P10" : "greater than P10";
        var upper = new Parameter(Key.P90, domain) { Condition = $"a finite number {(mayBeEqual ? "of " : "")}{order}" };
        return new(new(Key.P10, domain), upper, replaced, given =>
        {
            Value low = given[Key.P10], high = given[Key.P90];
            given.Require(
                mayBeEqual ? low <= high : low < high, Key.P90, low.IsConstant ? $"{order}, which is {Numeral(low)}" : order);
            derive(given);
        });
    }

    private static void DeriveShapeAndScale(Arguments given, Value shape, Value standardP90)
    {
        given.Derive(Key.Shape, shape);
        given.DerivePositive(Key.Scale, Name("scale", given[Key.P90] / standardP90), Key.P10, Key.P90);
    }

    /// <summary>ln(P90/P10), to full accuracy where they are close, and where their ratio overflows.</summary>
    private static Value LogRatio(Arguments given)
    {
        Value low = given[Key.P10], high = given[Key.P90], excess = (high - low) / low;
        return Name("logRatio", Choose(excess < Vast, () => Log1p(excess), () => Log(high) - Log(low)));
    }
}
