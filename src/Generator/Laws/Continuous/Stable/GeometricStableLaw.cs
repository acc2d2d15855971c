using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.Stable;

internal sealed class GeometricStableLaw : Law
{
    public override LawPage Page => new(
        "The limiting law of a sum whose number of terms is geometric. Alpha is its index, and Tau skews it.",
        "Alpha = 1.5, Tau = 0.3",
        "An exponential times a power of a cut Cauchy variate, with a random sign.",
        "Kozubowski (2000), Computer simulation of geometric stable distributions")
    {
        Formula = ["cf(t) = 1/(1 + Lambda·|t|^Alpha·exp(-i·π·Alpha·Tau·sign(t)/2))"],
        Limits = "Below Alpha 0.03, more than one value in 10^9 underflows to 0 or overflows to infinity.",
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
        // The slack admits a Tau at its limit, however the user rounded that.
        const double Slack = 1e-15, SingleSlack = 4 * Cholesky.SingleEpsilon;
        Value alpha = given[Key.Alpha], tau = given[Key.Tau], limit = 2 / alpha - 1;
        Value IsWithin(double slack) => tau.Is(0) | (alpha * (1 + Abs(tau)) <= 2 + slack);
        bool areSingles = given.AreSingles(Key.Alpha, Key.Tau);
        string known = limit.IsConstant ? $", which is {Numeral(limit)}" : "";
        given.Require(IsWithin(areSingles ? SingleSlack : Slack), Key.Tau, $"at most 2/Alpha - 1 in size{known}");
        if (areSingles)
        {
            tau = Select(IsWithin(Slack), tau, Clamp(tau, -limit, limit));
        }

        return GeometricStables.Of(alpha, given[Key.Lambda], tau, given);
    }
}
