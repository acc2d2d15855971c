using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Natural;
using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Discrete;

internal sealed class NegativeBinomialLaw : Law
{
    public override LawPage Page => new(
        "The number of failures before Successes successes, in trials that each succeed with probability P. "
            + "Successes may be fractional.",
        "Successes = 5, P = 0.3",
        "An alias table with an exact tail for constant parameters whose likely values number up to about 4,000. "
            + "Otherwise a Poisson count whose mean is a gamma variate.",
        "Devroye (1986), Non-Uniform Random Variate Generation")
    {
        Formula = ["p(k) = Γ(Successes + k)·P^Successes·(1 - P)^k/(Γ(Successes)·k!), for k = 0, 1, …"],
        Limits = "A count beyond the result type saturates.",
        SciPy = "nbinom(Successes, P)",
        MathNet = "NegativeBinomial(Successes, P), whose sampler in version 5.0 draws another law",
    };

    public override Parameter[] Parameters =>
        [new(Key.Successes, Domain.NonNegative), new(Key.P, Domain.OpenClosed(0, 1)), .. NaturalParameters];

    public override NaturalPair[] NaturalPairs => [ByMoments.NegativeBinomial];

    public override Outcome Describe(Arguments given)
    {
        Value r = Name("successes", Max(given[Key.Successes], LeastNormal)), p = given[Key.P], odds = Name("odds", (1 - p) / p);
        Value mode = Floor(Clamp((r - 1) * odds, 0.0, double.MaxValue)), logOfRest = Max(Log1p(-p), double.MinValue);
        return new Measure(Interval.HalfLine)
        {
            IsDiscrete = true,
            Cdf = k =>
                new Tails(Call(Intrinsics.BetaBelow, r, k + 1.0, p, 1 - p), Call(Intrinsics.BetaBelow, k + 1.0, r, 1 - p, p)),
            Peak = new Peak(mode, offset => RisingFactorials.LogMultisetChange(r, mode, offset) + offset * logOfRest)
            {
                IsLogConcave = (r >= 1).IsTrue,
            },
        }.DrawnBy(() => Counts.DrawPoisson(Name("mean", odds * Gammas.Draw(r)), given.Target)).Tabulated(given);
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        Value r = Max(given[Key.Successes], LeastNormal), p = given[Key.P];
        Value Plainly(Value k) => Log(r) - Log(r + k) + Call(Intrinsics.LogGammaRatio, k + 1, r) - LogGamma(r + 1)
            + r * Log(p) + Logarithms.OfPower(Log1p(-p), k);

        // The last trial is a success. The excess has the roundings of the sum and of the product put back.
        Value FromBinomial(Value k)
        {
            Value trials = r + k, lost = Min(r, k) - (trials - Max(r, k));
            Value excess = r - trials * p - Select(trials < NearOverflow, RoundingErrors.OfProduct(trials, p), 0.0) - lost * p;
            return Min(LogMasses.Split(r, k, trials, Tails.Of(p), Name("excess", excess)) + Log(r / trials), 0.0);
        }

        Measure law = known with { LogDensity = k => Choose(r < 1, () => Plainly(ToReal(k)), () => FromBinomial(ToReal(k))) };
        return Listing.Around(known.Peak!.Mode, law.CertainIf(Equal(given[Key.Successes], 0), 0.0));
    }
}
