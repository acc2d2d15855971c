namespace SamplerGen.Generator.Laws.Natural;

/// <summary>A law's own parameters from <c>Mean</c> and <c>StdDev</c>: the method of moments.</summary>
internal static class ByMoments
{
    private const double EulerGamma = 0.5772156649015329;

    public static NaturalPair LogNormal => Pair(Domain.Positive, Domain.NonNegative, [Key.Mu, Key.Sigma], given =>
    {
        Value sigma = Name("sigma", LogSpread(given));
        given.Derive(Key.Mu, Name("mu", Log(given[Key.Mean]) - 0.5 * sigma * sigma));
        given.Derive(Key.Sigma, sigma);
    });

    public static NaturalPair Gamma => Pair(Domain.Positive, Domain.Positive, [Key.Shape, Key.Scale, Key.Rate], given =>
    {
        Value mean = given[Key.Mean], deviation = given[Key.StdDev];
        Derive(given, Key.Shape, Name("shape", Square(mean / deviation)));
        Derive(given, Key.Scale, Name("scale", deviation * (deviation / mean)));
    });

    public static NaturalPair Weibull => Pair(Domain.Positive, Domain.Positive, [Key.Shape, Key.Scale], given =>
    {
        Value shape = Name("shape", Call(Intrinsics.WeibullShape, LogSpread(given)));
        Value root = Exp(-0.5 * LogGamma(1 + 1 / shape));
        Derive(given, Key.Shape, shape);
        Derive(given, Key.Scale, Name("scale", given[Key.Mean] * root * root));
    });

    /// <summary>A <c>Location</c> may still be given, and is added.</summary>
    public static NaturalPair Gumbel => Pair(Domain.Real, Domain.NonNegative, [Key.Scale], given =>
    {
        Value scale = Name("scale", Sqrt(6.0) / Pi * given[Key.StdDev]);
        Value location = Name("mode", Plus(given[Key.Location], given[Key.Mean] - EulerGamma * scale));
        given.Require(Domain.Real.Contains(location), Key.Mean, "small enough in size for the mode to be finite");
        given.Derive(Key.Scale, scale);
        given.Derive(Key.Location, location);
    });

    /// <summary>The moments are those of the law on [0, Scale].</summary>
    public static NaturalPair Beta => Pair(Domain.Positive, Domain.Positive, [Key.Alpha, Key.Beta], given =>
    {
        Value mean = given[Key.Mean], deviation = given[Key.StdDev], width = given[Key.Scale], rest = width - mean;
        string top = given.Has(Key.Scale) ? "Scale" : "1";
        given.Require(mean < width, Key.Mean, given.Has(Key.Scale) ? Than("less", top, width) : "less than 1");

        Value size = Name("size", mean / deviation * (rest / deviation) - 1);
        given.Require(size > 0, Key.StdDev, Than("less", $"sqrt(Mean·({top} - Mean))", Sqrt(mean) * Sqrt(rest)));
        Derive(given, Key.Alpha, Name("alpha", mean / width * size));
        Derive(given, Key.Beta, Name("beta", rest / width * size));
    });

    public static NaturalPair NegativeBinomial => Pair(Domain.Positive, Domain.Positive, [Key.Successes, Key.P], given =>
    {
        Value mean = given[Key.Mean], deviation = given[Key.StdDev], p = Name("p", mean / deviation / deviation);
        given.Require(p < 1, Key.StdDev, Than("greater", "a Poisson law's, sqrt(Mean)", Sqrt(mean)));
        Derive(given, Key.P, p);

        // Near Poisson's law the rounding of p is much of 1 - p. Taking it from the rounded p keeps both moments.
        Derive(given, Key.Successes, Name("successes", mean * p / (1 - p)));
    });

    private static NaturalPair Pair(Domain mean, Domain deviation, Key[] replaced, Action<Arguments> derive) =>
        new(new(Key.Mean, mean), new(Key.StdDev, deviation), replaced, derive);

    private static void Derive(Arguments given, NumberKey key, Value value) =>
        given.DerivePositive(key, value, Key.Mean, Key.StdDev);

    private static string Than(string comparison, string name, Value limit) =>
        $"{comparison} than {name}" + (limit.IsConstant ? $", which is {Numeral(limit)}" : "");

    /// <summary>sqrt(ln(1 + (StdDev/Mean)²)), also where the square or the ratio would leave the doubles.</summary>
    private static Value LogSpread(Arguments given)
    {
        Value ratio = Name("variation", given[Key.StdDev] / given[Key.Mean]);
        return Choose(
            ratio < Vast,
            () => Select(ratio < Tiny, ratio, Sqrt(Log1p(ratio * ratio))),
            () => Sqrt(2 * (Log(given[Key.StdDev]) - Log(given[Key.Mean]))));
    }
}
