namespace SamplerGen.Generator.Laws;

/// <summary>A property of <c>[Sampler]</c>. Its type says what <see cref="Arguments"/> gives for it.</summary>
internal abstract class Key(string name)
{
    public static readonly NumberKey
        Alpha = new(), Base = new(), Beta = new(), Complement = new(), Correlation = new(), Count = new(),
        DegreesOfFreedom = new(), DegreesOfFreedom2 = new(), Delta = new(), Dimension = new(), Draws = new(), Eta = new(),
        Exponent = new(), Kappa = new(), Lambda = new(), Lambda2 = new(), LeftScale = new(), Location = new(), Marked = new(),
        Max = new(), Mean = new(), Min = new(), Mode = new(), Mu = new(), Noncentrality = new(), Nu = new(), Odds = new(),
        Offset = new(), P = new(), Population = new(), Precision = new(), Q = new(), Radius = new(), Rate = new(),
        RightScale = new(), Scale = new(), Shape = new(), Shape2 = new(), Sigma = new(), Spearman = new(), StdDev = new(),
        Successes = new(), Sum = new(), Tau = new(), Temperature = new(), Theta = new(), Trials = new(), Value = new(),
        Xi = new();

    public static readonly NumberKey P10 = new(), P90 = new(), Tilt = new();

    public static readonly ListKey
        Alphas = new(), Bits = new(), Counts = new(), Covariance = new(), Covariance2 = new(), LogWeights = new(),
        Means = new(), Points = new(), Rates = new(), Weights = new();

    public static readonly NumberKey Angle = new(), InnerRadius = new();

    public static readonly ListKey Indices = new();

    public static readonly PartKey
        Baseline = new(), Components = new(), Marginals = new(), Number = new(), Of = new(), Through = new();

    public static readonly NumberKey Interpolate = new();

    public static readonly FunctionKey Cdf = new(), Density = new(), Function = new(), LogDensity = new();

    public static readonly TextKey Notation = new();

    public static readonly NumberKey Method = new();

    public string Name => name;

    public override string ToString() => name;
}

/// <summary>A number, a flag or a member of an enum.</summary>
internal sealed class NumberKey([CallerMemberName] string name = "") : Key(name);

/// <summary>A list of numbers, or an object that holds one with its set-up done.</summary>
internal sealed class ListKey([CallerMemberName] string name = "") : Key(name);

/// <summary>The name of another sampler, or a list of them.</summary>
internal sealed class PartKey([CallerMemberName] string name = "") : Key(name);

/// <summary>The name of a static method.</summary>
internal sealed class FunctionKey([CallerMemberName] string name = "") : Key(name);

/// <summary>Text that the law reads for itself.</summary>
internal sealed class TextKey([CallerMemberName] string name = "") : Key(name);
