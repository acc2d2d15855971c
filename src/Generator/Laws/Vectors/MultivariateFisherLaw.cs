using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class MultivariateFisherLaw : Law
{
    /// <summary>Beyond this, the logarithm of a factor makes any weight's odds vast or negligible.</summary>
    private const double Reach = 1024;

    public override LawPage Page => new(
        "How many balls of each colour are taken from an urn that has Counts of each, when each ball is taken by itself "
            + "with odds in proportion to its colour's weight, given that Draws are taken in all.",
        "Counts = new[] { 12, 20, 15 }, Weights = new[] { 4.0, 1.0, 2.0 }, Draws = 20",
        "Independent binomials, with odds scaled so that Draws is their mean total. The colour that varies most takes what is "
            + "left, and is accepted by its mass.",
        "Fog (2008), Sampling methods for Wallenius' and Fisher's noncentral hypergeometric distributions")
    {
        Formula =
        [
            "p(k) = (1/c)·Π[i] choose(Counts[i], k[i])·Weights[i]^k[i], for counts k[i] that sum to Draws",
            "c is the sum of that product over all such k",
        ],
        Limits = "With k colours a draw takes about √k attempts of k binomials at most, whatever the counts are.",
    };

    public override Parameter[] Parameters => ColouredUrn.WeightedParameters;

    public override Outcome Describe(Arguments given)
    {
        WeightList weights = WeightList.Read(given);
        ColouredUrn urn = ColouredUrn.Read(given, weights);
        return urn.Taken(() => Draw(urn, weights.Logs, given));
    }

    private static Series Draw(ColouredUrn urn, Series logs, Arguments given)
    {
        Value logFactor = Name("logFactor", Balance(urn, logs));
        Series Chances(double sign) => Series.Generate(urn.Colours, i => Logistic(sign * (logs[i] + logFactor)));
        Series taking = Chances(1).Named("taking"), leaving = Chances(-1).Named("leaving");
        Value last = Name("last", Series.Generate(urn.Colours, i => urn.Balls[i] * taking[i] * leaving[i]).IndexOfMax());

        Value balls = ToInteger(urn.Balls[last]);
        Peak rarer = Counts.Binomial(balls, Min(taking[last], leaving[last]), given.Target).Measure.Peak!;
        var whole = new WholeSeries(urn.Colours);
        return whole.Unpack(Rejection(attempt =>
        {
            Series others = Series.Generate(urn.Colours, i => Choose(
                Equal(i, last), () => 0, () => Binomials.DrawByOdds(ToInteger(urn.Balls[i]), taking[i], leaving[i], given)));
            Value rest = Name("rest", Fold(urn.Colours, urn.Draws, (i, left) => left - others[i]));
            Value offset = Name("offset", ToReal(Select(taking[last] > leaving[last], balls - rest, rest) - rarer.Mode));
            attempt.Require((rest >= 0) & (rest <= balls));
            attempt.Require(-Exponential() < rarer.LogAt(offset), squeeze: Equal(offset, 0));
            return whole.Pack(Series.Generate(urn.Colours, i => Select(Equal(i, last), rest, others[i])));
        }));
    }

    /// <summary>Any common factor of the odds gives the same law. This halves its way to one that is seldom rejected.</summary>
    private static Value Balance(ColouredUrn urn, Series logs)
    {
        Guess At(Value logFactor, Value step) =>
            new(logFactor, step, Sum(urn.Colours, i => urn.Balls[i] * Logistic(logs[i] + logFactor)) - urn.Draws);

        return While(
            64,
            At(0.0, Reach / 2),
            guess => Abs(guess.Excess) > 0.25,
            guess => At(guess.LogFactor + Select(guess.Excess < 0, guess.Step, -guess.Step), 0.5 * guess.Step)).LogFactor;
    }

    private static Value Logistic(Value logOdds) => 1 / (1 + Exp(-logOdds));

    /// <summary>A factor, the next change of it, and how many balls too many it takes on average.</summary>
    private readonly record struct Guess(Value LogFactor, Value Step, Value Excess) : ILoopState<Guess>
    {
        public Value[] Slots => [LogFactor, Step, Excess];

        public Guess From(Value[] slots) => new(slots[0], slots[1], slots[2]);
    }
}
