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
