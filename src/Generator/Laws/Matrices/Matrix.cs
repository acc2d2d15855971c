namespace SamplerGen.Generator.Laws.Matrices;

/// <summary>A series that is read as a matrix, row after row.</summary>
internal sealed record Matrix(Series Entries, Value Columns)
{
    /// <summary>The bound on a variance and on the degrees of freedom that keeps sums of products finite.</summary>
    public const double GreatestScale = 1e100;

    public const string Limits = "Variances may be at most 1e100. A draw takes time in n³, and is unrolled up to 16 entries.";

    public Value this[Value row, Value column] => Entries[row * Columns + column];

    public static Matrix Generate(Value rows, Value columns, Func<Value, Value, Value> entry) => new(
        Series.Generate(rows * columns, index =>
        {
            Value row = Name("row", Quotient(index, columns));
            return entry(row, Name("column", index - row * columns));
        }),
        columns);

    /// <summary>The sum of the products of finite factors, from one index to another, both included.</summary>
    public static Value SumOfProducts(Value first, Value last, Func<Value, Value> left, Func<Value, Value> right) =>
        Sum(last - first + 1, step => Times(left(first + step), right(first + step)));

    /// <summary>Reads a covariance that scales the rows or the columns of a random matrix.</summary>
    public static CovarianceRoot ReadScale(Arguments given, ListKey name)
    {
        CovarianceRoot root = CovarianceRoot.Read(given, name, isResultSize: false);
        Value greatest = Name("greatestVariance", Square(root.Deviations().Max()));

        // The slack is for the roundings on the way through the factor.
        Value isModerate = greatest <= 1.000001 * GreatestScale;
        given.Require(isModerate, name, $"The greatest variance in {name}", greatest, "at most 1e100", Rules.OutOfRange);
        return root;
    }
}
