using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Continuous.Symmetric;

internal sealed class OffsetSymmetricGaussianLaw : Law
{
    /// <summary>Beyond this many deviations from 0, the doubles are at least 16 deviations apart.</summary>
    private const double SharpCutoff = 1L << 56;

    public override LawPage Page => new(
        "Two normal tails, joined at 0.",
        "Offset = 1, Sigma = 2",
        "A ziggurat under the density for constant parameters. Otherwise Robert's method for the normal's tail, with a random "
            + "sign.",
        "Sadeghi and Korki (2021), Offset-symmetric Gaussians for differential privacy")
    {
        Formula = ["f(x) = φ((|x| + Offset)/Sigma)/(2·Sigma·Φ(-Offset/Sigma)), for every x"],
        Limits = "Where Offset is below about -300 times Sigma, the error of the density and of the far tails may pass 1e-12.",
    };

    public override Parameter[] Parameters => [new(Key.Offset, Domain.Real), new(Key.Sigma, Domain.NonNegative, 1.0)];

    public override Outcome Describe(Arguments given)
    {
        // A negative offset gives two peaks, whose distance in deviations must be finite. Min also replaces 0/0.
        Value offset = given[Key.Offset], sigma = Name("sigma", Max(-Tiny * offset, given[Key.Sigma]));
        Value cutoff = Name("cutoff", Min(offset / sigma, double.MaxValue));
        Variate law = TwoPieces.Symmetric(NormalTail.Excess(cutoff).Tabulated(given)).Tabulated(given).Affine(0.0, sigma);

        // A peak that is narrower than the spacing of doubles is a step, all of whose mass a range that ends there holds.
        Value peak = sigma * -cutoff;
        Tails Steps(Value x) => Tails.Of(Select(x < -peak, 0.0, Select(x < peak, 0.5, 1.0)));
        return law.Knowing(
            known => known with { Cdf = x => Standard.Either(cutoff < -SharpCutoff, Steps(x), law.Measure.Cdf!(x)) });
    }

    public override Measure Complete(Arguments given, Measure known) => known with
    {
        Cdf = x =>
        {
            // With a cutoff near overflow, the mass of the least step from 0 is 0 times infinity.
            Tails tails = known.Cdf!(x);
            return Standard.Either(tails.Below >= 0, tails, Tails.Of(0.5));
        },
    };
}
