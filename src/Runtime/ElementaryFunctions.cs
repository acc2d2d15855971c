using SamplerGen.CompilerServices;

namespace SamplerGen;

/// <summary>
/// Functions of <see cref="Math"/> with the same bits on every platform. Call them as <c>SpecialFunctions.Exp</c> and so on.
/// </summary>
/// <remarks>
/// <c>using static</c> does not import inherited members. So a file may import both <see cref="Math"/> and
/// <see cref="SpecialFunctions"/>, and a bare <c>Exp</c> there is still the first's. Import this class to get these instead.
/// </remarks>
public abstract class ElementaryFunctions
{
    private protected ElementaryFunctions()
    {
    }

    /// <summary>e to the power <paramref name="x"/>.</summary>
    public static double Exp(double x) => Maths.Exp(x);

    /// <summary>The natural logarithm: negative infinity at 0, and NaN below it.</summary>
    public static double Log(double x) => Maths.Log(x);

    /// <summary><paramref name="x"/> to the power <paramref name="y"/>, with the special cases of IEEE 754.</summary>
    /// <remarks>A negative base needs a whole exponent. A whole power of a whole number is exact up to 2^53.</remarks>
    public static double Pow(double x, double y)
    {
        bool isWhole = Math.Floor(y) == y, isOdd = isWhole && Math.Floor(0.5 * y) != 0.5 * y;
        if (x is < 0 and >= double.MinValue && !isWhole)
        {
            return double.NaN;
        }

        double size = Math.Abs(x), power = isWhole && y is >= 1 and <= 53 ? ByProducts(size, (int)y) : Maths.Pow(size, y);
        return isOdd && double.IsNegative(x) ? -power : power;
    }

    /// <summary>The sine of an angle in radians, however large. It is NaN for an infinite one.</summary>
    public static double Sin(double x) => Radians.Sin(x);

    /// <summary>The cosine of an angle in radians, however large. It is NaN for an infinite one.</summary>
    public static double Cos(double x) => Radians.Cos(x);

    /// <summary>Multiplies where that rounds at most once, so that <c>(int)Pow(10, 2)</c> cannot be 99.</summary>
    private static double ByProducts(double x, int n)
    {
        double product = x;
        for (int i = 1; i < n; i++)
        {
            if (n > 2 && !(Math.Floor(x) == x && product <= 1L << 53))
            {
                return Maths.Pow(x, n);
            }

            product *= x;
        }

        return product;
    }
}
