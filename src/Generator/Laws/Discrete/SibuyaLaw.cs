using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Discrete;

internal sealed class SibuyaLaw : Law
{
    /// <summary>From here on the difference of the gamma functions' logarithms has lost half its digits.</summary>
    private const double VastNu = 1e8;

    /// <summary>Below this share of Nu, Alpha makes the tail a plain power.</summary>
    private const double SlightShare = 1e-5;

    public override LawPage Page => new(
        "The trial, from 1, of the first success, when the chance of success falls with each trial. Its mean is infinite unless "
            + "Alpha exceeds 1.",
        "Alpha = 0.7",
        "A geometric count whose chance of success is a beta variate. "
            + "With constant parameters an alias table holds the first values, if they have most of the mass.",
        "Kozubowski and Podgórski (2018), A generalized Sibuya distribution")
    {
        Formula = ["p(k) = (Alpha/(Nu + k))·Π[j = 1..k - 1] (1 - Alpha/(Nu + j)), for k = 1, 2, …"],
        Limits = Geometrics.Limits,
    };

    public override Parameter[] Parameters =>
        [new(Key.Alpha, Domain.Positive) { Condition = "greater than 0 and at most Nu + 1" },
            new(Key.Nu, Domain.NonNegative, 0.0)];

    public override Outcome Describe(Arguments given)
    {
        Value alpha = given[Key.Alpha], nu = given[Key.Nu], rest = Geometrics.SibuyaRest(alpha, nu);
        string words = nu.IsConstant ? $"at most Nu + 1, which is {Numeral(nu + 1)}" : "at most Nu + 1";
        given.Require(alpha <= nu + 1, Key.Alpha, words);
        // With a vast Nu the gamma functions cancel or overflow, and the tail is a plain power.
        Value LogAbove(Value k) => Select(
            (nu > VastNu) & ((alpha < SlightShare * nu) | (nu + k > double.MaxValue)),
            -alpha * Log1p(k / (nu + 0.5 * (1 - alpha))),
            Min(RisingFactorials.LogRatio(rest, nu + 1, alpha, ToReal(k)), 0.0));
        return new Measure(new Interval(1.0, Infinity))
        {
            IsDiscrete = true,
            Cdf = k => Standard.Exponential.Measure.Cdf!(-LogAbove(k)),
            Peak = new Peak(1.0, offset => LogAbove(offset) - Log1p(offset / (nu + 1))),
        }.DrawnBy(() => Geometrics.DrawSibuya(alpha, nu))
            .WithTabulatedHead(given, listed => listed + Geometrics.DrawSibuya(alpha, nu + listed));
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        Value alpha = given[Key.Alpha], nu = given[Key.Nu], rest = Geometrics.SibuyaRest(alpha, nu);
        Value LogAbove(Value k) => RisingFactorials.LogFall(rest, alpha, k);

        Measure law = known with
        {
            LogDensity = k => Log(alpha) - Log(nu + k) + LogAbove(k - 1.0),
            Cdf = k => Standard.FromLog(LogAbove(ToReal(k))).Mirrored,
        };
        return Listing.Around(1.0, law.CertainIf(rest <= LeastNormal, 1.0));
    }
}
