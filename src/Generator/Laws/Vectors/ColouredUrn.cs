using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Vectors;

/// <summary>An urn with balls of any number of colours, and how many are to be taken from it.</summary>
/// <param name="Colours">How many colours there are.</param>
/// <param name="Balls">For each colour, how many of its balls can be taken, as whole reals.</param>
/// <param name="Draws">How many are taken, as an integer.</param>
internal sealed record ColouredUrn(Value Colours, Series Balls, Value Draws)
{
    public static Parameter CountsParameter => Parameter.List(Key.Counts, Domain.Integers(0, int.MaxValue));

    /// <summary>The parameters of an urn whose colours have weights.</summary>
    public static Parameter[] WeightedParameters =>
        [CountsParameter, WeightList.Parameter, DrawsParameter("the number of balls whose weight is not 0")];

    public static Parameter DrawsParameter(string most) =>
        new(Key.Draws, Domain.Integers(0)) { Condition = $"an integer from 0 to {most}" };

    /// <summary>Reads and checks the urn. A ball whose weight is 0 is left out of it.</summary>
    public static ColouredUrn Read(Arguments given, WeightList? weights = null)
    {
        Series counts = given.List(Key.Counts)!;
        Value colours = counts.Length;
        if (weights is not null)
        {
            given.RequireLength(Key.Weights, weights.Count, colours, Dimensions.OneForEach(colours));
            colours = weights.Count.IsConstant ? weights.Count : colours;
        }

        colours = given.Settle(colours, Key.Counts);
        Series balls = Series.Generate(colours, i => weights is null ? counts[i] : Select(weights.Values[i] > 0, counts[i], 0.0));
        Value total = balls.Named("balls").Sum();
        string words = "at most the number of balls" + (weights is null ? "" : " whose weight is not 0")
            + (total.IsConstant ? $", which is {Numeral(total)}" : "");
        given.Require(given[Key.Draws] <= total, Key.Draws, words);
        return new ColouredUrn(colours, balls, given[Key.Draws]);
    }

    /// <summary>The law of the balls taken of each colour.</summary>
    public RandomVector Taken(Func<Series> draw) =>
        new(Colours, draw, new Interval(0, Min(Draws, int.MaxValue))) { IsWhole = true };
}
