using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.NormalBased;

internal sealed class RiceLaw : Law
{
    public override LawPage Page => new(
        "The length of a normal 2-vector whose mean has length Nu, and whose components have deviation Sigma.",
        "Nu = 2",
        "The length of two normals.",
        "Rice (1945), Mathematical analysis of random noise")
    {
        Formula = ["f(x) = x·exp(-(x² + Nu²)/(2·Sigma²))·I(0, Nu·x/Sigma²)/Sigma², for x ≥ 0"],
        SciPy = "rice(Nu / Sigma, scale=Sigma)",
    };

    public override Parameter[] Parameters => RiceNortons.Parameters;

    public override Outcome Describe(Arguments given) => RiceNortons.Of(1.0, given);

    public override Measure Complete(Arguments given, Measure known) => RiceNortons.Complete(1.0, given, known);
}
