using SamplerGen.Generator.Laws.Vectors;

namespace SamplerGen.Generator.Laws.Matrices;

/// <summary>The hidden standard normals of an elliptical copula.</summary>
/// <param name="Dimension">How many there are.</param>
/// <param name="DrawNormal">Draws them, correlated.</param>
internal sealed record Correlation(Value Dimension, Func<Series> DrawNormal)
{
    /// <summary>How far rounding may take a correlation past its limit.</summary>
    private const double DoubleSlack = 1e-15;

    public static Parameter[] Parameters =>
    [
        CovarianceRoot.Parameter(Key.Covariance),
        new(Key.Correlation, Domain.Closed(-1, 1)) { InPlaceOf = Key.Covariance, Condition = "from -1/(Dimension - 1) to 1" },
        Dimensions.PairByDefault,
    ];

    /// <summary>The rank correlation, which fixes the hidden one only where the copula is Gaussian.</summary>
    public static Parameter SpearmanParameter => new(Key.Spearman, Domain.Closed(-1, 1)) { InPlaceOf = Key.Covariance };

    public static Correlation Read(Arguments given) => given.Has(Key.Covariance) ? FromCovariance(given) : Equal(given);

    private static Correlation FromCovariance(Arguments given)
    {
        if (given.Has(Key.Dimension))
        {
            throw given.Refusal(
                Rules.ConflictingParameters, Key.Dimension, $"{given.Law.Name} takes Covariance or Dimension, but not both");
        }

        CovarianceRoot root = CovarianceRoot.Read(given, Key.Covariance);
        Series deviations = root.Deviations();
        Value least = Name("leastDeviation", deviations.Min());
        given.Require(
            least > 0, Key.Covariance, "The least variance in Covariance", least, "greater than 0", Rules.BadCovariance);
        return new Correlation(root.Dimension, () =>
        {
            Series x = root.DrawNormal();
            return Series.Generate(root.Dimension, i => 1 / deviations[i] * x[i]);
        });
    }

    /// <summary>Equal correlations need no factor: the matrix has one eigenvalue along the diagonal, and one across it.</summary>
    private static Correlation Equal(Arguments given)
    {
        NumberKey name = given.Has(Key.Spearman) ? Key.Spearman : Key.Correlation;
        Value n = Dimensions.Read(given), rho = Name("rho", name == Key.Spearman ? FromSpearman(given[name]) : given[name]);
        Value along = Name("along", 1 + (n - 1) * rho);

        // The slack admits the least correlation, however the user rounded that.
        double slack = given.AreSingles(name) ? 2 * Cholesky.SingleEpsilon : DoubleSlack;
        string least = (n > 1).IsTrue ? $", which is {Numeral(-1.0 / (n - 1))}" : "";
        given.Require(along >= -slack, name, $"such that the correlation is at least -1/(Dimension - 1){least}");
        return new Correlation(n, () =>
        {
            Explain("Every pair has one correlation, so each normal is a share of its own and a share of their sum.");
            Value own = Name("own", Sqrt(1 - rho)), shared = Name("shared", (Sqrt(Max(along, 0.0)) - own) / n);
            Series z = Series.Generate(n, _ => Normal()).Named("z");
            Value common = Name("common", Times(shared, z.Sum()));
            return z.Map(each => Plus(Times(own, each), common));
        });
    }

    private static Value FromSpearman(Value spearman) =>
        Select(Abs(spearman) < 1, Clamp(2 * SinPi(spearman / 6), -1.0, 1.0), spearman);
}
