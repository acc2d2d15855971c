using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class NormalGammaLaw : Law
{
    public override LawPage Page => new(
        "The pair (x, t), where t is gamma with that Shape and Rate, and x is normal with that Mean and variance 1/(Lambda·t). "
            + "It is the conjugate prior of a normal law's mean and precision.",
        "Mean = 1, Lambda = 2, Shape = 1.5, Rate = 3",
        "A gamma variate and a normal. With a tiny Shape they are combined as logarithms, so x stays right where t underflows.",
        "Bernardo and Smith (1994), Bayesian Theory")
    {
        Formula =
        [
            "f(x, t) = c·t^(Shape - 1/2)·exp(-Rate·t - Lambda·t·(x - Mean)²/2), for every x, and t > 0",
            "c = Rate^Shape·sqrt(Lambda/(2·π))/Γ(Shape)",
        ],
        MathNet = "NormalGamma(Mean, Lambda, Shape, Rate)",
    };

    public override Parameter[] Parameters =>
        [new(Key.Mean, Domain.Real), new(Key.Lambda, Domain.Positive), new(Key.Shape, Domain.Positive),
            new(Key.Rate, Domain.Positive)];

    public override Outcome Describe(Arguments given)
    {
        Series Draw()
        {
            Magnitude precision = Magnitude.DrawGamma(given[Key.Shape], given) / Magnitude.OfParameter(given[Key.Rate]);
            Magnitude variance = Magnitude.One / (Magnitude.OfParameter(given[Key.Lambda]) * precision);
            Value z = Normal();
            Value x = Placement.Add(given[Key.Mean], !variance.IsOrdinary, share => variance.Root().Scale(share * z));
            return Series.Of(x, precision.Plain);
        }

        return new RandomVector(2, Draw, Interval.Line);
    }
}
