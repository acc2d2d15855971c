using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Core;

internal sealed class StableLaw : Law
{
    public override LawPage Page => new(
        "The stable law of index Alpha and skewness Beta, in the S1 parameterisation.",
        "Alpha = 1.5, Beta = 0.5",
        "Chambers–Mallows–Stuck, with its powers joined in one exponential.",
        "Chambers, Mallows and Stuck (1976), A method for simulating stable random variables")
    {
        Formula =
        [
            "cf(t) = exp(i·Location·t - |Scale·t|^Alpha·(1 - i·Beta·sign(t)·w))",
            "w = -2·ln(|t|)/π if Alpha = 1, and otherwise tan(π·Alpha/2)",
        ],
        Limits = "S1 is not continuous at Alpha = 1: the centre is near Beta·tan(π·Alpha/2). Below Alpha 0.03, values overflow "
            + "to infinity.",
        SciPy = "levy_stable(Alpha, Beta, Location, Scale)",
        MathNet = "Stable(Alpha, Beta, Scale, Location), whose sampler leaves out the logarithmic term",
    };

    public override Parameter[] Parameters =>
        [new("Alpha", Domain.OpenClosed(0, 2)), new("Beta", Domain.Closed(-1, 1), 0.0), .. Parameter.LocationAndScale];

    public override SamplerMethod[] Methods => [SamplerMethod.ChambersMallowsStuck];

    public override Value ChanceBeyond(Arguments given, double size) =>
        Stables.ChanceBeyond(given["Alpha"], given["Alpha"] * Log(given["Scale"]), size);

    public override Outcome Describe(Arguments given)
    {
        Value alpha = given["Alpha"],
            beta = given["Beta"],
            scale = given["Scale"];
        Value drift = Name("drift", Choose(Equal(alpha, 1) & (scale > 0), () => Times(2 / Pi * beta, Log(scale)), () => 0.0));
        Variate standard = alpha.Is(2)
            ? Standard.Normal.Affine(0.0, Sqrt(2.0))
            : new Variate(() => 0.0, Stables.Support(alpha, beta));
        return (standard with { Draw = () => Plus(Stables.Draw(alpha, beta, given.Target), drift) }).Located(given);
    }
}
