using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Discrete;

internal sealed class DiscreteGaussianLaw : Law
{
    /// <summary>A smaller Sigma gives the same law, and its inverse square could overflow.</summary>
    private const double LeastSigma = 1e-100;

    /// <summary>From here on the masses add up to the normal integral, to within 2·exp(-2π²·Sigma²).</summary>
    private const double SmoothSigma = 1.5;

    public override LawPage Page => new(
        "The normal law's counterpart on the integers. At Sigma = 0 it is the integer nearest Mu.",
        "Sigma = 3",
        "An alias table with an exact tail for constant parameters with Sigma up to about 400. "
            + "Otherwise rejection from a flat centre with geometric tails.",
        "Canonne, Kamath and Steinke (2020), The discrete Gaussian for differential privacy")
    {
        Formula =
        [
            "p(k) = exp(-(k - Mu)²/(2·Sigma²))/c, for every integer k",
            "c = Σ[j = -∞..∞] exp(-(j - Mu)²/(2·Sigma²))",
        ],
        Limits = "Beyond a Sigma of about 10^15 not every integer can come out. A value beyond the result type saturates. "
            + "For differential privacy, use Accuracy.ErrorBounded.",
    };

    public override Parameter[] Parameters => [new(Key.Mu, Domain.Real, 0.0), new(Key.Sigma, Domain.Closed(0, 1e300))];

    public override Outcome Describe(Arguments given)
    {
        Value mu = given[Key.Mu], sigma = given[Key.Sigma], inverse = Name("inverse", 1 / Max(sigma, LeastSigma));
        Value mode = Name("mode", Floor(mu) + Select(mu - Floor(mu) > 0.5, 1.0, 0.0)), lean = 2 * (mode - mu);
        var law = new Measure(Interval.Line)
        {
            IsDiscrete = true,
            Peak = new Peak(mode, offset => -0.5 * inverse * offset * (inverse * Plus(offset, lean)))
            {
                IsSymmetric = lean.Is(0),
                IsLogConcave = true,
            },
        };
        return law.DrawnBy(() => LogConcave.Draw(law, sigma)).Tabulated(given);
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        Value sigma = Max(given[Key.Sigma], LeastSigma), mode = known.Peak!.Mode, lean = mode - given[Key.Mu];
        var series = new MassSeries(mode, known.Support, (at, shift) => known.Peak.LogAt(Plus(at, shift)), _ => sigma)
        {
            RatioAt = at => (Exp((at + 0.5 + lean) * (-1 / Square(sigma))), 1.0),
        };
        Value LogTotal() =>
            Choose(sigma < SmoothSigma, series.LogTotal, () => Log(Sqrt(2 * Pi) * sigma) + 0.5 * Square(lean / sigma));

        return Listing.Around(mode, series.Normalised(known, LogTotal));
    }
}
