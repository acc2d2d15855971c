using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Tabulation;
using SamplerGen.Generator.Laws.Truncation;

namespace SamplerGen.Generator.Laws.Discrete;

internal sealed class DiceLaw : Law
{
    public override LawPage Page => new(
        "The total of a roll in dice notation: NdM, d% and dF; kh, kl, dh and dl to keep or drop; r and ro to reroll; ! to "
            + "explode; and sums, differences and whole multiples.",
        "Notation = \"4d6kh3+1\"",
        "The compiler works out the chance of every total, and a roll is one look-up in their alias table.",
        "Walker (1977), An efficient method for generating discrete random variables with general distributions")
    {
        Formula = ["p(k) = the share of all the ways for the dice to fall that total k"],
        Limits = "At most 1,000 dice of 10,000 sides, whose totals span at most 16,384 values. A die stops exploding once its "
            + "run of top faces is rarer than 2^-64. A chance below 1e-308 underflows.",
    };

    public override Parameter[] Parameters =>
        [new(Key.Notation, null) { Condition = "dice notation; for text that comes at run time, call Dice.Parse" }];

    public override SamplerMethod[] Methods => [SamplerMethod.Alias];

    public override Outcome Describe(Arguments given)
    {
        DiceOdds odds = DiceParser.Parse(given.Text(Key.Notation), out DiceFault? fault)?.Odds() ?? throw given.Refusal(
            fault!.IsPastLimit ? Rules.PastLimit : Rules.BadNotation,
            Site.Setting(Key.Notation.Name) with { Character = fault.Index },
            $"Notation is not valid at position {fault.Index}: {fault.Reason}");

        RangeMethod Within(Interval range)
        {
            (long first, double[] weights) =
                AreConstant(range.Low, range.High) ? odds.Likely(range.Low.Real, range.High.Real) : (0, []);
            return new RangeMethod(weights.Length > 0, () => Roll(first, odds.Stride, weights));
        }

        var support = new Interval(odds.Least, odds.Greatest);
        return Functions(odds, support).DrawnBy(() => Within(support).Draw()) with { Within = Within };
    }

    private static Value Roll(long first, long stride, double[] weights)
    {
        if (weights.Length == 1)
        {
            return first;
        }

        Explain($"The compiler worked out the odds, so it draws from an alias table of {weights.Length} totals.");
        return PeakTables.AliasIndex(weights) * stride + first;
    }

    private static Measure Functions(DiceOdds odds, Interval support)
    {
        static PerGraph<Series> Listed(IEnumerable<double> entries) => new(() => Series.OfConstants(entries));
        PerGraph<Series> chances = Listed(odds.Chances), logChances = Listed(odds.Chances.Select(Maths.Log));
        PerGraph<Series> atMost = Listed(odds.AtMost), above = Listed(odds.Above);
        var keys = new PerGraph<Series>(() =>
            Series.Of([.. odds.AtMost.Zip(odds.Above, (lower, upper) => Steps.KeyOf(new Tails(lower, upper)))]));

        // The index is safe at any point, because a look-up may be made before its branch is taken.
        Value Index(Value k) =>
            Name("index", ToInteger(Clamp((ToReal(k) - odds.Least) / (double)odds.Stride, 0.0, odds.Count - 1.0)));
        Value Total(Value index) => index * odds.Stride + odds.Least;
        Value IsListed(Value k) => odds.Stride == 1 ? true : Equal(Total(Index(k)), k);

        return new Measure(support)
        {
            IsDiscrete = true,
            HasGaps = odds.Stride > 1 || odds.Chances.Contains(0),
            Density = k => Select(IsListed(k), chances.Value[Index(k)], 0.0),
            LogDensity = k => Select(IsListed(k), logChances.Value[Index(k)], -Infinity),
            Cdf = k => new Tails(atMost.Value[Index(k)], above.Value[Index(k)]),
            Quantile = p => Total(Steps.FirstReaching(keys.Value, p)),
        };
    }
}
