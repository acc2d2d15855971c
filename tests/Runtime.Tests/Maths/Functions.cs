using System.Reflection;
using SamplerGen.CompilerServices;

namespace SamplerGen.Runtime.Tests;

/// <summary>Finds the members of <see cref="Maths"/> by name, so that one table can drive a test of them all.</summary>
internal static class Functions
{
    public static readonly double[] Awkward =
    [
        0, -0.0, double.Epsilon, -double.Epsilon, 1e-310, 2.2250738585072014e-308, 1e-300, 1e-17, 0.25, 0.5, -0.5, 1, -1, 2, 10,
        Math.BitDecrement(1), Math.BitIncrement(-1), 708, -708, 709.5, -740, 1e5, 4503599627370497, 1e40, 1e300, -1e300,
        double.MaxValue, double.MinValue, double.PositiveInfinity, double.NegativeInfinity, double.NaN,
    ];

    public static MethodInfo Find<T>(string name) =>
        typeof(Maths).GetMethods().Single(method => method.Name == name && method.ReturnType == typeof(T));

    public static T Call<T>(this MethodInfo method, IEnumerable<T> arguments) =>
        (T)method.Invoke(null, [.. arguments.Cast<object>()])!;

    /// <summary>Tells the zeros apart, but not the NaNs.</summary>
    public static bool SameBits(double left, double right) =>
        BitConverter.DoubleToInt64Bits(left) == BitConverter.DoubleToInt64Bits(right)
        || (double.IsNaN(left) && double.IsNaN(right));
}
