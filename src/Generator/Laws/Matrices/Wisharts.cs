using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Matrices;

/// <summary>Wishart's law and its inverse are both L·T·Tᵀ·Lᵀ, for a random lower triangle T (Bartlett, 1933).</summary>
/// <param name="Root">The factor L of the scale matrix.</param>
/// <param name="Degrees">The degrees of freedom.</param>
internal sealed record Wisharts(CovarianceRoot Root, Value Degrees)
{
    public static Parameter[] Parameters =>
    [
        CovarianceRoot.Parameter(Key.Covariance),
        new(Key.DegreesOfFreedom, Domain.OpenClosed(0, Matrix.GreatestScale))
        {
            Condition = "greater than the number of rows less 1, and at most 1e100",
        },
    ];

    public Value Order => Root.Dimension;

    public static Wisharts Read(Arguments given)
    {
        CovarianceRoot root = Matrix.ReadScale(given, Key.Covariance);
        Value entries = given.Settle(root.Dimension * root.Dimension, Key.Covariance);
        Value order = entries.IsConstant ? ToInteger(Sqrt(entries)) : root.Dimension;
        string least = order.IsConstant ? $"{Numeral(order - 1)}, which is " : "";
        given.Require(
            given[Key.DegreesOfFreedom] > order - 1, Key.DegreesOfFreedom, $"greater than {least}the number of rows less 1");
        return new Wisharts(root with { Dimension = order }, given[Key.DegreesOfFreedom]);
    }

    /// <summary>The gamma shape of a chi-squared variate that has lost that many degrees of freedom.</summary>
    public Value Shape(Value lost) => 0.5 * (Degrees - lost);

    public Value DrawChi(Value lost, Arguments given) => Sqrt(2 * Gammas.Quickest(Shape(lost), given).Draw());

    /// <summary>A lower triangle with that diagonal, and normals below it.</summary>
    public Matrix DrawTriangle(Func<Value, Value> diagonalEntry)
    {
        Series diagonal = Series.Generate(Order, diagonalEntry).Named("chi");
        return Matrix.Generate(Order, Order, (i, j) => Choose(j < i, Normal, () => Select(j > i, 0.0, diagonal[i])));
    }

    /// <summary>L times a lower triangle.</summary>
    public Matrix Scale(Matrix triangle) =>
        Matrix.Generate(Order, Order, (i, j) => Matrix.SumOfProducts(j, i, k => Root[i, k], k => triangle[k, j]));

    /// <summary>A symmetric matrix, from its entries on and above the diagonal.</summary>
    public Series Symmetric(Func<Value, Value, Value> entry) =>
        Matrix.Generate(Order, Order, (i, j) => entry(Min(i, j), Max(i, j))).Entries;
}
