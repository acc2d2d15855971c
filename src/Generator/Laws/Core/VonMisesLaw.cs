using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Core;

internal sealed class VonMisesLaw : Law
{
    public override LawPage Page => new(
        "An angle about Mean, in radians. The greater Kappa is, the less it varies. It is not wrapped.",
        "Mean = 1, Kappa = 4",
        "A ziggurat under the density for a constant Kappa; otherwise Best–Fisher, in a form that does not cancel at any Kappa.",
        "Best and Fisher (1979), Efficient simulation of the von Mises distribution")
    {
        Formula = ["f(x) = exp(Kappa·cos(x - Mean))/(2·π·I(0, Kappa)), for Mean - π ≤ x ≤ Mean + π"],
        Limits = "Its distribution function is found by quadrature, to a relative 1e-9.",
        SciPy = "vonmises(Kappa, loc=Mean), whose rvs wraps its values into [-π, π]",
    };

    public override Parameter[] Parameters => [new(Key.Mean, Domain.Real, 0.0), new(Key.Kappa, Domain.NonNegative)];

    public override SamplerMethod[] Methods => [SamplerMethod.BestFisher];

    public override Outcome Describe(Arguments given)
    {
        Value kappa = given[Key.Kappa];
        var centred = new Measure(new Interval(-Pi, Pi))
        {
            Peak = new Peak(0.0, x => LogHeight(kappa, x)) { IsSymmetric = true },
        }.DrawnBy(() => BestFisher(kappa));
        return (kappa.Is(0) ? centred.DrawnBy(UniformAngle) : centred.Tabulated(given)).Affine(given[Key.Mean], 1.0);
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        Value kappa = given[Key.Kappa];
        Value LogTail(Value x) => Call(Intrinsics.VonMisesLogTail, kappa, x);
        Value LogTotal() => Name("logTotal", LogTail(0.0) + Log(2.0));
        return new Measure(new Interval(-Pi, Pi))
        {
            LogDensity = x => LogHeight(kappa, x) - LogTotal(),
            Cdf = x => Tails.Of(Name("tail", Exp(LogTail(Abs(x)) - LogTotal()))).MirroredIf(x > 0),
        }.Affine(given[Key.Mean], 1.0);
    }

    /// <summary>Kappa·(cos x - 1).</summary>
    private static Value LogHeight(Value kappa, Value x) => -2 * Square(Sqrt(kappa) * SinPi(1 / (2 * Pi) * x));

    private static Value UniformAngle()
    {
        Explain("Von Mises with Kappa 0 is uniform.");
        return 2 * Pi * (Uniform() - 0.5);
    }

    // The paper's s is 1 + d, and its angle is 2t. Below a Kappa of 1e-300 the law is uniform to the last bit.
    private static Value BestFisher(Value kappa)
    {
        Explain("Von Mises is drawn by Best–Fisher.");
        Value h = Name("h", 0.5 / Max(kappa, NearUnderflow)),
            d = Name("d", h + h * (h / (1 + Hypot(1.0, h))));
        Value tangent = Rejection(attempt =>
        {
            Value t = Name("tangent", TanPi(Uniform() - 0.5)),
                e = Exponential();
            Value y = Name("y", (1 + d) / (d + 2 / (1 + t * t)));
            attempt.Require(e > y - 1 - Log(y), squeeze: e * y > Square(y - 1));
            return t;
        });
        return 2 * Atan(Sqrt(d / (d + 2)) * tangent);
    }
}
