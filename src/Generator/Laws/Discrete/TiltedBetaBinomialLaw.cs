using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Discrete;

internal sealed class TiltedBetaBinomialLaw : Law
{
    public override LawPage Page => new(
        "The number of successes in Trials trials that share one chance of success, drawn from "
            + "TiltedBeta(Alpha, Beta, Theta, Nu).",
        "Trials = 40, Alpha = 2, Beta = 5, Theta = 0.6, Nu = 0.8",
        "An alias table for constant parameters with fewer than 4,096 trials. Otherwise a mixture of three beta-binomial laws.",
        "Hahn (2022), The tilted beta-binomial distribution in overdispersed data")
    {
        Formula =
        [
            "p(k) = Theta·b + 2·(1 - Theta)·s/((Trials + 1)·(Trials + 2)), for k = 0, …, Trials",
            "b = choose(Trials, k)·B(Alpha + k, Beta + Trials - k)/B(Alpha, Beta)",
            "s = Nu·(k + 1) + (1 - Nu)·(Trials - k + 1)",
        ],
        Limits = BetaBinomials.Limits + BetaBinomialMasses.Limits,
    };

    public override Parameter[] Parameters =>
    [
        new(Key.Trials, Domain.Integers(0)), new(Key.Alpha, Domain.Positive), new(Key.Beta, Domain.Positive),
        new(Key.Theta, Domain.Probability), new(Key.Nu, Domain.Probability),
    ];

    public override Outcome Describe(Arguments given)
    {
        Value n = given[Key.Trials], a = given[Key.Alpha], b = given[Key.Beta], theta = given[Key.Theta], nu = given[Key.Nu];

        // Under the density 2x the masses are in proportion to k + 1, and 2(k + 1) of these pairs have k as their greater.
        Value Tilted()
        {
            Value rising = Name("rising", Max(UniformInteger(0, n), UniformInteger(-1, n)));
            return Select(Coin(nu), rising, n - rising);
        }

        Value Draw() => Pick(Select(Coin(theta), 0, 1), [() => BetaBinomials.Draw(n, a, b, given.Target), Tilted]);
        double Mixed(double mass, int k) =>
            (theta * mass + (1 - theta) * 2 * (nu * (k + 1) + (1 - nu) * (n - k + 1)) / ((n + 1) * (n + 2))).Real;

        var law = new Measure(new Interval(0, n)) { IsDiscrete = true }.DrawnBy(Draw);
        return BetaBinomials.FitTable(n, a, b, theta, nu)
            ? law.WithMasses(() => [.. BetaBinomials.Masses(n.Integer, a.Real, b.Real).Select(Mixed)])
            : law;
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        Measure plain = BetaBinomialMasses.Of(known, given);
        Value n = ToReal(given[Key.Trials]), theta = given[Key.Theta], nu = given[Key.Nu];
        Value Mixed(Value own, Value rising, Value falling) =>
            theta * own + (1 - theta) / ((n + 1) * (n + 2)) * (nu * rising + (1 - nu) * falling);

        Value LogMass(Value k)
        {
            Value log = plain.LogDensity!(k);
            return Select(theta < 1, Log(Mixed(Exp(log), 2 * (k + 1.0), 2 * (n - k + 1))), log);
        }

        Tails Cdf(Value k)
        {
            (Value below, Value above) = plain.Cdf!(k);
            return new Tails(
                Mixed(below, (k + 1.0) * (k + 2.0), (k + 1.0) * (2 * n + 2 - k)),
                Mixed(above, (n - k) * (n + k + 3), (n - k) * (n - k + 1)));
        }

        return Listing.Around(BetaBinomialMasses.MeanOf(given), known with { LogDensity = LogMass, Cdf = Cdf });
    }
}
