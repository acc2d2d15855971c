namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>Wallenius's urn of two colours. Parameters are as for <see cref="Urns"/>, with finite odds of at least 0.</summary>
internal static class Wallenius
{
    /// <summary>Up to this many draws, taking the balls one by one is quicker than a leap.</summary>
    private const int FewDraws = 64;

    /// <summary>The marked balls taken, as an integer.</summary>
    public static Value Draw(Value population, Value marked, Value draws, Value odds, Target target)
    {
        Explain($"Each leap takes at least half of the balls still wanted, and the last {FewDraws} are taken one by one.");
        Value weight = Name("weight", Max(odds, LeastNormal));

        // The state is the marked and the plain balls in the urn, and the draws still to make.
        Value[] urn = [marked, population - marked, draws];
        if (!(draws <= FewDraws).IsTrue)
        {
            urn = While(64, urn, state => (state[2] > FewDraws) & HasBoth(state), state => Leap(state, weight, target));
        }

        Value[] end = While(FewDraws, urn, state => (state[2] > 0) & HasBoth(state), state =>
        {
            Value taken = Name("taken", Select(Uniform() * (state[0] + state[1] * (1 / weight)) < state[0], 1, 0));
            return [state[0] - taken, state[1] - (1 - taken), state[2] - 1];
        });
        return marked - end[0] + Select(end[1] > 0, 0, end[2]);
    }

    /// <summary>The masses from the least value up, by following the chance of each count through every draw.</summary>
    public static double[] Masses(long population, long marked, long draws, double odds)
    {
        double up = Maths.Min(Maths.Max(odds, LeastNormal), 1), down = Maths.Min(1 / Maths.Max(odds, LeastNormal), 1);
        double[] masses = new double[Math.Min(marked, draws) + 2];
        masses[0] = 1;
        for (long drawn = 0; drawn < draws; drawn++)
        {
            for (long k = Math.Min(drawn, marked); k >= 0; k--)
            {
                // Dropping vanishing masses spares the time that subnormal numbers would take.
                double mass = masses[k], forMarked = up * (marked - k), forPlain = down * (population - marked - drawn + k);
                masses[k] = 0;
                if (mass > 1e-40)
                {
                    masses[k] = mass * (forPlain / (forMarked + forPlain));
                    masses[k + 1] += mass * (forMarked / (forMarked + forPlain));
                }
            }
        }

        return [.. masses.Skip((int)Math.Max(0, draws - (population - marked)))];
    }

    private static Value HasBoth(Value[] state) => (state[0] > 0) & (state[1] > 0);

    /// <summary>
    /// Each ball leaves at an exponential time whose rate is its weight. This jumps to the moment when one colour has given
    /// half of the draws, or all it has: the earlier of two order statistics. The other's count by then is binomial.
    /// </summary>
    private static Value[] Leap(Value[] state, Value weight, Target target)
    {
        Value half = Name("half", Quotient(state[2], 2)), markedRank = Min(half, state[0]), plainRank = Min(half, state[1]);
        Value Time(Value rank, Value balls) =>
            Log1p(Gammas.MarsagliaTsang(ToReal(rank)) / Gammas.MarsagliaTsang(balls - rank + 1.0));
        Value markedTime = Name("markedTime", Time(markedRank, state[0]));
        Value plainTime = Name("plainTime", Time(plainRank, state[1]));
        Value isMarkedFirst = Name("isMarkedFirst", markedTime < weight * plainTime);
        Value now = Select(isMarkedFirst, markedTime / weight, weight * plainTime);
        Value later = Select(isMarkedFirst, plainTime, markedTime);
        Value share = Name("share", Min(Expm1(-now) / Expm1(-later), 1.0));
        Value others = Counts.DrawBinomial(Select(isMarkedFirst, plainRank, markedRank) - 1, share, target);
        Value markedTaken = Select(isMarkedFirst, markedRank, others), plainTaken = Select(isMarkedFirst, others, plainRank);
        return [state[0] - markedTaken, state[1] - plainTaken, state[2] - markedTaken - plainTaken];
    }
}
