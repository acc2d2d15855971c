using static SamplerGen.CompilerServices.DensityPiece;

namespace SamplerGen.CompilerServices;

/// <summary>A density to be tabulated. It need not be normalised.</summary>
/// <param name="Read">Reads it on a side, at a distance from the origin.</param>
/// <param name="Sides">Its range from left to right, with witnesses.</param>
/// <param name="Tolerance">The share of the mass that the table may leave in doubt.</param>
internal sealed record DensitySource(Func<DensitySide, double, Reading> Read, List<DensitySide> Sides, double Tolerance)
{
    /// <summary>How much noise the readings may have, beyond what they own up to.</summary>
    public double HiddenNoise { get; init; }
}

/// <summary>The rows of a <see cref="PiecewiseDensity"/> and the logarithm of the mass, or the range that defeats them.</summary>
internal sealed record DensityFit(double[] Table, double LogTotal, (double Low, double High)? Unresolved = null)
{
    public int Pieces => Table.Length / Length;
}

/// <summary>
/// Cuts a density into pieces until a <see cref="PieceFit"/> follows each, the one with most mass in doubt first.
/// </summary>
internal sealed class DensityBuilder
{
    /// <summary>Far tails are refined up to the first number of pieces, and what has mass up to the second.</summary>
    private const int UsualPieces = 400, MostPieces = 2000;

    /// <summary>The logarithm of a share of the mass that no draw will show.</summary>
    private const double LogOfNegligible = -37;

    /// <summary>The mass beyond a side that is cut short is taken to be this many times that of its last factor of e.</summary>
    private const double TailLength = 30;

    private readonly DensitySource source;
    private readonly double logEstimate;
    private readonly BestFirst<Open> open = new(each => each.Priority);
    private readonly List<PieceFit> fitted = [], rough = [];

    private DensityBuilder(DensitySource source) => (this.source, logEstimate) = (source, Estimate(source));

    private int Count => open.Count + fitted.Count + rough.Count;

    /// <summary>Null if no witness has any mass.</summary>
    public static DensityFit? Build(DensitySource source, CancellationToken cancellation)
    {
        var builder = new DensityBuilder(source);
        if (!(builder.logEstimate > Vanishing))
        {
            return null;
        }

        source.Sides.ForEach(side => builder.File(builder.Fit(side, side.Near, side.Far), 0));
        while (builder.open.Count > 0 && builder.Count < (builder.open.Top.Priority > LogOfNegligible ? MostPieces : UsualPieces))
        {
            cancellation.ThrowIfCancellationRequested();
            builder.Split(builder.open.Take());
        }

        builder.rough.AddRange(builder.open.Items.ConvertAll(each => each.Fit));
        return builder.Finish();
    }

    /// <summary>The logarithm of the most mass that lies round one witness.</summary>
    private static double Estimate(DensitySource source)
    {
        double most = double.NegativeInfinity;
        foreach (DensitySide side in source.Sides)
        {
            List<Reading> seen = side.Witnesses;
            seen.Sort((one, other) => one.Distance.CompareTo(other.Distance));
            for (int i = 0; i < seen.Count; i++)
            {
                double before = seen[i].Distance - (i > 0 ? seen[i - 1].Distance : side.Near);
                double after = (i + 1 < seen.Count ? seen[i + 1].Distance : side.Far) - seen[i].Distance;
                double room = Maths.Max(Maths.Min(before, after), Maths.NextUp(seen[i].Distance) - seen[i].Distance);
                most = Maths.Max(most, seen[i].Log + Maths.Log(room));
            }
        }

        return most;
    }

    private static double Mass(double[] row) => new DensityPiece(row).Mass(row[FromField], row[ToField]);

    private PieceFit Fit(DensitySide side, double near, double far) => new(source, side, near, far, logEstimate);

    /// <summary>
    /// Of the pieces with no mass to speak of, those go first that have been split in vain least often. So noise and endless
    /// waves cannot take the pieces that a smooth tail needs.
    /// </summary>
    private void File(PieceFit fit, int stalls)
    {
        double doubt = fit.LogBound + Maths.Log(fit.Error) - logEstimate;
        bool isUnseen = fit.Far <= fit.Side.Step && doubt < LogOfNegligible && fit.Side.Grain != Grain.Integers;
        if (fit.Error == 0 || isUnseen)
        {
            fitted.Add(fit);
        }
        else
        {
            open.Add(new Open(fit, stalls, doubt > LogOfNegligible ? doubt : -Maths.Log(-doubt) - 1000 * (stalls + 1.0)));
        }
    }

    private void Split(Open parent)
    {
        (DensitySide side, double near, double far) = (parent.Fit.Side, parent.Fit.Near, parent.Fit.Far);
        double middle = DensitySide.Middle(side.Grain == Grain.Integers ? Maths.Max(near, Coefficients / 4) : near, far);
        middle = parent.Fit.Jump < far ? parent.Fit.Jump : middle;
        middle = side.Grain == Grain.Integers && far - near < 1 << 20
            ? near + Coefficients * Maths.Max(Maths.Floor((middle - near) / Coefficients + 0.5), 1)
            : side.Edge(near < side.Step && far > side.Step ? Maths.Max(middle, side.Step) : middle);

        // The piece at an origin must stay long enough to show an exponent.
        if (!(middle > (parent.Fit.TouchesOrigin ? 8 * near : near) && middle < far))
        {
            rough.Add(parent.Fit);
            return;
        }

        PieceFit inner = Fit(side, near, middle), outer = Fit(side, middle, far);
        double least = Maths.Min(inner.Error, outer.Error), most = Maths.Max(inner.Error, outer.Error);
        bool hasStalled = !inner.IsSmooth && !outer.IsSmooth && least > parent.Fit.Error / 16;
        if (hasStalled && most < source.HiddenNoise)
        {
            fitted.Add(parent.Fit);
            return;
        }

        File(inner, parent.Stalls + (hasStalled ? 1 : 0));
        File(outer, parent.Stalls + (hasStalled ? 1 : 0));
    }

    private DensityFit Finish()
    {
        List<PieceFit> all = [.. fitted, .. rough];
        all.Sort((one, other) => one.Side == other.Side
            ? one.Side.Sign * one.Near.CompareTo(other.Near)
            : source.Sides.IndexOf(one.Side) - source.Sides.IndexOf(other.Side));
        double unit = double.NegativeInfinity, total = 0;
        all.ForEach(fit => unit = Maths.Max(unit, fit.LogUnit));
        all.ForEach(fit => total += Mass(fit.Row) * Maths.Exp(fit.LogUnit - unit));
        double logTotal = unit + Maths.Log(total);
        all.ForEach(fit => fit.Row[LevelField] += fit.LogUnit - logTotal);
        return Unresolved(logTotal) is { } range ? new DensityFit([], logTotal, range) : new DensityFit(Join(all), logTotal);
    }

    private (double, double)? Unresolved(double logTotal)
    {
        var doubts = new List<(double Share, DensitySide Side, double Near, double Far)>();
        rough.ForEach(fit => doubts.Add((fit.Error * Maths.Exp(fit.LogBound - logTotal), fit.Side, fit.Near, fit.Far)));
        foreach (DensitySide side in source.Sides.FindAll(side => side.IsCutShort))
        {
            double last = side.Inside(side.Far, side.Near, side.Far), log = source.Read(side, last).Log + Maths.Log(last);
            doubts.Add((TailLength * Maths.Exp(log - logTotal), side, side.Far, side.Far));
        }

        double sum = 0, most = 0, low = double.PositiveInfinity, high = double.NegativeInfinity;
        doubts.ForEach(doubt => (sum, most) = (sum + doubt.Share, Maths.Max(most, doubt.Share)));
        foreach ((_, DensitySide side, double near, double far) in doubts.FindAll(doubt => !(doubt.Share < most / 2)))
        {
            (double first, double last) = side.Between(near, far);
            (low, high) = (Maths.Min(low, first), Maths.Max(high, last));
        }

        return sum <= source.Tolerance && Maths.Abs(logTotal) < double.PositiveInfinity ? null : (low, high);
    }

    private static double[] Join(List<PieceFit> all)
    {
        List<double[]> rows = [];
        for (int i = 0, end; i < all.Count; i = end)
        {
            bool IsUnseen(int at) => at < all.Count && all[at].Side == all[i].Side && all[at].Far <= all[at].Side.Step;
            for (end = i + 1; all[i].Side.Grain == Grain.Exact && IsUnseen(i) && IsUnseen(end);)
            {
                end++;
            }

            double[] row = end == i + 1 ? all[i].Row : AsPower(all.GetRange(i, end - i));
            row[LeftField] = row[OriginField] + row[FromField];
            rows.Add(row);
        }

        double below = 0, above = 0;
        List<double> masses = rows.ConvertAll(Mass), table = [];
        for (int i = 0, mirror = rows.Count - 1; i < rows.Count; i++, mirror--)
        {
            (rows[i][BelowField], rows[mirror][AboveField]) = (below, above);
            (below, above) = (below + masses[i], above + masses[mirror]);
        }

        rows.ForEach(table.AddRange);
        return [.. table];
    }

    /// <summary>One piece for all those between an origin and the next double, of which only the mass can be seen.</summary>
    private static double[] AsPower(List<PieceFit> run)
    {
        DensitySide side = run[0].Side;
        PieceFit outer = side.Sign > 0 ? run[run.Count - 1] : run[0];
        double mass = 0, level = new DensityPiece(outer.Row).LogDensity(side.Sign * outer.Far);
        run.ForEach(fit => mass += Mass(fit.Row));
        double exponent = PieceFit.Snapped(Maths.Exp(level) * outer.Far / mass);
        double[] row = new double[Length];
        (row[side.Sign > 0 ? ToField : FromField], row[OriginField]) = (side.Sign * outer.Far, side.Origin);
        (row[FormField], row[FirstCoefficient], row[LevelField]) = exponent is > 0 and < double.PositiveInfinity
            ? ((int)PieceForm.Power, exponent, level)
            : ((int)PieceForm.Power, 2, Maths.Max(Maths.Log(2 * mass / outer.Far), Vanishing));
        return row;
    }

    private sealed record Open(PieceFit Fit, int Stalls, double Priority);
}
