using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class MultivariateWalleniusLaw : Law
{
    /// <summary>A greater weight could overflow when it is multiplied by a count, so the draw leaps to the end.</summary>
    private const double HugeWeight = 1e240;

    /// <summary>Up to this many draws for each colour, taking the balls one by one is quicker than a leap.</summary>
    private const int FewDraws = 16;

    /// <summary>Lifts a subnormal weight to where a product with a uniform keeps its digits.</summary>
    private const double Headroom = 1e40;

    public override LawPage Page => new(
        "How many balls of each colour are among Draws taken one by one from an urn that has Counts of each, when a "
            + "ball's chance of being next is in proportion to its colour's weight.",
        "Counts = new[] { 12, 20, 15 }, Weights = new[] { 4.0, 1.0, 2.0 }, Draws = 20",
        "Leaps, by order statistics of the balls' exponential clocks; the last 16 draws for each colour are made one by one.",
        "Fog (2008), Sampling methods for Wallenius' and Fisher's noncentral hypergeometric distributions")
    {
        Formula =
        [
            "p(k) = c·∫[0..1] Π[i] (1 - t^(Weights[i]/d))^k[i] dt, for counts k[i] that sum to Draws",
            "c = Π[i] choose(Counts[i], k[i])",
            "d = Σ[i] Weights[i]·(Counts[i] - k[i])",
        ],
        Limits = "With k colours a draw takes time in k² times the logarithm of Draws, at most.",
    };

    public override Parameter[] Parameters => ColouredUrn.WeightedParameters;

    public override Outcome Describe(Arguments given)
    {
        WeightList weights = WeightList.Read(given);
        ColouredUrn urn = ColouredUrn.Read(given, weights);
        return urn.Taken(() =>
        {
            Value few = Name("few", Select(weights.Values.Max() < HugeWeight, FewDraws * urn.Colours, 0));
            ColouredUrn near = TakeDownTo(urn, few, now => Leap(now, weights.Logs, given.Target));
            ColouredUrn end = TakeDownTo(near, 0, now => TakeOne(now, weights.Values));
            return Series.Generate(urn.Colours, i => urn.Balls[i] - end.Balls[i]);
        });
    }

    /// <summary>Takes balls, at least one at a time, until no more than <paramref name="few"/> are still to be taken.</summary>
    private static ColouredUrn TakeDownTo(ColouredUrn urn, Value few, Func<ColouredUrn, Series> take)
    {
        var whole = new WholeSeries(urn.Colours);
        ColouredUrn Unpack(Value[] state) => new(urn.Colours, whole.Unpack(state.Skip(1)), state[0]);
        Value[] Step(ColouredUrn now)
        {
            Series taken = take(now).Named("taken"), left = Series.Generate(urn.Colours, i => now.Balls[i] - taken[i]);
            return [now.Draws - ToInteger(taken.Sum()), .. whole.Pack(left.Named("left"))];
        }

        Value[] start = [urn.Draws, .. whole.Pack(urn.Balls)];
        return (urn.Draws <= few).IsTrue
            ? urn
            : Unpack(While(long.MaxValue, start, state => Unpack(state).Draws > few, state => Step(Unpack(state))));
    }

    private static Series TakeOne(ColouredUrn urn, Series weights)
    {
        Series totals = Scan(urn.Colours, [0.0], (i, sum) =>
        {
            Value total = Plus(sum[0], urn.Balls[i] * (Headroom * weights[i]));
            return (total, [total]);
        }).Elements.Named("total");
        Value point = Name("point", Uniform() * totals[urn.Colours - 1]);
        Value colour = Name("colour", Fold(urn.Colours - 1, 0, (i, passed) => passed + Select(totals[i] <= point, 1, 0)));
        return Series.Generate(urn.Colours, i => Select(Equal(i, colour), 1.0, 0.0));
    }

    /// <summary>
    /// Each ball leaves at an exponential time whose rate is its weight. This jumps to the first moment when some colour
    /// has given an equal part of the draws, or all it has. Each other colour's count by then is binomial.
    /// </summary>
    private static Series Leap(ColouredUrn urn, Series logs, Target target)
    {
        Value part = Name("part", ToReal(Max(Quotient(urn.Draws, urn.Colours), 1)));
        Value Rank(Value i) => Clamp(urn.Balls[i], 1.0, part);
        Series waits = Series.Generate(urn.Colours, i => Log1p(
            Gammas.MarsagliaTsang(Rank(i)) / Gammas.MarsagliaTsang(Max(urn.Balls[i] - Rank(i) + 1, 1.0)))).Named("wait");
        Series haste = Series.Generate(urn.Colours, i => Select(urn.Balls[i] > 0, logs[i] - Log(waits[i]), -Infinity));
        Value first = Name("first", haste.Named("haste").IndexOfMax()), most = Name("most", haste.Max());
        Value Chance(Value i) => Min(Expm1(-Exp(logs[i] - most)) / Expm1(-waits[i]), 1.0);
        return Series.Generate(urn.Colours, i => Choose(
            Equal(i, first), () => Rank(i), () => Counts.DrawBinomial(ToInteger(Rank(i)) - 1, Chance(i), target)));
    }
}
