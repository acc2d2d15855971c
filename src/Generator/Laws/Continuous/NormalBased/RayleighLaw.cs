using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Continuous.NormalBased;

internal sealed class RayleighLaw : Law
{
    public override LawPage Page => new(
        "The length of a standard normal 2-vector.",
        "Scale = 2",
        "A ziggurat under the density.",
        "Rayleigh (1880), On the resultant of a large number of vibrations of the same pitch and of arbitrary phase")
    {
        Formula = ["f(x) = x·exp(-x²/2), for x ≥ 0"],
        SciPy = "rayleigh(Location, Scale)",
        MathNet = "Rayleigh(Scale)",
    };

    public override Parameter[] Parameters => Parameter.LocationAndScale;

    public override Outcome Describe(Arguments given) =>
        GeneralizedGammaFamily.Exponential.Root(2.0, given, logUnit: Log(0.5)).Located(given);

    public override Measure Complete(Arguments given, Measure known)
    {
        Measure exact = known.With(GeneralizedGammaFamily.Exponential.Functions(2.0, Magnitude.Of(0.5)).Located(given));
        Value scale = given[Key.Scale];
        Value Density(Value x)
        {
            Value z = Name("z", Min((x - given[Key.Location]) * (1 / scale), Vast));
            return 1 / scale * z * Exp(-0.5 * z * z);
        }

        return Peaks.AreWithin(Minute, Immense, scale) ? exact with { Density = Density } : exact;
    }
}
