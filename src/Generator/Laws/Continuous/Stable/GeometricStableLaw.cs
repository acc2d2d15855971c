using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Continuous.Stable;

internal sealed class GeometricStableLaw : Law
{
    /// <summary>They admit a Tau at its limit, however the user rounded that.</summary>
    private const double Slack = 1e-15, SingleSlack = 4 * Cholesky.SingleEpsilon;

    public override LawPage Page => new(
        "The limiting law of a sum whose number of terms is geometric. Alpha is its index, and Tau skews it.",
        "Alpha = 1.5, Tau = 0.3",
        "An exponential times a power of a cut Cauchy variate, with a random sign.",
        "Kozubowski (2000), Computer simulation of geometric stable distributions")
    {
        Formula = ["cf(t) = 1/(1 + Lambda·|t|^Alpha·exp(-i·π·Alpha·Tau·sign(t)/2))"],
        Limits = "Below Alpha 0.03, more than one value in 10^9 underflows to 0 or overflows to infinity. Its density and "
            + "distribution function are found by quadrature, to a relative 1e-9.",
    };

    public override Parameter[] Parameters =>
    [
        new(Key.Alpha, Domain.OpenClosed(0, 2)),
        new(Key.Lambda, Domain.NonNegative, 1.0),
        new(Key.Tau, Domain.Closed(-1, 1), 0.0) { Condition = "at most 1, and at most 2/Alpha - 1, in size" },
    ];

    public override Value ChanceBeyond(Arguments given, double size) =>
        Stables.ChanceBeyond(
            given[Key.Alpha], Log(given[Key.Lambda]) + Log(CosPi(0.5 * given[Key.Alpha] * given[Key.Tau])), size);

    public override Outcome Describe(Arguments given)
    {
        Value limit = Limit(given);
        string known = limit.IsConstant ? $", which is {Numeral(limit)}" : "";
        double slack = given.AreSingles(Key.Alpha, Key.Tau) ? SingleSlack : Slack;
        given.Require(IsWithin(given, slack), Key.Tau, $"at most 2/Alpha - 1 in size{known}");
        return GeometricStables.Of(given[Key.Alpha], given[Key.Lambda], Tau(given), given);
    }

    public override Measure Complete(Arguments given, Measure known) =>
        known.WithFunctionsOf(GeometricStables.Functions(given[Key.Alpha], given[Key.Lambda], Tau(given)));

    private static Value Limit(Arguments given) => 2 / given[Key.Alpha] - 1;

    private static Value IsWithin(Arguments given, double slack) =>
        given[Key.Tau].Is(0) | (given[Key.Alpha] * (1 + Abs(given[Key.Tau])) <= 2 + slack);

    private static Value Tau(Arguments given) => given.AreSingles(Key.Alpha, Key.Tau)
        ? Select(IsWithin(given, Slack), given[Key.Tau], Clamp(given[Key.Tau], -Limit(given), Limit(given)))
        : given[Key.Tau];
}
