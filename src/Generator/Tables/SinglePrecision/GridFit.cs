namespace SamplerGen.Generator.Tables.SinglePrecision;

/// <summary>A cubic for each cell of a grid. It suits a smooth law, and a draw needs no search.</summary>
/// <param name="Grid">The cells.</param>
/// <param name="Cubics">Their rows.</param>
/// <param name="Unit">The power of two that the values are in.</param>
internal sealed record GridFit(OctaveGrid Grid, NarrowTable Cubics, float Unit)
{
    /// <summary>2^-70 and 2^-56. A law with values below the first is held in units of the second.</summary>
    private const float Small = 8.470329E-22f, SmallUnit = 1.3877788E-17f;

    /// <summary>The coarsest grid that meets the bounds, or null if none does.</summary>
    public static GridFit? Of(PlainLaw law)
    {
        bool IsSmall(double x) => Math.Abs(x) is > 0 and < Small;
        bool isSmall = Enumerable.Range(0, 31).Any(
            octave => IsSmall(law.At((1L << octave) - 1)) || IsSmall(law.At(PlainLaw.Inputs - (1L << octave))));
        var builder = new Builder(law, isSmall ? SmallUnit : 1);
        return Enumerable.Range(0, OctaveGrid.MostBits + 1)
            .Select(bits => builder.On(new OctaveGrid(bits)))
            .FirstOrDefault(fit => fit is not null);
    }

    private sealed class Builder(PlainLaw law, float unit)
    {
        private readonly PieceCheck check = new(law);
        private readonly Dictionary<(OctaveGrid, int Cell), Cubic?> fitted = [];

        public GridFit? On(OctaveGrid grid)
        {
            float[] rows = new float[NarrowTable.RowLength * grid.Cells];

            // From the median outwards, because a grid that is too coarse mostly fails there.
            for (int cell = grid.Cells - 1; cell >= 0; cell--)
            {
                if (((law.IsCostly ? FromCoarser(grid, cell) : null) ?? Fit(grid, cell)) is not { } cubic)
                {
                    return null;
                }

                cubic.Row.CopyTo(rows, NarrowTable.RowLength * cell);
            }

            return new GridFit(grid, new NarrowTable("Cubics", rows), unit);
        }

        /// <summary>A part of a wider cell's cubic, if one meets the bounds. Far out that saves most of the work.</summary>
        private Cubic? FromCoarser(OctaveGrid grid, int cell)
        {
            for (int bits = 0; bits < grid.Bits && !grid.IsMedian(cell); bits++)
            {
                int parts = 1 << (grid.Bits - bits), place = cell / 2;
                if (Fit(new OctaveGrid(bits), place / parts * 2 + cell % 2) is { } wide)
                {
                    return Cubic.Through(t => wide.Unrounded(1 + (place % parts + t - 1) / parts));
                }
            }

            return null;
        }

        private Cubic? Fit(OctaveGrid grid, int cell) =>
            fitted.TryGetValue((grid, cell), out Cubic? known) ? known : fitted[(grid, cell)] = FitAfresh(grid, cell);

        private Cubic? FitAfresh(OctaveGrid grid, int cell)
        {
            // The median's cells have too little mass to need more than one value.
            (long first, long last) = grid.Inputs(cell);
            if (first >= last || grid.IsMedian(cell))
            {
                return Cubic.Through(_ => first > last ? 0 : law.At(0.5 * (first + last)) / unit);
            }

            float Argument(long input) => (float)grid.Argument(OctaveGrid.Tail((uint)input)).Value.Real;
            return Cubic.Through(t => law.Quantile(grid.Level(cell, t)) / unit) is { } cubic
                && check.Holds(first, last, input => unit * cubic.At(Argument(input)))
                    ? cubic
                    : null;
        }
    }
}
