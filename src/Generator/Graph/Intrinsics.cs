using Real1 = SamplerGen.Generator.Graph.Intrinsic<System.Func<double, double>>;
using Real2 = SamplerGen.Generator.Graph.Intrinsic<System.Func<double, double, double>>;
using Real3 = SamplerGen.Generator.Graph.Intrinsic<System.Func<double, double, double, double>>;
using Real4 = SamplerGen.Generator.Graph.Intrinsic<System.Func<double, double, double, double, double>>;

namespace SamplerGen.Generator.Graph;

/// <summary>The catalogue of the runtime's functions: everything that a graph can call.</summary>
internal static class Intrinsics
{
    // Functions of reals, lane by lane.
    public static readonly Real1 Abs = Folded(Maths.Abs, Form.Instruction);
    public static readonly Real1 Floor = Folded(Maths.Floor, Form.Instruction);
    public static readonly Real2 Min = Folded(Maths.Min, Form.Instruction);
    public static readonly Real2 Max = Folded(Maths.Max, Form.Instruction);
    public static readonly Real1 Sqrt = Folded(Maths.Sqrt, Form.CallFree);
    public static readonly Real1 Exp = Folded(Maths.Exp, Form.CallFree);
    public static readonly Real1 Log = Folded(Maths.Log, Form.CallFree);
    public static readonly Real1 Log1p = Folded(Maths.Log1p, Form.CallFree);
    public static readonly Real1 Log1pMinus = Folded(Maths.Log1pMinus, Form.CallFree);
    public static readonly Real1 SinPi = Folded(Maths.SinPi, Form.CallFree);
    public static readonly Real1 CosPi = Folded(Maths.CosPi, Form.CallFree);
    public static readonly Real1 Expm1 = Folded(Maths.Expm1, Form.Lanewise);
    public static readonly Real1 TanPi = Folded(Maths.TanPi, Form.Lanewise);
    public static readonly Real1 Atan = Folded(Maths.Atan, Form.Lanewise);
    public static readonly Real1 NormalCdf = Folded(Maths.NormalCdf, Form.Lanewise);
    public static readonly Real1 NormalQuantile = Folded(Maths.NormalQuantile, Form.Lanewise);
    public static readonly Real2 Pow = Folded(Maths.Pow, Form.Lanewise);
    public static readonly Real2 Hypot = Folded(Maths.Hypot, Form.Lanewise);
    public static readonly Real2 WholeSum = Folded(Maths.WholeSum, Form.Lanewise);
    public static readonly Real3 LogPoissonMass = Folded(Maths.LogPoissonMass, Form.Lanewise);
    public static readonly Real4 CountQuantile = new(Home.Maths, nameof(Maths.CountQuantile), Maths.CountQuantile)
    {
        IsLanewise = true,
        Loops = true,
        Evaluate = x => Maths.CountQuantile(x[0].Real, x[1].Real, x[2].Real, x[3].Real),
    };

    /// <summary>The same bits as <see cref="SingleAtMost"/>, which released schedules have as scalar work.</summary>
    public static readonly Real1 SingleAtMostInLanes = Folded(Maths.SingleAtMost, Form.Lanewise, name: nameof(SingleAtMost));

    // Functions of reals, one at a time.
    public static readonly Real1 NextUp = Folded(Maths.NextUp, Form.Scalar);
    public static readonly Real1 NextDown = Folded(Maths.NextDown, Form.Scalar);
    public static readonly Real1 SingleAtMost = Folded(Maths.SingleAtMost, Form.Scalar);
    public static readonly Real1 HalfAtMost = Folded(Maths.HalfAtMost, Form.Scalar);
    public static readonly Real1 LogGamma = Folded(Maths.LogGamma, Form.Scalar);
    public static readonly Real1 LogNormalCdf = Folded(Maths.LogNormalCdf, Form.Scalar);
    public static readonly Real2 LogGammaRatio = Folded(Maths.LogGammaRatio, Form.Scalar);
    public static readonly Real2 LogBeta = Folded(Maths.LogBeta, Form.Scalar);
    public static readonly Real2 GammaBelow = Folded(Maths.GammaBelow, Form.Scalar);
    public static readonly Real2 GammaAbove = Folded(Maths.GammaAbove, Form.Scalar);
    public static readonly Real3 GammaQuantile = Folded(Maths.GammaQuantile, Form.Scalar);
    public static readonly Real4 BetaBelow = Folded(Maths.BetaBelow, Form.Scalar);
    public static readonly Real4 BetaQuantile = Folded(Maths.BetaQuantile, Form.Scalar);
    public static readonly Real4 PowerSum = Folded(Maths.PowerSum, Form.Scalar);
    public static readonly Real2 Split = Folded(Bracket.Split, Form.Scalar, Home.Bracket);
    public static readonly Real3 SplitWhole = Folded(Bracket.SplitWhole, Form.Scalar, Home.Bracket);
    public static readonly Real4 BinomialRatio = Folded(Search.BinomialRatio, Form.Scalar, Home.Search);
    public static readonly Real1 GammaShape = Folded(FittedShapes.GammaShape, Form.Scalar, Home.FittedShapes);
    public static readonly Real1 WeibullShape = Folded(FittedShapes.WeibullShape, Form.Scalar, Home.FittedShapes);

    // Functions of laws that have no closed form.
    public static readonly Real4 BeckmannLogDensity = Folded(Integrals.BeckmannLogDensity, Form.Quadrature, Home.Integrals);
    public static readonly Real4 BeckmannLogOdds = Folded(Integrals.BeckmannLogOdds, Form.Quadrature, Home.Integrals);
    public static readonly Real4 GeneralGeometricStableLogDensity =
        Folded(Integrals.GeneralGeometricStableLogDensity, Form.Quadrature, Home.Integrals);
    public static readonly Real4 GeneralGeometricStableLogOdds =
        Folded(Integrals.GeneralGeometricStableLogOdds, Form.Quadrature, Home.Integrals);
    public static readonly Real3 GeometricStableLogDensity =
        Folded(Integrals.GeometricStableLogDensity, Form.Quadrature, Home.Integrals);
    public static readonly Real3 GeometricStableLogOdds =
        Folded(Integrals.GeometricStableLogOdds, Form.Quadrature, Home.Integrals);
    public static readonly Real2 IrwinHallLogDensity = Folded(Integrals.IrwinHallLogDensity, Form.Scalar, Home.Integrals);
    public static readonly Real2 IrwinHallLogOdds = Folded(Integrals.IrwinHallLogOdds, Form.Scalar, Home.Integrals);
    public static readonly Real3 JacobiLogDensity = Folded(Integrals.JacobiLogDensity, Form.Quadrature, Home.Integrals);
    public static readonly Real3 JacobiLogOdds = Folded(Integrals.JacobiLogOdds, Form.Quadrature, Home.Integrals);
    public static readonly Real4 LogGammaDifferenceLogDensity =
        Folded(Integrals.LogGammaDifferenceLogDensity, Form.Quadrature, Home.Integrals);
    public static readonly Real4 LogGammaDifferenceLogOdds =
        Folded(Integrals.LogGammaDifferenceLogOdds, Form.Quadrature, Home.Integrals);
    public static readonly Real4 NoncentralGammaLogDensity =
        Folded(Integrals.NoncentralGammaLogDensity, Form.Scalar, Home.Integrals);
    public static readonly Real4 NoncentralGammaLogOdds =
        Folded(Integrals.NoncentralGammaLogOdds, Form.Scalar, Home.Integrals);
    public static readonly Real4 NoncentralRatioLogDensity =
        Folded(Integrals.NoncentralRatioLogDensity, Form.Scalar, Home.Integrals);
    public static readonly Real4 NoncentralRatioLogOdds =
        Folded(Integrals.NoncentralRatioLogOdds, Form.Scalar, Home.Integrals);
    public static readonly Real3 NormalInverseGaussianLogDensity =
        Folded(Integrals.NormalInverseGaussianLogDensity, Form.Scalar, Home.Integrals);
    public static readonly Real3 NormalInverseGaussianLogOdds =
        Folded(Integrals.NormalInverseGaussianLogOdds, Form.Quadrature, Home.Integrals);
    public static readonly Real3 SkewNormalLogDensity = Folded(Integrals.SkewNormalLogDensity, Form.Scalar, Home.Integrals);
    public static readonly Real3 SkewNormalLogOdds = Folded(Integrals.SkewNormalLogOdds, Form.Quadrature, Home.Integrals);
    public static readonly Real3 StableLogDensity = Folded(Integrals.StableLogDensity, Form.Quadrature, Home.Integrals);
    public static readonly Real3 StableLogOdds = Folded(Integrals.StableLogOdds, Form.Quadrature, Home.Integrals);
    public static readonly Real2 VonMisesLogTail = Folded(Integrals.VonMisesLogTail, Form.Quadrature, Home.Integrals);

    // Conversions.
    public static readonly Intrinsic ToReal = Conversion(Kind.Real, Recipe.ToReal);
    public static readonly Intrinsic ToInteger = Conversion(Kind.Integer, Recipe.ToInteger);
    public static readonly Intrinsic WholeSumToInteger = new(Home.Maths, nameof(Maths.WholeSumToInteger), Kind.Integer);

    // Draws.
    public static readonly Intrinsic Uniform = Primitive(Kind.Real);
    public static readonly Intrinsic Bits = Primitive(Kind.Integer);
    public static readonly Intrinsic Between = Primitive(Kind.Integer);
    public static readonly Intrinsic Alias = Primitive(Kind.Integer);
    public static readonly Intrinsic Boxes = Primitive(Kind.Real);
    public static readonly Intrinsic Normal = Primitive(Kind.Real, isZiggurat: true);
    public static readonly Intrinsic Exponential = Primitive(Kind.Real, isZiggurat: true);
    public static readonly Intrinsic Ziggurat = Primitive(Kind.Real, isZiggurat: true);

    /// <summary>The 64 bits that <see cref="Word32.RandomPair"/> splits.</summary>
    public static readonly Intrinsic Word = new(Home.Singles, "Word", Kind.Integer) { IsRandom = true, Cost = 1 };

    // Searches and lists.
    public static readonly Intrinsic RangeThreshold = new(Home.UniformRange, "Threshold", Kind.Integer);
    public static readonly Intrinsic SearchCount = new(Home.Search, "Count", Kind.Real);
    public static readonly Intrinsic SearchTail = new(Home.Search, "Tail", Kind.Integer) { Cost = 0 };
    public static readonly Intrinsic FirstAtLeast = new(Home.Bracket, "FirstAtLeast", Kind.Integer);
    public static readonly Intrinsic FirstAbove = new(Home.Weights, "Find", Kind.Integer);
    public static readonly Intrinsic RunningTotals = new(Home.Weights, "Accumulate", Kind.Reals);
    public static readonly Intrinsic AliasColumns = new(Home.AliasMethod, "Columns", Kind.Integer);
    public static readonly Intrinsic BuildAliases = new(Home.AliasMethod, "Build", Kind.Integers);
    public static readonly Intrinsic Highest = new(Home.Ranking, "Highest", Kind.Integers);
    public static readonly Intrinsic PreparedWeights = new(Home.Prepared, "Weights", Kind.Reals);
    public static readonly Intrinsic PreparedAliases = new(Home.Prepared, "AliasEntries", Kind.Integers);

    // Observations.
    public static readonly Intrinsic SortObservations = new(Home.Observations, "Sort", Kind.Reals);
    public static readonly Intrinsic CountAtMost = new(Home.Observations, "CountAtMost", Kind.Integer);
    public static readonly Intrinsic Interpolate = new(Home.Observations, "Interpolate", Kind.Real);

    // Parts that come at run time.
    public static readonly Intrinsic ViewPart = new(Home.AnySampler, "Of", Kind.Prepared);
    public static readonly Intrinsic PartLeast = new(Home.AnySampler, "Least", Kind.Real);
    public static readonly Intrinsic PartGreatest = new(Home.AnySampler, "Greatest", Kind.Real);
    public static readonly Intrinsic PartIsWhole = new(Home.AnySampler, "IsWhole", Kind.Mask);
    public static readonly Intrinsic PartDimension = new(Home.AnySampler, "Dimension", Kind.Integer);
    public static readonly Intrinsic PartHasDensity = new(Home.AnySampler, "HasDensity", Kind.Mask);
    public static readonly Intrinsic PartHasCdf = new(Home.AnySampler, "HasCdf", Kind.Mask);
    public static readonly Intrinsic PartHasQuantile = new(Home.AnySampler, "HasQuantile", Kind.Mask);
    public static readonly Intrinsic PartLogDensity = new(Home.AnySampler, "LogDensity", Kind.Real);
    public static readonly Intrinsic PartCdf = new(Home.AnySampler, "Cdf", Kind.Real);
    public static readonly Intrinsic PartQuantile = new(Home.AnySampler, "Quantile", Kind.Real);
    public static readonly Intrinsic DrawRealPart = new(Home.AnySampler, "Real", Kind.Real) { IsRandom = true };
    public static readonly Intrinsic DrawWholePart = new(Home.AnySampler, "Whole", Kind.Integer) { IsRandom = true };
    public static readonly Intrinsic DrawVectorPart = new(Home.AnySampler, "Vector", Kind.Reals) { IsRandom = true };

    // Quantile tables.
    public static readonly Intrinsic TableQuantile = new(Home.PiecewiseQuantile, "At", Kind.Real) { IsLanewise = true };
    public static readonly Intrinsic TableBound = new(Home.PiecewiseQuantile, "Bound", Kind.Real);
    public static readonly Intrinsic CellEnd = new(Home.PiecewiseQuantile, "CellEnd", Kind.Real);

    // Density tables.
    public static readonly Intrinsic DensityLog =
        OfDensity("LogDensity", x => PiecewiseDensity.LogDensity(Reals(x[0]), x[1].Real));
    public static readonly Intrinsic DensityTail =
        OfDensity("Tail", x => PiecewiseDensity.Tail(Reals(x[0]), x[1].Real, x[2].IsTrue));
    public static readonly Intrinsic DensityQuantile =
        OfDensity("Quantile", x => PiecewiseDensity.Quantile(Reals(x[0]), x[1].Real, x[2].Real));

    // Matrices.
    public static readonly Intrinsic MatrixOrder = new(Home.Cholesky, "Order", Kind.Integer);
    public static readonly Intrinsic CholeskyFactor = new(Home.Cholesky, "Factor", Kind.Reals);
    public static readonly Intrinsic CholeskySolve = new(Home.Cholesky, "Solve", Kind.Reals);
    public static readonly Intrinsic RowTimes = new(Home.Cholesky, "RowTimes", Kind.Real);
    public static readonly Intrinsic InvertTriangle = new(Home.Triangles, "Invert", Kind.Reals);
    public static readonly Intrinsic PreparedOrder = new(Home.Prepared, "Order", Kind.Integer);
    public static readonly Intrinsic PreparedFactor = new(Home.Prepared, "Factor", Kind.Reals);

    // Checks, which throw.
    public static readonly Intrinsic NotNull = new(Home.Guard, "NotNull", Kind.Nothing);
    public static readonly Intrinsic AtMost = new(Home.Guard, "AtMost", Kind.Integer);
    public static readonly Intrinsic Returned = new(Home.Guard, "Returned", Kind.Real);
    public static readonly Intrinsic CheckWeights = new(Home.Weights, "Check", Kind.Nothing);
    public static readonly Intrinsic CheckLogWeights = new(Home.Weights, "CheckLogs", Kind.Nothing);

    // Error-bounded sampling.
    public static readonly Intrinsic ReadFraction = new(Home.ExactArgument, "Read", Kind.Fraction);
    public static readonly Intrinsic CompareFractions = new(Home.ExactArgument, "Compare", Kind.Integer);
    public static readonly Intrinsic FractionToDouble = new(Home.ExactDraw, "ToDouble", Kind.Real);
    public static readonly Intrinsic FractionToSingle = new(Home.ExactDraw, "ToSingle", Kind.Real);
    public static readonly Intrinsic DrawFraction = new(Home.ExactDraw, "Fraction", Kind.Fraction) { IsRandom = true, Cost = 1 };
    public static readonly Intrinsic DrawWhole = new(Home.ExactDraw, "Whole", Kind.Integer) { IsRandom = true, Cost = 1 };
    public static readonly Intrinsic ScaleOfRate = new(Home.ExactScale, "OfRate", Kind.Prepared);
    public static readonly Intrinsic ScaleBetween = new(Home.ExactScale, "Between", Kind.Prepared);
    public static readonly Intrinsic IntervalsOfTable = new(Home.ExactIntervals, "Of", Kind.Prepared);
    public static readonly Intrinsic TreeOfTable = new(Home.ExactTree, "Of", Kind.Prepared);

    private static readonly Dictionary<Home, Intrinsic> Constructors =
        Enum.GetValues(typeof(Home)).Cast<Home>().ToDictionary(home => home, home => new Intrinsic(home, null, Kind.Prepared));

    /// <summary>How the runtime computes a function. Each form has the merits of those before it.</summary>
    private enum Form
    {
        Quadrature,
        Scalar,
        Lanewise,
        CallFree,
        Instruction,
    }

    public static Intrinsic New(Home home) => Constructors[home];

    private static Real1 Folded(
        Func<double, double> fold, Form form, Home home = Home.Maths, [CallerMemberName] string name = "") =>
        Describe(fold, form, home, name, x => fold(x[0].Real));

    private static Real2 Folded(
        Func<double, double, double> fold, Form form, Home home = Home.Maths, [CallerMemberName] string name = "") =>
        Describe(fold, form, home, name, x => fold(x[0].Real, x[1].Real));

    private static Real3 Folded(
        Func<double, double, double, double> fold, Form form, Home home = Home.Maths, [CallerMemberName] string name = "") =>
        Describe(fold, form, home, name, x => fold(x[0].Real, x[1].Real, x[2].Real));

    private static Real4 Folded(
        Func<double, double, double, double, double> fold, Form form, Home home = Home.Maths,
        [CallerMemberName] string name = "") =>
        Describe(fold, form, home, name, x => fold(x[0].Real, x[1].Real, x[2].Real, x[3].Real));

    private static Intrinsic<TFold> Describe<TFold>(TFold fold, Form form, Home home, string name, Func<Value[], Value> evaluate)
        where TFold : Delegate => new(home, name, fold)
        {
            IsQuadrature = form == Form.Quadrature,
            IsLanewise = form >= Form.Lanewise,
            IsCallFree = form >= Form.CallFree,
            Cost = form == Form.Instruction ? 0 : Intrinsic.UsualCost,
            Evaluate = evaluate,
        };

    private static Intrinsic OfDensity(string name, Func<Value[], Value> evaluate) =>
        new(Home.PiecewiseDensity, name, Kind.Real) { Evaluate = evaluate };

    public static double[] Reals(Value list) => ((TableReference)list.Node!).Table.Reals;

    private static Intrinsic Conversion(Kind result, Func<Value, Value> convert, [CallerMemberName] string name = "") =>
        new(Home.Maths, name, result) { IsLanewise = true, IsCallFree = true, Cost = 0, Evaluate = x => convert(x[0]) };

    private static Intrinsic Primitive(Kind result, bool isZiggurat = false, [CallerMemberName] string name = "") =>
        new(Home.Draw, name, result) { IsRandom = true, IsLanewise = true, IsZiggurat = isZiggurat, Cost = 1 };
}
