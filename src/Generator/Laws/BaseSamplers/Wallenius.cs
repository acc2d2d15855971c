namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>Wallenius's urn of two colours. Parameters are as for <see cref="Urns"/>, with finite odds of at least 0.</summary>
internal static class Wallenius
{
    /// <summary>A count whose chance is less is not followed further.</summary>
    private const double NegligibleMass = 1e-40;

    /// <summary>Up to this many draws, taking the balls one by one is quicker than a leap.</summary>
    private const int FewDraws = 64;

    /// <summary>The marked balls taken, as an integer.</summary>
    public static Value Draw(Value population, Value marked, Value draws, Value odds, Target target)
    {
        Explain($"Each leap takes at least half of the balls still wanted, and the last {FewDraws} are taken one by one.");
        Value weight = Name("weight", Max(odds, LeastNormal));

        var urn = new Urn(marked, population - marked, draws);
        if (!(draws <= FewDraws).IsTrue)
        {
            urn = While(64, urn, left => (left.Draws > FewDraws) & left.HasBoth, left => Leap(left, weight, target));
        }

        Urn end = While(FewDraws, urn, left => (left.Draws > 0) & left.HasBoth, left =>
        {
            Value taken = Name("taken", Select(Uniform() * (left.Marked + left.Plain * (1 / weight)) < left.Marked, 1, 0));
            return new Urn(left.Marked - taken, left.Plain - (1 - taken), left.Draws - 1);
        });
        return marked - end.Marked + Select(end.Plain > 0, 0, end.Draws);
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
                if (mass > NegligibleMass)
                {
                    masses[k] = mass * (forPlain / (forMarked + forPlain));
                    masses[k + 1] += mass * (forMarked / (forMarked + forPlain));
                }
            }
        }

        return [.. masses.Skip((int)Math.Max(0, draws - (population - marked)))];
    }

    /// <summary>
    /// Each ball leaves at an exponential time whose rate is its weight. This jumps to the moment when one colour has given
    /// half of the draws, or all it has: the earlier of two order statistics. The other's count by then is binomial.
    /// </summary>
    private static Urn Leap(Urn left, Value weight, Target target)
    {
        Value half = Name("half", Quotient(left.Draws, 2)), markedRank = Min(half, left.Marked),
            plainRank = Min(half, left.Plain);
        Value Time(Value rank, Value balls) =>
            Log1p(Gammas.MarsagliaTsang(ToReal(rank)) / Gammas.MarsagliaTsang(balls - rank + 1.0));
        Value markedTime = Name("markedTime", Time(markedRank, left.Marked));
        Value plainTime = Name("plainTime", Time(plainRank, left.Plain));
        Value isMarkedFirst = Name("isMarkedFirst", markedTime < weight * plainTime);
        Value now = Select(isMarkedFirst, markedTime / weight, weight * plainTime);
        Value later = Select(isMarkedFirst, plainTime, markedTime);
        Value share = Name("share", Min(Expm1(-now) / Expm1(-later), 1.0));
        Value others = Counts.DrawBinomial(Select(isMarkedFirst, plainRank, markedRank) - 1, share, target);
        Value markedTaken = Select(isMarkedFirst, markedRank, others), plainTaken = Select(isMarkedFirst, others, plainRank);
        return new Urn(left.Marked - markedTaken, left.Plain - plainTaken, left.Draws - markedTaken - plainTaken);
    }

    /// <summary>The marked and the plain balls that are left, and the draws still to make.</summary>
    private readonly record struct Urn(Value Marked, Value Plain, Value Draws) : ILoopState<Urn>
    {
        public Value[] Slots => [Marked, Plain, Draws];

        public Value HasBoth => (Marked > 0) & (Plain > 0);

        public Urn From(Value[] slots) => new(slots[0], slots[1], slots[2]);
    }
}
