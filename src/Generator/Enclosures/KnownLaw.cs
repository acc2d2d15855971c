namespace SamplerGen.Generator.Enclosures;

/// <summary>
/// A law whose density a formula multiplies. It has no formula to bound, so its distribution function shows where its mass is.
/// </summary>
/// <param name="Key">A hash of what it computes.</param>
/// <param name="LogDensity">The logarithm of its density or mass.</param>
/// <param name="Tails">The masses up to a value, and above it.</param>
internal sealed record KnownLaw(string Key, Func<double, double> LogDensity, Func<double, (double Below, double Above)> Tails)
{
    /// <summary>A mass that is not looked into, and the relative error that a tail may have.</summary>
    private const double Negligible = 1e-14, TailError = 2e-9;

    private const int MostCells = 4000;

    /// <summary>
    /// Readings that show all its peaks on a side. A cell is split until a polynomial through its density has its whole mass.
    /// </summary>
    public List<Reading> Landmarks(DensitySide side)
    {
        var source = new DensitySource(Read, [side], 0);
        List<Reading> found = [];
        Queue<(double Near, double Far)> cells = new([(side.Near, side.Far)]);
        for (int count = 0; cells.Count > 0 && count < MostCells; count++)
        {
            (double near, double far) = cells.Dequeue();
            (double low, double high) = side.Between(near, far);
            var (before, through) = (Tails(side.Grain == Grain.Integers ? low - 1 : low), Tails(high));
            double tail = Math.Min(before.Above, through.Below),
                middle = side.Edge(DensitySide.Middle(Math.Max(near, 1e-308), far));
            double mass = before.Above < through.Below ? before.Above - through.Above : through.Below - before.Below;
            if (side.Grain == Grain.Integers && far - near <= DensityPiece.Coefficients)
            {
                found.AddRange(Enumerable.Range(0, (int)(far - near)).Select(i => Read(side, near + i + 0.5)));
                continue;
            }

            found.Add(Read(side, side.Inside(middle, near, far)));
            if (mass > Negligible + TailError * tail && middle > near && middle < far && !Explains(source, near, far, mass, tail))
            {
                cells.Enqueue((near, middle));
                cells.Enqueue((middle, far));
            }
        }

        return found;
    }

    private Reading Read(DensitySide side, double distance)
    {
        double log = LogDensity(side.At(distance));
        return new Reading(distance, log, 4 * Wide.Ulp * Math.Abs(log));
    }

    private static bool Explains(DensitySource source, double near, double far, double mass, double tail)
    {
        var fit = new PieceFit(source, source.Sides[0], near, far, 0);
        var piece = new DensityPiece(fit.Row);
        double fitted = piece.Mass(piece.From, piece.To) * Maths.Exp(fit.LogUnit);
        return fit.Error < TailError && Math.Abs(fitted - mass) <= Negligible + TailError * tail;
    }
}
