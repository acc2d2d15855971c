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
            + "to infinity. Its density and distribution function are found by quadrature, to a relative 1e-9. They lose "
            + "that where the centre is more than about 10^5 scales from Location.",
        SciPy = "levy_stable(Alpha, Beta, Location, Scale)",
        MathNet = "Stable(Alpha, Beta, Scale, Location), whose sampler leaves out the logarithmic term",
    };

    public override Parameter[] Parameters =>
        [new(Key.Alpha, Domain.OpenClosed(0, 2)), new(Key.Beta, Domain.Closed(-1, 1), 0.0), .. Parameter.LocationAndScale];

    public override SamplerMethod[] Methods => [SamplerMethod.ChambersMallowsStuck];

    public override Value ChanceBeyond(Arguments given, double size) =>
        Stables.ChanceBeyond(given[Key.Alpha], given[Key.Alpha] * Log(given[Key.Scale]), size);

    public override Outcome Describe(Arguments given)
    {
        Value alpha = given[Key.Alpha], beta = given[Key.Beta], drift = Stables.Drift(alpha, beta, given[Key.Scale]);
        Value Draw() => Plus(Stables.Draw(alpha, beta, given.Target), drift);
        Variate standard = alpha.Is(2)
            ? Standard.Normal.Affine(0.0, Sqrt(2.0)).DrawnBy(Draw)
            : new Measure(Stables.Support(alpha, beta)).DrawnBy(Draw);
        return standard.Located(given);
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        Value alpha = given[Key.Alpha], beta = given[Key.Beta], drift = Stables.Drift(alpha, beta, given[Key.Scale]);
        return alpha.Is(2) ? known : Stables.Functions(alpha, beta).Affine(drift, 1.0).Located(given);
    }
}
