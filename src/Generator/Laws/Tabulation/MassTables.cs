namespace SamplerGen.Generator.Laws.Tabulation;

/// <summary>Alias tables for laws that <see cref="PeakTables.Tabulated"/> cannot take: many peaks, or a heavy tail.</summary>
internal static class MassTables
{
    /// <summary>A head is listed until no more than this is left beyond it.</summary>
    private const double UnlistedMass = 1e-3;

    /// <summary>The most values that a table lists.</summary>
    public const int MaxLength = Table.MaxBytes / sizeof(long);

    /// <summary>A share that an alias table, whose probabilities are multiples of 2^-62, rounds to nothing.</summary>
    public const double Negligible = 1e-20;

    /// <summary>From this share up, it pays for Fill to draw a tail in bulk.</summary>
    private const double CommonTail = 0.05;

    /// <summary>
    /// The law drawn from a table of all its masses, which start at its least value. They need not add up to 1.
    /// </summary>
    public static Variate WithMasses(this Variate law, Func<double[]> masses)
    {
        // A family may draw from its part many times, so the list is made once.
        var listed = new Lazy<(int First, double[] Masses)>(() =>
        {
            double[] all = masses();
            double least = Negligible * all.Max();
            int first = Array.FindIndex(all, mass => mass > least), last = Array.FindLastIndex(all, mass => mass > least);
            return (first, [.. all.Skip(first).Take(last - first + 1)]);
        });

        Value Draw()
        {
            (int first, double[] weights) = listed.Value;
            Explain($"It draws from an alias table of {weights.Length} values, because the parameters are constant.");
            return (weights.Length == 1 ? 0 : PeakTables.AliasIndex(weights)) + (law.Support.Low.Integer + first);
        }

        return law.DrawnBy(Draw);
    }

    /// <summary>For masses that fall from 1 on: a table of the first, if they are constant and most of the whole.</summary>
    /// <param name="law">A law with a Cdf and a Peak.</param>
    /// <param name="given">Its arguments.</param>
    /// <param name="drawBeyond">Draws from the law, given that the value exceeds a number.</param>
    public static Variate WithTabulatedHead(this Variate law, Arguments given, Func<long, Value> drawBeyond)
    {
        Tails TailsAt(int k) => law.Measure.TailsAt(k);
        if (!given.AllowsTables || !(TailsAt(MaxLength - 1).Above < 0.5).IsTrue || !law.Measure.Peak!.LogAt(1.0).IsConstant)
        {
            return law;
        }

        var table = new Lazy<(int Listed, double[] Weights, double Beyond)>(() =>
        {
            int listed = 15;
            while (listed < MaxLength - 1 && TailsAt(listed).Above.Real > UnlistedMass)
            {
                listed = 2 * listed + 1;
            }

            listed = (int)Math.Min(listed, law.Support.High.Real);
            double[] head =
                [1, .. Enumerable.Range(1, listed - 1).Select(offset => Exp(law.Measure.Peak.LogAt((double)offset)).Real)];
            Tails split = TailsAt(listed);
            double beyond = split.Above.Real;
            return (listed, beyond < Negligible ? head : [.. head, head.Sum() * beyond / split.Below.Real], beyond);
        });

        Value Draw()
        {
            (int listed, double[] weights, double beyond) = table.Value;
            Explain($"It draws from an alias table of the first {listed} values, because the parameters are constant.");
            if (beyond < Negligible)
            {
                return PeakTables.AliasIndex(weights) + 1;
            }

            Explain("One more entry stands for the rest.");
            Value k = Name("k", PeakTables.AliasIndex(weights) + 1);
            return beyond < CommonTail
                ? Choose(k <= listed, () => k, () => drawBeyond(listed))
                : Max(k, Pick(Select(k <= listed, 0, 1), [() => 0, () => drawBeyond(listed)]));
        }

        return law.DrawnBy(Draw);
    }
}
