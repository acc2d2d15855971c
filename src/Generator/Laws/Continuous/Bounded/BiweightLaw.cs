using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Continuous.Bounded;

internal sealed class BiweightLaw : Law
{
    public override LawPage Page => new(
        "The right half of the biweight kernel.",
        "Scale = 2",
        "A ziggurat under the density.",
        "Silverman (1986), Density Estimation for Statistics and Data Analysis")
    {
        Formula = ["f(x) = 15·(1 - x²)²/8, for 0 ≤ x ≤ 1"],
    };

    public override Parameter[] Parameters => Parameter.LocationAndScale;

    public override Outcome Describe(Arguments given) => Betas.HalfKernel(2.0).Tabulated(given).Located(given);

    public override Measure Complete(Arguments given, Measure known) =>
        known.With(Betas.HalfKernelFunctions(2.0).Located(given));
}
