using static SamplerGen.CompilerServices.ScalarLane;

namespace SamplerGen.CompilerServices;

// .NET Standard has no Math.BitIncrement.
public static partial class Maths
{
    /// <summary>The least double above <paramref name="x"/>. NaN and positive infinity stay as they are.</summary>
    public static double NextUp(double x) =>
        x == 0 ? double.Epsilon : x < double.PositiveInfinity ? AsReal(AsBits(x) + (x > 0 ? 1 : -1)) : x;

    /// <summary>The greatest double below <paramref name="x"/>. NaN and negative infinity stay as they are.</summary>
    public static double NextDown(double x) => -NextUp(-x);
}
