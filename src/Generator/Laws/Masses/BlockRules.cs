namespace SamplerGen.Generator.Laws.Masses;

/// <summary>
/// Gauss's rules for the sum of a smooth function over 2^level consecutive integers. Their nodes are the zeros of Gram's
/// polynomials, and tend to Legendre's as the block grows.
/// </summary>
internal static class BlockRules
{
    /// <summary>A shorter block is quicker to add term by term.</summary>
    public const int LeastLevel = 7;

    /// <summary>From here on the rules differ by less than rounding.</summary>
    private const int GreatestLevel = 28;

    private const int Order = 12, Pairs = Order / 2, NewtonSteps = 8;

    /// <summary>For each level, the positive nodes as shares of the block, each followed by its weight.</summary>
    private static readonly double[] Rules =
        [.. Enumerable.Range(LeastLevel, GreatestLevel - LeastLevel + 1).SelectMany(RuleAt)];

    /// <summary>The mean of a function over a block. It is given distances from the middle, as shares of the block.</summary>
    public static Value Mean(Value level, Func<Value, Value> function)
    {
        Series rules = Series.OfConstants(Rules);
        Value first = Name("rule", (ToInteger(Clamp(level, LeastLevel, GreatestLevel)) - LeastLevel) * Order);
        return While(Order, (0, 0.0), (_, _) => true, (i, sum) =>
        {
            Value pair = first + 2 * Quotient(i, 2), node = Select(Equal(i & 1, 0), rules[pair], -rules[pair]);
            return (i + 1, sum + rules[pair + 1] * function(Name("node", node)));
        }).Item2;
    }

    /// <summary>The same over an interval of reals, which is Legendre's rule.</summary>
    public static Value MeanOverInterval(Func<Value, Value> function) => Mean(GreatestLevel, function);

    private static IEnumerable<double> RuleAt(int level)
    {
        for (int i = 0; i < Pairs; i++)
        {
            double node = Maths.CosPi((i + 0.75) / (Order + 0.5));
            for (int step = 0; step < NewtonSteps; step++)
            {
                node -= Evaluate(node, 1L << level).Step;
            }

            yield return 0.5 * node;
            yield return Evaluate(node, 1L << level).Weight;
        }
    }

    /// <summary>Newton's step to a zero, and Christoffel's weight, by the recurrence of the orthonormal polynomials.</summary>
    private static (double Step, double Weight) Evaluate(double x, double length)
    {
        double value = 1, earlier = 0, slope = 0, earlierSlope = 0, link = 0, squares = 0;
        for (int n = 1; n <= Order; n++)
        {
            double next = n * Maths.Sqrt((1 - n / length * (n / length)) / (4 * n * n - 1));
            squares += value * value;
            (slope, earlierSlope) = ((value + x * slope - link * earlierSlope) / next, slope);
            (value, earlier, link) = ((x * value - link * earlier) / next, value, next);
        }

        return (value / slope, 1 / squares);
    }
}
