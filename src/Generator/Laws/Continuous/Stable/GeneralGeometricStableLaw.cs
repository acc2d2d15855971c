using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Continuous.Stable;

internal sealed class GeneralGeometricStableLaw : Law
{
    public override LawPage Page => new(
        "A stable process at an exponential time. At time 1 the process is Stable with that Alpha and Beta, location Mu and "
            + "scale Sigma.",
        "Alpha = 1.6, Beta = -0.6, Mu = 1, Sigma = 0.5",
        "Chambers–Mallows–Stuck, with the power of the time joined to its exponential.",
        "Kozubowski (2000), Computer simulation of geometric stable distributions")
    {
        Formula =
        [
            "cf(t) = 1/(1 + |Sigma·t|^Alpha·(1 - i·Beta·sign(t)·w) - i·Mu·t)",
            "w = -2·ln(|t|)/π if Alpha = 1, and otherwise tan(π·Alpha/2)",
        ],
        Limits = "Below Alpha 0.03, more than one value in 10^9 underflows to 0 or overflows to infinity. Its density and "
            + "distribution function are found by quadrature, to a relative 1e-9.",
    };

    public override Parameter[] Parameters =>
    [
        new(Key.Alpha, Domain.OpenClosed(0, 2)),
        new(Key.Beta, Domain.Closed(-1, 1), 0.0),
        new(Key.Mu, Domain.Real, 0.0),
        new(Key.Sigma, Domain.NonNegative, 1.0),
    ];

    public override Value ChanceBeyond(Arguments given, double size) =>
        Stables.ChanceBeyond(given[Key.Alpha], given[Key.Alpha] * Log(given[Key.Sigma]), size);

    public override Outcome Describe(Arguments given)
    {
        Value alpha = given[Key.Alpha], beta = given[Key.Beta], mu = given[Key.Mu], sigma = given[Key.Sigma];

        // In this unit the drift is finite, so it cannot cancel an infinite jump.
        Value unit =
            Peaks.AreWithin(-NearOverflow, NearOverflow, mu) ? 1.0 : Name("unit", Select(Abs(mu) > NearOverflow, 1024.0, 1.0));
        Value Draw()
        {
            Value time = Name("time", Exponential());
            Value bend = Choose(Equal(alpha, 1), () => Times(2 / Pi * beta, time * (Log(sigma) + Log(time))), () => 0.0);
            Value jumps = Select(sigma > 0, sigma * (Plus(Stables.DrawAt(alpha, beta, time, given.Target), bend) / unit), 0.0);
            return unit * Plus(Times(mu / unit, time), jumps);
        }

        return new Measure(Interval.Line).PointIf(Equal(sigma, 0) & Equal(mu, 0), 0.0).DrawnBy(Draw);
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        Value alpha = given[Key.Alpha], beta = given[Key.Beta], mu = given[Key.Mu], sigma = given[Key.Sigma];
        Value drift = Name("drift", Plus(mu / sigma, Stables.Drift(alpha, beta, sigma))), jumps = Abs(drift) < Infinity;
        Value hasPole = Select(alpha < 1, Equal(mu, 0), Equal(alpha, 1) & Equal(beta, 0));
        Value LogDensity(Value x) => Select(
            Equal(x, 0) & hasPole, Infinity, Call(Intrinsics.GeneralGeometricStableLogDensity, alpha, beta, drift, x / sigma));

        // Without jumps the law is Mu times an exponential.
        Measure steady = Standard.Exponential.Measure.Affine(0.0, Abs(mu));
        Value sign = Select(mu < 0, -1.0, 1.0);
        Tails Cdf(Value x) => Standard.Either(
            jumps,
            Integrated.FromLogOdds(Call(Intrinsics.GeneralGeometricStableLogOdds, alpha, beta, drift, x / sigma)),
            steady.TailsAt(sign * x).MirroredIf(mu < 0));

        Interval ofJumps = Stables.Support(alpha, beta);
        return known with
        {
            Support = new Interval(
                Select(mu < 0, -Infinity, Select(sigma > 0, ofJumps.Low, 0.0)),
                Select(mu > 0, Infinity, Select(sigma > 0, ofJumps.High, 0.0))),
            LogDensity = x => Choose(jumps, () => LogDensity(x) - Log(sigma), () => steady.LogDensityAt(sign * x)),
            Cdf = Cdf,
        };
    }
}
