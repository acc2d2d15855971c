using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>The laws that are given by their least, likeliest and greatest values.</summary>
internal static class ThreePoints
{
    public static Parameter[] Parameters =>
    [
        new(Key.Min, Domain.Real),
        new(Key.Mode, Domain.Real) { Condition = "from Min to Max" },
        new(Key.Max, Domain.Real) { Condition = "a finite number of at least Min" },
    ];

    /// <summary>Checks <see cref="Parameters"/>, and stretches a law on [0, 1] over their range.</summary>
    /// <param name="given">The declaration.</param>
    /// <param name="describe">The law, from the shares of the range that lie below and above the mode.</param>
    public static Variate Read(Arguments given, Func<Tails, Variate> describe)
    {
        Value low = given[Key.Min], mode = given[Key.Mode], high = given[Key.Max];
        given.Require(low <= high, Key.Max, low.IsConstant ? $"at least Min, which is {Numeral(low)}" : "at least Min");
        given.Require((low <= mode) & (mode <= high), Key.Mode, "from Min to Max");

        (Value unit, Value half, Value start, Value width, Tails shares) = Measured(given);
        Variate standard = describe(shares);

        Value Forward(Value x) => Min(unit * Plus(start, width * x), high);
        var stretch = new Monotone(Forward, x => (half * x - start) / width, _ => Log(half / width));
        return standard.Through(stretch, new Interval(low, high)).WithPeak(
            standard.Measure.Peak is { } peak && Peaks.AreWithin(LeastNormal, double.MaxValue, high - low)
                ? peak with { Mode = mode, LogAt = offset => peak.LogAt(offset / width) }
                : null);
    }

    /// <summary>As <see cref="Read"/>, for the functions of the law.</summary>
    public static Measure Functions(Arguments given, Func<Tails, UnitFunctions> describe) =>
        describe(Measured(given).Shares).Between(given[Key.Min], given[Key.Max]);

    private static (Value Unit, Value Half, Value Start, Value Width, Tails Shares) Measured(Arguments given)
    {
        // Halves are finite where the width itself overflows.
        Value low = given[Key.Min], mode = given[Key.Mode], high = given[Key.Max], isWide = high - low > double.MaxValue;
        Value unit = Name("unit", Select(isWide, 2.0, 1.0)), half = Select(isWide, 0.5, 1.0);
        Value start = half * low, width = Name("width", half * high - start);
        Value Share(Value part) => Select(width > 0, part / width, 0.5);
        return (unit, half, start, width, new Tails(Share(half * mode - start), Share(half * high - half * mode)));
    }
}
