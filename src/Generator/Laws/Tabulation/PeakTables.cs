using SamplerGen.Generator.Tables;

namespace SamplerGen.Generator.Laws.Tabulation;

/// <summary>Replaces a law's algorithm by a table that the compiler builds from its <see cref="Peak"/>.</summary>
internal static class PeakTables
{
    /// <summary>About the logarithm of half the peak's height.</summary>
    private const double LogOfHalf = -0.7;

    /// <summary>A ziggurat's layers end before this.</summary>
    private const double WidestLayer = 1e305;

    /// <summary>The logarithm of the height down to which they must hold the tail.</summary>
    private const double LogOfLowest = -50;

    /// <summary>An alias table lists the values whose mass is at least this, as a logarithm relative to the mode's.</summary>
    private const double ListedLogMass = -13;

    private const int MaxListed = Table.MaxBytes / sizeof(long) - 1;

    /// <summary>A tail that is still not negligible after this many values is too heavy to search.</summary>
    private const int MaxTailLength = 1 << 14;

    /// <summary>
    /// The law drawn from a table, if no method is named and its shape is constant and fits one; otherwise as it is.
    /// </summary>
    public static Variate Tabulated(this Variate law, Arguments given) =>
        given.AllowsTables && TryTabulate(law.Measure) is { } table ? law.DrawnBy(table.Draw) : PreparedMasses.Over(law, given);

    /// <summary>The law drawn from a ziggurat or an alias table, or null if it has none.</summary>
    public static Variate? TryTabulate(Measure law) =>
        law.Peak is { } peak && AreConstant(peak.Mode, law.Support.Low, law.Support.High) && peak.LogAt(1.0).IsConstant
            ? (law.IsDiscrete ? Alias(law, peak) : Ziggurat(law, peak))
            : null;

    /// <summary>An index drawn from an alias table of constant weights.</summary>
    public static Value AliasIndex(double[] weights) => Name("index", Call(Intrinsics.Alias, new AliasTable(weights)));

    /// <summary>An index drawn from the entries that <see cref="AliasMethod"/> made.</summary>
    public static Value AliasIndex(Series entries) => Name("index", Call(Intrinsics.Alias, entries.Span));

    private static Variate? Ziggurat(Measure law, Peak peak)
    {
        double mode = peak.Mode.Real,
            left = Reach(-mode, -law.Support.Low.Real),
            right = Reach(mode, law.Support.High.Real);
        double LogAt(double offset, double reach) => Math.Abs(offset) < reach ? peak.LogAt(offset).Real : -Infinity;
        bool Spans(double width, double level) => LogAt(-width, left) > level || LogAt(width, right) > level;

        // The layers' widths and their area must be normal doubles, and the boxes must hold the whole tail.
        if (double.IsInfinity(mode) || !Spans(SafeLeast, LogOfHalf) || Spans(WidestLayer, LogOfLowest))
        {
            return null;
        }

        var table = new ZigguratTable(peak.LogAt, new PeakShape(mode, left, right, peak.IsSymmetric && left == right));
        Variate tabulated = law.DrawnBy(() => Name("x", Call(Intrinsics.Ziggurat, table)));
        return tabulated.Explained("It draws from a ziggurat under the law's own density, because its shape is constant.");
    }

    /// <summary>The greatest offset that does not round past the end of the support.</summary>
    private static double Reach(double mode, double end) => mode + (end - mode) > end ? Maths.NextDown(end - mode) : end - mode;

    private static Variate? Alias(Measure law, Peak peak)
    {
        if (!(Math.Abs(peak.Mode.Real) < SafeLong))
        {
            return null;
        }

        long mode = peak.Mode.Integer;
        Value Room(Value end) => end.IsInteger && Math.Abs(end.Real - mode) < SafeLong ? end - mode : end.Real - mode;
        var offsets = new Interval(ToReal(Room(law.Support.Low)), ToReal(Room(law.Support.High)));
        var masses = new DensityTable(offset => Choose(offsets.Contains(offset), () => peak.LogAt(offset), () => -Infinity));
        if (masses.LogDensity(MaxListed) > ListedLogMass || masses.LogDensity(-MaxListed) > ListedLogMass)
        {
            return null;
        }

        double[] Listed(int sign) =>
            [
                .. Enumerable
                    .Range(1, MaxListed)
                    .Select(k => masses.LogDensity(sign * k))
                    .TakeWhile(log => log > ListedLogMass)
                    .Select(Maths.Exp),
            ];
        double[] below = Listed(-1),
            above = Listed(1);
        double[] weights = [.. Enumerable.Reverse(below), 1, .. above];
        if (
            weights.Length > MaxListed
            || TailMass(masses, -1, below.Length) is not { } tailBelow
            || TailMass(masses, 1, above.Length) is not { } tailAbove)
        {
            return null;
        }

        Value Tail()
        {
            Value u = Uniform(),
                mass = (tailBelow + tailAbove) * u - tailBelow;
            return Call(Intrinsics.SearchTail, masses, mass, -below.Length - 1, above.Length + 1);
        }

        double[] withTail = [.. weights, tailBelow + tailAbove];
        Value Draw()
        {
            Explain(
                $"It draws from an alias table of the {weights.Length} likeliest values, because the parameters are constant.");
            if (tailBelow + tailAbove == 0)
            {
                return weights.Length == 1 ? mode : AliasIndex(weights) + (mode - below.Length);
            }

            Explain("One more entry stands for the rest, which are found by inversion.");
            Value index = AliasIndex(withTail);
            return Name("k", Choose(index < weights.Length, () => index + (mode - below.Length), () => Tail() + mode));
        }

        return law.DrawnBy(Draw);
    }

    /// <summary>
    /// The mass beyond the listed values on one side, as far as <see cref="Search.Tail"/> goes; null if that is too far.
    /// </summary>
    private static double? TailMass(DensityTable masses, int sign, int listed)
    {
        double Mass(int step) => Maths.Exp(masses.LogDensity(sign * (listed + 1.0 + step)));

        double least = Search.Negligible * Mass(0),
            total = 0;
        if (Mass(MaxTailLength) > least)
        {
            return null;
        }

        for (int step = 0; Mass(step) is var mass && mass > least; step++)
        {
            total += mass;
        }

        return total;
    }
}
