namespace SamplerGen.Generator.Enclosures;

/// <summary>
/// Shows that a density hides no mass. It splits the range into cells, the one with most mass in doubt first, until in each the
/// density is provably close to a polynomial, or provably too small to matter. Each cell leaves a witness for the table's
/// builder.
/// </summary>
internal sealed class Survey(Integrand density, List<DensitySide> sides, CancellationToken cancellation)
{
    /// <summary>
    /// The relative error of a cell that is done, and the share of the mass that all the others may leave in doubt.
    /// </summary>
    private const double Tolerance = 2e-13, Doubt = 5e-13;

    /// <summary>A cell is also done when its error is about the formula's own rounding, if that is no more than this.</summary>
    public const double MostNoise = 1e-7;

    private const double NoiseGain = 16;

    /// <summary>A cell that still breaks at this share of its distance from 0 holds a break.</summary>
    private const double Pinpoint = 1.0 / (1L << 40);

    /// <summary>
    /// A break is followed however little mass is left round it, unless it has been found in both halves so often.
    /// </summary>
    private const int MostForks = 3;

    /// <summary>How much the logarithm of a known law's density may vary in a cell, for its readings to stand for it.</summary>
    private const double TameFactor = 2;

    /// <summary>Where the logarithm of a known law's density is below this, no formula is taken to make up for it.</summary>
    private const double LeastFactor = -1e9;

    /// <summary>
    /// Even a <see cref="Wide"/> overflows at e^1e300. Where that spoils a formula, an endless side is cut back in steps of the
    /// second factor, but no further than the first.
    /// </summary>
    private const double LeastReach = 1e100, Retreat = 1 << 10;

    private readonly BestFirst<Cell> open = new(cell => cell.Priority);
    private readonly List<Cell> stuck = [];
    private readonly Dictionary<DensitySide, List<Reading>> landmarks = [];
    private double logLeastMass = double.NegativeInfinity;

    /// <summary>The points where the density jumps, bends or has a pole, other than the sides' origins.</summary>
    public SortedSet<double> Breaks { get; } = [];

    public int Cells { get; private set; }

    /// <summary>Runs until it is done, or has made so many cells.</summary>
    public void Run(int mostCells)
    {
        sides.ForEach(density.Expand);
        foreach (DensitySide side in sides)
        {
            while (side.IsCutShort && side.Far > LeastReach && density.Read(side, side.Far) is { Log: > 0, Noise: >= 1 })
            {
                side.Far /= Retreat;
                side.Far /= density.Read(side, side.Far) is { Log: > 0, Noise: >= 1 } ? 1 : Retreat;
            }

            landmarks[side] = density.Factor?.Landmarks(side) ?? [];
            landmarks[side].ForEach(mark => Witness(side, mark.Distance));
            File(Examine(side, side.Near, side.Far));
        }

        while (open.Count > 0 && Matters(open.Top.Priority) && Cells < mostCells)
        {
            cancellation.ThrowIfCancellationRequested();
            Split(open.Take());
        }
    }

    /// <summary>
    /// The range of the cells with most mass in doubt, and a term that breaks in them or -1; null if there is no doubt.
    /// </summary>
    public (double Low, double High, int Term)? Unresolved()
    {
        List<Cell> left = [.. open.Items.Concat(stuck).Where(cell => Matters(cell.LogDoubt))];
        if (left.Count == 0)
        {
            return null;
        }

        Cell worst = left.Aggregate((one, other) => other.LogDoubt > one.LogDoubt ? other : one);
        left = left.FindAll(cell => cell.Side == worst.Side && cell.LogDoubt >= worst.LogDoubt - 1);
        (double low, double high) = worst.Side.Between(left.Min(cell => cell.Near), left.Max(cell => cell.Far));
        return (low, high, worst.Break);
    }

    private bool Matters(double logDoubt) => logDoubt + Maths.Log((open.Count + stuck.Count) / Doubt) > logLeastMass;

    private void File(Cell cell)
    {
        if (cell.Priority > double.NegativeInfinity)
        {
            open.Add(cell);
        }
    }

    private void Split(Cell cell)
    {
        (DensitySide side, double near, double far) = (cell.Side, cell.Near, cell.Far);
        double middle = DensitySide.Middle(side.Grain == Grain.Integers ? Math.Max(near, 1) : near, far);
        middle = side.Grain == Grain.Exact ? middle : side.Edge(middle);
        double pinpoint = Pinpoint * Math.Abs(side.At(middle));
        if (cell is { Break: >= 0, Forks: <= MostForks } && side.Grain != Grain.Integers && far - near < pinpoint
            && near > 4 * pinpoint)
        {
            (double low, double high) = side.Between(near - pinpoint, far + pinpoint);
            Breaks.Add(density.FindBreak(cell.Break, low, high));
            stuck.Add(cell);
            return;
        }

        if (!(middle > near && middle < far))
        {
            stuck.Add(cell);
            return;
        }

        Cell inner = Examine(side, near, middle), outer = Examine(side, middle, far);
        int forks = inner.Break >= 0 && outer.Break >= 0 ? cell.Forks + 1 : 0;
        foreach (Cell half in new[] { inner, outer })
        {
            bool isFollowed = half.Break >= 0 && forks <= MostForks && side.Grain != Grain.Integers && half.Far > 4 * pinpoint;
            File(half with { Forks = forks, Priority = isFollowed ? Math.Max(half.LogDoubt, cell.Priority) : half.LogDoubt });
        }
    }

    private Cell Examine(DensitySide side, double near, double far)
    {
        Cells++;
        var done = new Cell(side, near, far, double.NegativeInfinity, -1);
        if (side.Grain == Grain.Integers && far - near <= DensityPiece.Coefficients)
        {
            for (int i = 0; i < far - near; i++)
            {
                Reading exact = Witness(side, near + i + 0.5);
                done = exact.Log < double.PositiveInfinity ? done : done with { LogDoubt = exact.Log };
                logLeastMass =
                    Math.Max(logLeastMass, exact.Noise < 1 && exact.Log < double.PositiveInfinity ? exact.Log : logLeastMass);
            }

            stuck.AddRange(done.LogDoubt > 0 ? [done] : []);
            return done with { Priority = double.NegativeInfinity };
        }

        double centre = side.Inside(DensitySide.Middle(Math.Max(near, DensitySide.Nearest), far), near, far);
        double noise = Math.Min(Witness(side, centre).Noise, MostNoise), logWidth = Maths.Log(far - near);
        Enclosed found = density.Over(side, near, far);
        (double leastFactor, double greatestFactor) = FactorRange(side, near, centre, far);
        if (found.Undefined >= 0 || greatestFactor < LeastFactor)
        {
            return done;
        }

        Enclosure value = found.Value.Whole;
        WideInterval range = value.Range;
        Wide error = value.Model is { } model ? model.Scaled(model.Error) : range.IsFinite ? range.High - range.Low : range.Size;
        Wide least = Wide.Max(Wide.Max(range.Low, value.Model is null ? 0 : value.Model.Mean - error), 0);
        logLeastMass = least.IsFinite ? Math.Max(logLeastMass, least.Log + leastFactor + logWidth) : logLeastMass;

        // What may be negative is in doubt too, until a witness shows that it is.
        error = !(greatestFactor - leastFactor <= TameFactor) ? range.Size : range.Low.Mantissa < 0 ? error - range.Low : error;
        return range.IsZero || (found.Break < 0 && error < least * (Tolerance + NoiseGain * noise))
            ? done
            : new Cell(side, near, far, error.Log + greatestFactor + logWidth, found.Break);
    }

    private Reading Witness(DensitySide side, double distance)
    {
        Reading reading = density.Read(side, distance);
        if (reading.Log < double.PositiveInfinity)
        {
            side.Witnesses.Add(reading);
        }

        return reading;
    }

    private (double Least, double Greatest) FactorRange(DensitySide side, double near, double centre, double far)
    {
        if (density.Factor is not { } law)
        {
            return (0, 0);
        }

        double[] logs =
        [
            .. new[] { near, centre, far }.Select(distance => law.LogDensity(side.At(side.Inside(distance, near, far)))),
            .. landmarks[side].Where(mark => mark.Distance > near && mark.Distance < far).Select(mark => mark.Log),
        ];
        return (logs.Min(), logs.Max());
    }

    /// <summary>A stretch of a side, the logarithm of the mass that is in doubt there, and a term that may break there.</summary>
    private sealed record Cell(DensitySide Side, double Near, double Far, double LogDoubt, int Break)
    {
        public double Priority { get; init; } = LogDoubt;

        public int Forks { get; init; }
    }
}
