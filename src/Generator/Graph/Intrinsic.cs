namespace SamplerGen.Generator.Graph;

/// <summary>The classes of the runtime that generated code calls.</summary>
internal enum Home
{
    AliasMethod,
    AnySampler,
    Bracket,
    Cholesky,
    Draw,
    FittedShapes,
    Guard,
    Integrals,
    Maths,
    Observations,
    PiecewiseDensity,
    PiecewiseQuantile,
    Prepared,
    Ranking,
    Search,
    Singles,
    Triangles,
    UniformRange,
    Weights,
    ExactArgument,
    ExactBernoulli,
    ExactBeta,
    ExactBinomial,
    ExactDiscreteGaussian,
    ExactDiscreteLaplace,
    ExactDraw,
    ExactExponential,
    ExactGeometric,
    ExactIntervals,
    ExactLaplace,
    ExactLogistic,
    ExactNormal,
    ExactPower,
    ExactScale,
    ExactTree,
    ExactUniform,
    ExactUniformInteger,
    ExactWeights,
}

/// <summary>A function of the runtime, with all that the stages know of it. <see cref="Intrinsics"/> lists them.</summary>
/// <param name="home">Its class.</param>
/// <param name="name">Its name, or null for the class's constructor.</param>
/// <param name="result">What it returns; for <see cref="Recipe.CallInto"/>, the list that it fills.</param>
internal class Intrinsic(Home home, string? name, Kind result)
{
    /// <summary>The <see cref="Cost"/> of a function such as a logarithm.</summary>
    public const int UsualCost = 4;

    public Home Home => home;

    public string? Name => name;

    public Kind Result => result;

    /// <summary>
    /// About how many random words take as long. It decides which spans Fill draws in blocks, and so is fixed once released.
    /// </summary>
    public int Cost { get; init; } = UsualCost;

    /// <summary>It has a form for vectors: lane by lane, or if it is random, for a whole block.</summary>
    public bool IsLanewise { get; init; }

    /// <summary>It is lanewise, but loops until every lane is done, which keeps work around it from overlapping.</summary>
    public bool Loops { get; init; }

    /// <summary>It draws from a source.</summary>
    public bool IsRandom { get; init; }

    /// <summary>It is a draw whose rare path is long.</summary>
    public bool IsZiggurat { get; init; }

    /// <summary>The runtime computes it with no call of its own.</summary>
    public bool IsCallFree { get; init; }

    /// <summary>It is an integral that is found numerically, so a table of it is held to fewer digits.</summary>
    public bool IsQuadrature { get; init; }

    /// <summary>Its value at constants, unless only the runtime can compute that.</summary>
    public Func<Value[], Value>? Evaluate { get; init; }
}

/// <summary>A function of reals that the compiler folds, with the very code that runs at run time.</summary>
internal sealed class Intrinsic<TFold>(Home home, string name, TFold fold) : Intrinsic(home, name, Kind.Real)
    where TFold : Delegate
{
    public TFold Fold => fold;
}
