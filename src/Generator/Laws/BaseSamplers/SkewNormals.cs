using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>Azzalini's (1985) skew-normal variates.</summary>
internal static class SkewNormals
{
    /// <summary>Up to this slant, and up to <see cref="MildCutoff"/>, the log-density does not cancel.</summary>
    private const double MildSlant = 1e4;

    /// <summary>In deviations of the hidden normal.</summary>
    private const double MildCutoff = 50;

    /// <summary>The law with density proportional to φ(x)·Φ(lambda·x + xi), drawn from a table if that is allowed.</summary>
    public static Variate Of(Value lambda, Value xi, Arguments given)
    {
        if (lambda.Is(0))
        {
            return Standard.Normal;
        }

        Value norm = Name("norm", Hypot(1.0, lambda));
        Value Draw()
        {
            Explain("The skew normal is a weighted sum of a normal and a normal above a cutoff (Henze).");
            Value hidden = xi.Is(0) ? Abs(Normal()) : NormalTail.Above(Name("cutoff", -xi / norm)).Tabulated(given).Draw();
            return lambda / norm * hidden + 1 / norm * Normal();
        }

        bool isMild = Peaks.AreWithin(-MildSlant, MildSlant, lambda) && Peaks.AreWithin(-MildCutoff, MildCutoff, xi / norm);
        var law = new Measure(Interval.Line)
        {
            Peak = isMild ? Peaks.Find(x => Call(Intrinsics.LogNormalCdf, Plus(lambda * x, xi)) - 0.5 * x * x, reach: 60) : null,
        }.DrawnBy(Draw);
        return law.Tabulated(given);
    }

    /// <summary>The functions of the law that <see cref="Of"/> draws.</summary>
    public static Measure Functions(Value lambda, Value xi) => lambda.Is(0) ? Standard.Normal.Measure : new Measure(Interval.Line)
    {
        LogDensity = x => xi.Is(0)
            ? Call(Intrinsics.LogNormalCdf, lambda * x) - 0.5 * x * x + 0.5 * Log(2 / Pi)
            : Call(Intrinsics.SkewNormalLogDensity, lambda, xi, x),
        Cdf = x => Integrated.FromLogOdds(Call(Intrinsics.SkewNormalLogOdds, lambda, xi, x)),
    };
}
