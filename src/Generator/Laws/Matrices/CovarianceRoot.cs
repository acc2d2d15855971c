using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Matrices;

/// <summary>The Cholesky factor L of a valid covariance, from the compiler, the call or a <c>CovarianceFactor</c>.</summary>
/// <param name="Dimension">How many rows it has.</param>
/// <param name="Packed">Its lower triangle, row after row.</param>
internal sealed record CovarianceRoot(Value Dimension, Series Packed)
{
    /// <summary>The most rows of a constant matrix. Past it the table would swamp the compiler.</summary>
    public const int MaxConstantOrder = 1000;

    /// <summary>An entry of the lower triangle: the column must not exceed the row.</summary>
    public Value this[Value row, Value column] => Packed[Quotient(row * (row + 1), 2) + column];

    public static Parameter Parameter(ListKey name) => Laws.Parameter.List(name, null) with
    {
        PreparedType = "CovarianceFactor",
        Condition = "a symmetric, positive semidefinite matrix, row after row",
    };

    /// <summary>The optional list of means that <see cref="AddMeans"/> reads.</summary>
    public static Parameter MeansParameter => Laws.Parameter.List(Key.Means, Domain.Real) with
    {
        IsOptional = true,
        Condition = "a finite number for each component; all 0 if left out",
    };

    /// <summary>Reads, checks and factors a matrix.</summary>
    /// <param name="given">The law's arguments.</param>
    /// <param name="name">The property.</param>
    /// <param name="isResultSize">Whether the result has as many components as the matrix has rows.</param>
    public static CovarianceRoot Read(Arguments given, ListKey name, bool isResultSize = true)
    {
        Value Settled(Value order) => isResultSize ? given.Settle(Name("order", order), name) : Name("order", order);

        if (given.List(name) is not { } matrix)
        {
            Explain("It multiplies normals by the prepared Cholesky factor.");
            return new CovarianceRoot(
                Settled(Call(Intrinsics.PreparedOrder, given.Prepared(name))),
                Series.Over(Name("factor", Call(Intrinsics.PreparedFactor, given.Prepared(name)))));
        }

        if (matrix.Constants is { } constants)
        {
            return Factor(given, name, constants);
        }

        Explain("Each call computes the Cholesky factor; a CovarianceFactor would save that.");
        Value parameter = given.NameAtRunTime(name);
        Value order = Call(Intrinsics.MatrixOrder, matrix.Length, parameter);
        Arguments.RunFirst(order);
        order = Settled(order);
        Series factor = CallInto(Intrinsics.CholeskyFactor, Quotient(order * (order + 1), 2), matrix.Span, parameter);
        Arguments.RunFirst(factor.Named("factor").Span);
        return new CovarianceRoot(order, factor);
    }

    /// <summary>Checks <see cref="MeansParameter"/> now, and returns what adds it to a vector.</summary>
    public static Func<Series, Series> AddMeans(Arguments given, Value dimension)
    {
        if (given.List(Key.Means) is not { } means)
        {
            return vector => vector;
        }

        string expected = dimension.IsConstant ? $"{Numeral(dimension)}, the dimension" : "the dimension";
        given.RequireLength(Key.Means, means.Length, dimension, expected);
        return vector => Series.Generate(means.Length.IsConstant ? means.Length : dimension, i => Plus(means[i], vector[i]));
    }

    /// <summary>As <see cref="AddMeans"/>, for a vector that is first spread by a factor that may be vast.</summary>
    public static Func<Series, Magnitude, Series> SpreadAndAddMeans(Arguments given, Value dimension)
    {
        Func<Series, Series> addMeans = AddMeans(given, dimension);
        return (vector, spread) => given.List(Key.Means) is not { } means || spread.IsOrdinary
            ? addMeans(vector.Map(spread.Scale))
            : Series.Generate(means.Length.IsConstant ? means.Length : dimension, i =>
                Placement.Add(means[i], true, share => spread.Scale(share * vector[i])));
    }

    /// <summary>A normal vector with this covariance.</summary>
    public Series DrawNormal()
    {
        Explain((Dimension <= UnrollLimit).IsTrue
            ? "The product with the factor is unrolled, without its constant zeros."
            : "The product loops over the factor's packed rows.");
        return Times(Series.Generate(Dimension, _ => Normal()).Named("z"));
    }

    /// <summary>L times a finite vector: unrolled without its zeros if it is small, or else a loop over its rows.</summary>
    public Series Times(Series vector) => Series.Generate(Dimension, row => row.IsConstant && Dimension.Integer <= UnrollLimit
        ? Name("x", Fold(row + 1, 0.0, (column, sum) => Plus(sum, Recipe.Times(this[row, column], vector[column]))))
        : Call(Intrinsics.RowTimes, Packed.Span, row, vector.Span)).Named("x");

    /// <summary>The logarithm of L's determinant, for a density. A singular matrix has none.</summary>
    public Value LogDeterminant(Arguments given, ListKey name)
    {
        Value log = Name("logDeterminant", Sum(Dimension, i => Log(this[i, i])));
        given.Require(log > -Infinity, name, $"{name} is singular, so the law has no density", Rules.BadCovariance);
        return log;
    }

    /// <summary>A point less the means.</summary>
    public Series Centred(Series point, Arguments given) => given.List(Key.Means) is { } means
        ? Series.Generate(Dimension, i => point[i] - means[i]).Named("centred")
        : point;

    /// <summary>The square of a centred point's Mahalanobis distance. It is infinite if that overflows.</summary>
    public Value SquaredDistance(Series centred)
    {
        Series scores = (Dimension <= UnrollLimit).IsTrue
            ? SolveUnrolled(centred)
            : CallInto(Intrinsics.CholeskySolve, Dimension, Packed.Span, centred.Span);
        return Name("squaredDistance", Min(Sum(Dimension, i => Square(scores.Named("z")[i])), Infinity));
    }

    /// <summary>The standard deviation of each component.</summary>
    public Series Deviations() =>
        Series.Generate(Dimension, row => Sqrt(Sum(row + 1, column => Square(this[row, column])))).Named("deviation");

    private Series SolveUnrolled(Series vector)
    {
        var solution = new Value[Dimension.Integer];
        for (int row = 0; row < solution.Length; row++)
        {
            Value known = Sum(row, column => Recipe.Times(this[row, column], solution[column.Integer]));
            solution[row] = (vector[row] - known) * (1 / this[row, row]);
        }

        return Series.Of(solution);
    }

    private static CovarianceRoot Factor(Arguments given, ListKey name, double[] matrix)
    {
        int order = (int)Math.Sqrt(matrix.Length);
        if (order > MaxConstantOrder)
        {
            string message = $"{name} has {order} rows, but a constant may have {MaxConstantOrder}; pass a CovarianceFactor";
            throw given.Refusal(Rules.PastLimit, name, message);
        }

        double[] factor = new double[order * (order + 1) / 2];
        if ((Cholesky.ShapeFault(matrix.Length) ?? Cholesky.TryFactor(matrix, factor)) is { } fault)
        {
            throw given.Refusal(Rules.BadCovariance, name, $"{name} is not valid: {fault}");
        }

        Explain("The covariance is constant, so the compiler computed its Cholesky factor.");
        return new CovarianceRoot(order, Series.OfConstants(factor));
    }
}
