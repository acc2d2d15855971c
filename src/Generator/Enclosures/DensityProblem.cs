using System.Globalization;

namespace SamplerGen.Generator.Enclosures;

/// <summary>A density's table, or why it has none.</summary>
internal sealed record DensitySolution(double[] Table, DensityException? Fault)
{
    private readonly Lazy<DensityColumns> columns =
        new(() => new DensityColumns(Table, PiecewiseDensity.Piece(Table, 0).IsWhole));

    public DensityColumns Columns => columns.Value;
}

/// <summary>All that a density's table depends on.</summary>
internal sealed record DensityProblem(Expression Formula, bool IsLog, bool IsDiscrete, double Low, double High, KnownLaw? Factor)
{
    /// <summary>The share of the mass that may be in doubt. A known law is only as good as its own functions.</summary>
    private const double Tolerance = 3e-13, ToleranceWithFactor = 1e-9;

    /// <summary>The surveys may compute so many terms between them, in no fewer and no more cells than these.</summary>
    private const int MostWork = 500_000, LeastCells = 5000, MostCells = 30_000;

    private const int MostBreaks = 200;

    /// <summary>A sampler, its remarks, its functions and the analyzer each plan the law, so the latest are remembered.</summary>
    private const int Remembered = 128;

    private static readonly List<(DensityProblem Problem, string? Factor, DensitySolution Solution)> Solved = [];

    /// <summary>Whether the range of a continuous law is one point, at which it has a density.</summary>
    public bool IsOnePoint =>
        Low == High && !IsDiscrete && new Integrand(Formula, IsLog, Factor).LogAt(Low) > double.NegativeInfinity;

    public DensitySolution Solve(CancellationToken cancellation)
    {
        DensityProblem plain = this with { Factor = null };
        lock (Solved)
        {
            if (Solved.Find(each => each.Problem == plain && each.Factor == Factor?.Key).Solution is { } known)
            {
                return known;
            }
        }

        DensitySolution solution;
        try
        {
            solution = new DensitySolution(Tabulate(cancellation), null);
        }
        catch (DensityException fault)
        {
            solution = new DensitySolution([], fault);
        }

        lock (Solved)
        {
            Solved.RemoveRange(0, Solved.Count < Remembered ? 0 : 1);
            Solved.Add((plain, Factor?.Key, solution));
        }

        return solution;
    }

    /// <summary>Ends with as few digits as tell them apart.</summary>
    private static string Words(double low, double high)
    {
        string Short(double x, int digits) => Numerals.Plain(double.IsInfinity(x) ? x
            : double.Parse(x.ToString($"E{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));

        int digits = Enumerable.Range(3, 13).FirstOrDefault(count => Short(low, count) != Short(high, count));
        return digits == 0 ? $"near {Short(low, 14)}" : $"from {Short(low, digits)} to {Short(high, digits)}";
    }

    private DensityException Unbounded(int term, double low, double high) => new(
        term < 0 ? Formula.Result : term,
        $"cannot be bounded {Words(low, high)}: its mass there may be infinite, or too fine to follow in doubles. "
        + "Min and Max can leave that range out");

    private double[] Tabulate(CancellationToken cancellation)
    {
        var density = new Integrand(Formula, IsLog, Factor);
        Grain grain = IsDiscrete ? Grain.Integers : Factor is null ? Grain.Exact : Grain.Doubles;
        int cells = Math.Min(Math.Max(MostWork / (density.Cost + 1), LeastCells), MostCells), known;
        SortedSet<double> breaks = [];
        List<DensitySide> sides;
        Survey survey;

        // A break becomes an origin, beside which offsets keep their digits, and the survey starts again.
        do
        {
            known = breaks.Count;
            survey = new Survey(density, sides = DensitySide.Of(Low, High, breaks, grain), cancellation);
            survey.Run(cells);
            breaks.UnionWith(survey.Breaks);
            cells -= survey.Cells;
        }
        while (breaks.Count > known && breaks.Count <= MostBreaks && cells > 0);

        if (survey.Unresolved() is var (low, high, term))
        {
            throw Unbounded(term, low, high);
        }

        // Where even a point cannot be bounded, the survey has shown from the cell round it that there is no mass to speak of.
        Reading Read(DensitySide side, double distance) =>
            density.Read(side, distance) is { Log: < double.PositiveInfinity } reading
                ? reading
                : new(distance, DensityPiece.Vanishing, 1);

        var source = new DensitySource(Read, sides, Factor is null ? Tolerance : ToleranceWithFactor)
        {
            HiddenNoise = Factor is null ? 0 : ToleranceWithFactor,
        };
        return DensityBuilder.Build(source, cancellation) switch
        {
            null => throw new DensityException(Formula.Result, $"has no mass {Words(Low, High)}"),
            { Unresolved: var (first, last) } => throw Unbounded(-1, first, last),
            var fit => SettleJumps(fit, density),
        };
    }

    /// <summary>An origin belongs to the piece after it, unless the formula there is nearer to the piece before.</summary>
    private static double[] SettleJumps(DensityFit fit, Integrand density)
    {
        for (int i = 1; i < fit.Pieces; i++)
        {
            DensityPiece before = PiecewiseDensity.Piece(fit.Table, i - 1), after = PiecewiseDensity.Piece(fit.Table, i);
            if (after is { From: 0, IsWhole: false } && density.LogAt(after.Origin) - fit.LogTotal is var log)
            {
                double Miss(double limit) => limit == log ? 0 : Math.Abs(limit - log);
                bool isBefore = Miss(before.LogDensity(before.To)) < Miss(after.LogDensity(0));
                fit.Table[i * DensityPiece.Length + DensityPiece.LeftField] = isBefore ? Maths.NextUp(after.Left) : after.Left;
            }
        }

        return fit.Table;
    }
}
