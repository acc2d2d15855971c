using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Families;

/// <summary>A law's distribution and quantile functions in log-odds, which reach as far as its known far tails.</summary>
internal static class LogOdds
{
    /// <summary>A logarithm is cut to this size, so that a far tail's formula stays finite.</summary>
    private const double Furthest = 1e307;

    /// <summary>Past these log-odds, a probability nears the subnormal numbers.</summary>
    private const double Far = 690;

    public static Value At(Measure law, Value x)
    {
        Value LogOf(Value tail, FarTail? far) => far is null
            ? Log(Max(tail, double.Epsilon))
            : Select(tail < Exp(-Far), Max(far.LogAt(x), -Infinity), Log(tail));

        Tails tails = law.TailsAt(x);
        return LogOf(tails.Below, law.FarBelow) - LogOf(tails.Above, law.FarAbove);
    }

    public static Value PointAt(Measure law, Value logOdds)
    {
        Value Beyond(FarTail? far, Value log, Value nearer) =>
            far is null ? nearer : Select(log < -Far, far.PointAt(Clamp(log, -Furthest, -Far)), nearer);

        Value x = Distortion.PointAt(law, Standard.Logistic.Measure.Cdf!(logOdds));
        return Beyond(law.FarAbove, -logOdds, Beyond(law.FarBelow, logOdds, x));
    }
}
