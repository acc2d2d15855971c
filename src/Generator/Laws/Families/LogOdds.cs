using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Families;

/// <summary>A law's distribution and quantile functions in log-odds, which reach as far as its known far tails.</summary>
internal static class LogOdds
{
    /// <summary>Past these log-odds, a probability nears the subnormal numbers.</summary>
    private const double Far = 690;

    public static Value At(Variate law, Value x)
    {
        Value LogOf(Value tail, FarTail? far) => far is null
            ? Log(Max(tail, double.Epsilon))
            : Select(tail < Exp(-Far), Max(far.LogAt(x), -Infinity), Log(tail));

        Tails tails = law.Measure.TailsAt(x);
        return LogOf(tails.Below, law.Measure.FarBelow) - LogOf(tails.Above, law.Measure.FarAbove);
    }

    public static Value PointAt(Variate law, Value logOdds)
    {
        Value Beyond(FarTail? far, Value log, Value nearer) =>
            far is null ? nearer : Select(log < -Far, far.PointAt(Clamp(log, -1e307, -Far)), nearer);

        Value x = Distortion.PointAt(law, Standard.Logistic.Measure.Cdf!(logOdds));
        return Beyond(law.Measure.FarAbove, -logOdds, Beyond(law.Measure.FarBelow, logOdds, x));
    }
}
