namespace SamplerGen.Generator.Laws.Tabulation;

/// <summary>
/// An alias table that an object builds at run time from a discrete law's <see cref="Peak"/>. It lists every value that the
/// table's chances can tell from 0, so it needs no method for the tails.
/// </summary>
internal sealed class PreparedMasses
{
    /// <summary>The most values that a table lists. It then takes 512 KB.</summary>
    private const int MaxLength = 1 << 16;

    /// <summary>The logarithm of a share of the mode's mass that is far below the least chance of a table, 2^-62.</summary>
    private const double LeastLogMass = -50;

    /// <summary>So many steps of an eighth take a reach past <see cref="MaxLength"/>.</summary>
    private const int MostSteps = 96;

    private readonly Variate law;
    private readonly PerGraph<(Value Fits, Value First, Series Entries)> table;

    private PreparedMasses(Variate law, Peak peak) => (this.law, table) = (law, new(() => Build(law.Support, peak)));

    /// <summary>Whether the arguments leave few enough values.</summary>
    public Value Fits => table.Value.Fits;

    /// <summary>The law drawn from such a table where one fits, if it is for an object whose arguments give its shape.</summary>
    public static Variate Over(Variate law, Arguments given)
    {
        if (!given.PreparesTables || law.Measure is not { IsDiscrete: true, Peak: { } peak })
        {
            return law;
        }

        Value[] shape = [peak.Mode, law.Support.Low, law.Support.High, peak.LogAt(1.0)];
        return AreConstant(shape) || Array.Exists(shape, value => value.IsPerDraw)
            ? law
            : law.DrawnBy(new PreparedMasses(law, peak).Draw);
    }

    /// <summary>The table that a law is drawn from, unless something was done to its values since.</summary>
    public static PreparedMasses? Of(Outcome outcome) => (outcome as Variate)?.Draw.Target as PreparedMasses;

    public Value DrawListed() => DrawIndex() + table.Value.First;

    public Value DrawUnlisted() => law.Draw();

    private static (Value Fits, Value First, Series Entries) Build(Interval support, Peak peak)
    {
        Value mode = ToReal(peak.Mode);
        Value Reach(double sign, Value room) => Min(room, While(
            MostSteps,
            [1.0],
            k => (k[0] < room) & (peak.LogAt(sign * Min(k[0], room)) > LeastLogMass),
            k => [k[0] + Floor(k[0] / 8) + 1])[0]);

        Value below = Name("below", Reach(-1, mode - support.Low)), above = Name("above", Reach(1, support.High - mode));
        Value fits = Name("fits", (Abs(mode) < SafeWhole) & (below >= 0) & (above >= 0) & (below + above < MaxLength));
        Value count = Name("count", ToInteger(Select(fits, below + above + 1, 1.0)));

        // Max turns into 0 the NaN that a formula may give beside a law's only value.
        Series masses = Series
            .Generate(count, i => Select(fits & !Equal(i - below, 0), Max(Exp(peak.LogAt(i - below)), 0.0), 1.0))
            .Named("masses");
        Series entries = CallInto(Intrinsics.BuildAliases, Call(Intrinsics.AliasColumns, count), masses.Span).Named("entries");
        return (fits, Name("first", ToInteger(mode - below)), entries);
    }

    private Value DrawIndex()
    {
        Explain($"The object builds an alias table, unless it would list more than {Numeral(MaxLength)} values.");
        return PeakTables.AliasIndex(table.Value.Entries);
    }

    /// <summary>Either draw. One that is a sum of two whole reals stays so, and keeps its last digits.</summary>
    private Value Draw()
    {
        Value[] unlisted = [];
        Value[] drawn = Choose(
            !Fits,
            () => unlisted = TermsOfWholeSum(DrawUnlisted()),
            () => unlisted.Length == 1 ? [DrawListed()] : [ToReal(table.Value.First), ToReal(DrawIndex())]);
        return drawn is [var origin, var offset] ? WholeSum(origin, offset) : drawn[0];
    }
}
