using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Masses;

/// <summary>The functions of the hypergeometric laws. A mass is that of four Poisson counts, given their margins.</summary>
internal sealed class UrnMasses
{
    private readonly Measure known;
    private readonly Value population, marked, draws, mode;

    /// <summary>The 2×2 table at the mode. The first two cells grow with the count, and the others shrink.</summary>
    private readonly Value[] cells;

    /// <summary>For a law from <see cref="BaseSamplers.Urns"/>, which knows its mode.</summary>
    public UrnMasses(Measure known, Arguments given)
    {
        (this.known, population, marked, draws) = (known, given[Key.Population], given[Key.Marked], given[Key.Draws]);
        mode = known.Peak!.Mode;
        cells = Array.ConvertAll([mode, population - marked - (draws - mode), marked - mode, draws - mode], ToReal);
    }

    public Measure Central()
    {
        Value whole = Max(ToReal(population), 1.0), plain = population - marked, left = population - draws;
        Value Mean(Value row, Value column) => ToReal(row) * column / whole;

        Value excess = Name("excess", RoundingErrors.DifferenceOfProducts(cells[0], cells[1], cells[2], cells[3]) / whole);
        Value[] means = [Mean(marked, draws), Mean(plain, left), Mean(marked, left), Mean(plain, draws)];
        Value LogTotal() => LogMasses.AtMean(marked) + LogMasses.AtMean(plain) + LogMasses.AtMean(draws)
            + LogMasses.AtMean(left) - LogMasses.AtMean(population);

        MassSeries series = SeriesOf(1.0, offset => LogCells(offset, means, excess, -excess));
        return Listing.Around(mode, series.Normalised(known, LogTotal));
    }

    public Measure Fisher(Value odds)
    {
        // Any means serve, if a tilt makes up for their odds. It is multiplied by large offsets, so it must not cancel.
        Value[] means = Array.ConvertAll(cells, cell => cell + 0.5);
        Value weight = Max(odds, LeastNormal), rising = means[0] * means[1], falling = means[2] * means[3];
        Value gap = (RoundingErrors.DifferenceOfProducts(weight, falling, means[0], means[1])
            + weight * RoundingErrors.OfProduct(means[2], means[3])) / rising;
        Value tilt = Name("tilt", Select(Abs(gap) < 0.5, Log1p(gap), Log(weight) + Log(falling / rising)));
        MassSeries series = SeriesOf(weight, offset => LogCells(offset, means, -0.5, -0.5) + tilt * offset);
        return Listing.Around(mode, series.Normalised(known, series.LogTotal).CertainIf(Equal(odds, 0), known.Support.Low));
    }

    private Value LogCells(Value offset, Value[] means, Value risingExcess, Value fallingExcess) =>
        LogPoissonMass(cells[0] + offset, means[0], risingExcess + offset)
        + LogPoissonMass(cells[1] + offset, means[1], risingExcess + offset)
        + LogPoissonMass(cells[2] - offset, means[2], fallingExcess - offset)
        + LogPoissonMass(cells[3] - offset, means[3], fallingExcess - offset);

    private MassSeries SeriesOf(Value odds, Func<Value, Value> logAt)
    {
        Value WidthAt(Value at) =>
            1 / Sqrt(1 / (cells[0] + at) + 1 / (cells[1] + at) + 1 / (cells[2] - at) + 1 / (cells[3] - at));

        // Vast odds divide the loss, so that neither product overflows.
        return new MassSeries(mode, known.Support, (at, shift) => logAt(Plus(at, shift)), WidthAt)
        {
            RatioAt = at => (
                Min(odds, 1.0) * (cells[2] - at) * (cells[3] - at),
                Min(1 / odds, 1.0) * (cells[0] + 1 + at) * (cells[1] + 1 + at)),
        };
    }
}
