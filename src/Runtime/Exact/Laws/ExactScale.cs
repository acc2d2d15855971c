using System.ComponentModel;
using System.Numerics;

namespace SamplerGen.CompilerServices;

/// <summary>Maps a standard value x to location + scale·x without rounding, and knows how many places x needs.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ExactScale
{
    private readonly BigInteger location, scale, denominator;

    /// <summary>Prepares for results within 2^-<paramref name="precision"/>.</summary>
    public ExactScale(Ratio location, Ratio scale, long precision)
    {
        this.location = location.Numerator * scale.Denominator;
        this.scale = scale.Numerator * location.Denominator;
        denominator = location.Denominator * scale.Denominator;

        // A small scale would allow fewer places, but its law would then be a handful of points.
        Places = (int)precision + (scale.Sign == 0 ? 0 : Math.Max(0, scale.CeilingLog2()));
    }

    /// <summary>A standard value must be within 2^-Places.</summary>
    internal int Places { get; }

    /// <summary>Maps [0, 1) to [<paramref name="min"/>, <paramref name="max"/>).</summary>
    public static ExactScale Between(Ratio min, Ratio max, long precision) => new(min, max - min, precision);

    /// <summary>Divides by <paramref name="rate"/>.</summary>
    public static ExactScale OfRate(Ratio rate, long precision) => new(0, 1 / rate, precision);

    /// <summary>The result for the standard value <paramref name="x"/> / 2^<paramref name="places"/>.</summary>
    internal Ratio At(BigInteger x, int places) => new((location << places) + scale * x, denominator << places);
}
