namespace SamplerGen;

/// <summary>The algorithms that a sampler can ask for. Each law accepts only its own.</summary>
public enum SamplerMethod
{
    /// <summary>The fastest exact method. Gamma picks by its shape.</summary>
    Default = 0,

    /// <summary>The fastest exact method that builds no table for this declaration. Every law accepts it.</summary>
    TableFree = 1,

    /// <summary>Equal layers stacked under the density (Marsaglia and Tsang, 2000).</summary>
    Ziggurat = 2,

    /// <summary>The quantile of a uniform value.</summary>
    Inversion = 3,

    /// <summary>A normal value from a radius and an angle (Box and Muller, 1958).</summary>
    BoxMuller = 4,

    /// <summary>A normal value from a point in the unit disc (Marsaglia and Bray, 1964).</summary>
    Polar = 5,

    /// <summary>A normal value as a ratio of two uniform ones (Kinderman and Monahan, 1977).</summary>
    RatioOfUniforms = 6,

    /// <summary>An approximately normal value: twelve uniforms with Kabal's warp.</summary>
    CentralLimit = 7,

    /// <summary>A gamma value from a cubed normal one (Marsaglia and Tsang, 2000).</summary>
    MarsagliaTsang = 8,

    /// <summary>A gamma value of shape below 1, drawn as its logarithm (Liu, Martin and Syring, 2017).</summary>
    LiuMartinSyring = 9,

    /// <summary>A von Mises angle under a wrapped Cauchy envelope (Best and Fisher, 1979).</summary>
    BestFisher = 10,

    /// <summary>A stable value from an angle and an exponential (Chambers, Mallows and Stuck, 1976).</summary>
    ChambersMallowsStuck = 11,

    /// <summary>A weighted choice by one table look-up (Walker, 1977).</summary>
    Alias = 12,

    /// <summary>A weighted choice as the greatest log-weight plus Gumbel noise.</summary>
    GumbelMax = 13,

    /// <summary>An exactly uniform integer from random bits (Lumbroso, 2013).</summary>
    FastDiceRoller = 14,

    /// <summary>An exact weighted choice from random bits (Saad, Freer, Rinard and Mansinghka, 2020).</summary>
    FastLoadedDiceRoller = 15,

    /// <summary>An exact weighted choice that uses the fewest random bits (Knuth and Yao, 1976).</summary>
    KnuthYao = 16,

    /// <summary>An exact weighted choice by narrowing an interval (Han and Hoshi, 1997).</summary>
    HanHoshi = 17,

    /// <summary>
    /// The law's quantile at one uniform. Each value takes one word and rises with it, so scenarios on one seed move together.
    /// </summary>
    Quantile = 18,
}
