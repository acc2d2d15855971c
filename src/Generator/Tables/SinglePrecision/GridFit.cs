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
        var check = new PieceCheck(law);
        return Enumerable.Range(0, OctaveGrid.MostBits + 1)
            .Select(bits => On(new OctaveGrid(bits), law, check, isSmall ? SmallUnit : 1))
            .FirstOrDefault(fit => fit is not null);
    }

    private static GridFit? On(OctaveGrid grid, PlainLaw law, PieceCheck check, float unit)
    {
        float[] rows = new float[NarrowTable.RowLength * grid.Cells];

        // From the median outwards, because a grid that is too coarse mostly fails there.
        for (int cell = grid.Cells - 1; cell >= 0; cell--)
        {
            (long first, long last) = grid.Inputs(cell);
            if (first > last)
            {
                continue;
            }

            // The median's two cells have too little mass to need more than one value.
            bool isPoint = first == last || cell >= grid.Cells - 2;
            double Quantile(double t) => (isPoint ? law.At(0.5 * (first + last)) : law.Quantile(grid.Level(cell, t))) / unit;
            float Argument(long input) => (float)grid.Argument(OctaveGrid.Tail((uint)input)).Value.Real;
            if (Cubic.Through(Quantile) is not { } cubic
                || !(isPoint || check.Holds(first, last, input => unit * cubic.At(Argument(input)))))
            {
                return null;
            }

            cubic.Row.CopyTo(rows, NarrowTable.RowLength * cell);
        }

        return new GridFit(grid, new NarrowTable("Cubics", rows), unit);
    }
}
