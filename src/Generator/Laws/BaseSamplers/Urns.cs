namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>
/// The marked balls among those drawn from an urn, as an integer, without a table. The counts are integers up to the greatest
/// long, and neither Marked nor Draws exceeds Population. Parameters may be constant, per call or per draw.
/// </summary>
internal static class Urns
{
    public static Parameter[] Parameters =>
    [
        new(Key.Population, Domain.Integers(0)),
        new(Key.Marked, Domain.Integers(0)) { Condition = "an integer from 0 to Population" },
        new(Key.Draws, Domain.Integers(0)) { Condition = "an integer from 0 to Population" },
    ];

    /// <summary>Reads and checks <see cref="Parameters"/>.</summary>
    public static (Value Population, Value Marked, Value Draws) Read(Arguments given)
    {
        Value population = given[Key.Population];
        string words =
            population.IsConstant ? $"at most Population, which is {Numeral(population)}" : "at most Population";
        given.Require(given[Key.Marked] <= population, Key.Marked, words);
        given.Require(given[Key.Draws] <= population, Key.Draws, words);
        return (population, given[Key.Marked], given[Key.Draws]);
    }

    public static Interval Support(Value population, Value marked, Value draws) =>
        new(Name("least", Max(draws - (population - marked), 0)), Name("most", Min(marked, draws)));

    public static Variate Hypergeometric(Value population, Value marked, Value draws) => Fisher(population, marked, draws, 1.0);

    /// <summary>Fisher's noncentral law, for finite odds of at least 0.</summary>
    public static Variate Fisher(Value population, Value marked, Value draws, Value odds)
    {
        // The 2×2 table's cells are p, p + a, q and q + b, where p and q are the distances to the two ends of the support.
        Interval support = Support(population, marked, draws);
        Value a = Name("a", Abs(population - marked - draws)), b = Name("b", Abs(marked - draws));
        Value span = Name("span", support.High - support.Low + 1.0), weight = Max(odds, LeastNormal);

        // The mode solves p(p + a) = odds·q(q + b) with p + q = span. The lesser root has the digits that matter.
        Value up = Min(weight, 1.0), down = Min(1 / weight, 1.0), linear = down * a + up * b;
        Value root = Name("root", linear + Sqrt(Square(linear) + 4 * up * down * span * (span + a + b)));
        Value p = Name("p", 2 * up * span * (span + b) / (root + 2 * up * span));
        Value q = Name("q", 2 * down * span * (span + a) / (root + 2 * down * span));
        Value inward = Name("inward", ToInteger(Min(p, q)));
        Value mode = Name("mode", Select(p < q, support.Low + inward, support.High - inward));

        Value below = ToReal(mode - support.Low), above = ToReal(support.High - mode);
        Value tilt = Name("tilt", Log(weight) + Log((above + 0.5) * (above + b + 0.5) / ((below + 0.5) * (below + a + 0.5))));
        Value Cell(Value count, Value change) => LogPoissonMass(Plus(count, change), count + 0.5, change - 0.5);
        Value Cells(Value offset) =>
            Cell(below, offset) + Cell(below + a, offset) + Cell(above, -offset) + Cell(above + b, -offset);
        var law = new Measure(support)
        {
            IsDiscrete = true,
            Peak = new Peak(mode, offset => Cells(offset) - Name("top", Cells(0.0)) + tilt * offset) { IsLogConcave = true },
        };
        return law.DrawnBy(() => LogConcave.Draw(law, 1 / Sqrt(1 / p + 1 / (p + a) + 1 / q + 1 / (q + b))));
    }
}
