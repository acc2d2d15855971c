namespace SamplerGen.Generator.Laws.Vectors;

/// <summary>The <c>Dimension</c> parameter.</summary>
internal static class Dimensions
{
    /// <summary>The most components that it may ask for.</summary>
    public const int Greatest = 1 << 20;

    /// <summary>A dimension that is 2 if it is left out.</summary>
    public static Parameter PairByDefault => new(Key.Dimension, Domain.Integers(1, Greatest), 2);

    /// <summary>A dimension that the result type may supply.</summary>
    public static Parameter Implied => new(Key.Dimension, Domain.Integers(1, Greatest))
    {
        IsOptional = true,
        Condition = $"an integer from 1 to {Greatest}; it may be left out if the result is a tuple or a struct",
    };

    /// <summary>The <c>Points</c> of a shape, which may come as a span of vectors.</summary>
    public static Parameter Vertices(string condition) =>
        Parameter.List(Key.Points, Domain.Real) with { Condition = condition, ListsVectors = true };

    /// <summary>Reads <see cref="Implied"/>, which the type of the <see cref="Vertices"/> may supply too.</summary>
    public static Value OfVertices(Arguments given) => MatchVertices(
        given,
        !given.Has(Key.Dimension) && given.ImpliedDimension is null && given.WidthOf(Key.Points) is { } width
            ? width
            : ReadOrImply(given));

    /// <summary>Demands that <see cref="Vertices"/> that come as vectors have this dimension.</summary>
    public static Value MatchVertices(Arguments given, Value dimension)
    {
        if (given.WidthOf(Key.Points) is not { } width)
        {
            return dimension;
        }

        string words = $"{width}, as that of the vectors in Points is";
        given.Require(Equal(dimension, width), Key.Points, "The dimension", dimension, words, Rules.WrongDimension);
        return width;
    }

    /// <summary>Reads <see cref="PairByDefault"/>.</summary>
    public static Value Read(Arguments given) => given.Settle(given[Key.Dimension], Key.Dimension);

    /// <summary>Reads <see cref="Implied"/>.</summary>
    public static Value ReadOrImply(Arguments given) =>
        given.Has(Key.Dimension) ? Read(given) : given.ImpliedDimension ?? throw given.Refusal(
            Rules.MissingParameter, Key.Dimension, $"{given.Law.Name} needs Dimension, unless the result is a tuple or a struct");

    /// <summary>The words for the length of a list that goes with a vector.</summary>
    public static string OneForEach(Value dimension) =>
        dimension.IsConstant ? $"{Numeral(dimension)}, one for each component" : "the number of components";
}
