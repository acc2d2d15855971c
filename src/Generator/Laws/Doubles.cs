namespace SamplerGen.Generator.Laws;

/// <summary>Sizes at which a formula changes form, or a parameter is cut, to stay inside what doubles can hold.</summary>
/// <remarks>Each one decides between ways to draw, so it is part of the released values.</remarks>
internal static class Doubles
{
    /// <summary>A parameter beyond these acts as its limit does, to the last bit, even through a square root.</summary>
    public const double Immense = 1e30, Minute = 1e-30;

    /// <summary>A product of three numbers between these is a normal double.</summary>
    public const double Vast = 1e100, Tiny = 1e-100;

    /// <summary>A number between these may be multiplied or divided by a uniform draw.</summary>
    public const double SafeGreatest = 1e290, SafeLeast = 1e-290;

    /// <summary>A number between these may be multiplied or divided by a logarithm.</summary>
    public const double NearOverflow = 1e300, NearUnderflow = 1e-300;

    /// <summary>Up to this size, an exponential and its reciprocal are normal doubles.</summary>
    public const double SafeLog = 700;

    /// <summary>About minus the logarithm of the least double above 0.</summary>
    public const double LogReach = 744;

    /// <summary>Up to this size, doubles hold every whole number, and the sum of several.</summary>
    public const double SafeWhole = 1e15;

    /// <summary>Up to this size, a whole number fits in a long.</summary>
    public const double SafeLong = 9e18;

    /// <summary>An exponential or a product that is smaller changes no digit of 1.</summary>
    public const double BelowRounding = 1e-17;
}
