namespace SamplerGen.Generator.Graph;

internal static partial class Recipe
{
    public const double Pi = Math.PI;
    public const double Infinity = double.PositiveInfinity;

    /// <summary>The least double with full precision.</summary>
    public const double LeastNormal = 2.2250738585072014E-308;

    /// <summary>The greatest number whose exponential is finite.</summary>
    public const double LogOfGreatest = 709.782712893384;

    public static Value Equal(Value left, Value right) => Folding.Binary(Operator.Equal, left, right);

    /// <summary>Divides integers, towards zero. The divisor must never be 0.</summary>
    public static Value Quotient(Value dividend, Value divisor) => Folding.Binary(Operator.Quotient, dividend, divisor);

    /// <summary>
    /// Evaluates both values and keeps one, without a branch. <see cref="Choose(Value, Func{Value}, Func{Value})"/> is lazy.
    /// </summary>
    public static Value Select(Value condition, Value whenTrue, Value whenFalse)
    {
        if (whenTrue.IsInteger != whenFalse.IsInteger)
        {
            (whenTrue, whenFalse) = (ToReal(whenTrue), ToReal(whenFalse));
        }

        return condition.IsTrue || whenTrue.Equals(whenFalse) ? whenTrue
            : condition.IsFalse ? whenFalse
            : whenTrue.Kind == Kind.Mask ? (condition & whenTrue) | (!condition & whenFalse)
            : Folding.Make(Operator.Select, whenTrue.Kind, condition, whenTrue, whenFalse);
    }

    /// <summary>The lesser value; <paramref name="y"/> if either is NaN.</summary>
    public static Value Min(Value x, Value y) => x.IsInteger && y.IsInteger ? Select(x < y, x, y) : Call(Intrinsics.Min, x, y);

    /// <summary>The greater value; <paramref name="y"/> if either is NaN.</summary>
    public static Value Max(Value x, Value y) => x.IsInteger && y.IsInteger ? Select(x > y, x, y) : Call(Intrinsics.Max, x, y);

    /// <summary>
    /// Keeps a value that rounding may have pushed outside a range inside it. An infinite constant end costs nothing.
    /// </summary>
    public static Value Clamp(Value x, Value low, Value high)
    {
        Value raised = low.Is(-Infinity) ? x : Max(x, low);
        return high.Is(Infinity) ? raised : Min(raised, high);
    }

    /// <summary>
    /// The sum, leaving out a term that is the constant 0. Unlike <c>+</c>, this may change the sign of a zero.
    /// </summary>
    public static Value Plus(Value left, Value right) =>
        left.Is(0) ? right
        : right.Is(0) ? left
        : left + right;

    /// <summary>The product of finite values, which is the constant 0 if a factor is.</summary>
    public static Value Times(Value left, Value right) => left.Is(0) || right.Is(0) ? 0.0 : left * right;

    public static Value Square(Value x) => x * x;

    public static Value Abs(Value x) => Call(Intrinsics.Abs, x);

    public static Value Sqrt(Value x) => Call(Intrinsics.Sqrt, x);

    public static Value Floor(Value x) => x.IsInteger ? x : Call(Intrinsics.Floor, x);

    public static Value Ceiling(Value x) => x.IsInteger ? x : -Floor(-x);

    public static Value Log(Value x) => Call(Intrinsics.Log, x);

    public static Value Log1p(Value x) => Call(Intrinsics.Log1p, x);

    /// <summary>ln(1 + x) - x.</summary>
    public static Value Log1pMinus(Value x) => Call(Intrinsics.Log1pMinus, x);

    public static Value Exp(Value x) => Call(Intrinsics.Exp, x);

    public static Value Expm1(Value x) => Call(Intrinsics.Expm1, x);

    /// <summary>A power of <paramref name="x"/> ≥ 0, to the last bits. <c>Exp(y * Log(x))</c> is quicker.</summary>
    public static Value Pow(Value x, Value y) => Call(Intrinsics.Pow, x, y);

    public static Value SinPi(Value x) => Call(Intrinsics.SinPi, x);

    public static Value CosPi(Value x) => Call(Intrinsics.CosPi, x);

    public static Value TanPi(Value x) => Call(Intrinsics.TanPi, x);

    public static Value Atan(Value x) => Call(Intrinsics.Atan, x);

    public static Value Hypot(Value x, Value y) => Call(Intrinsics.Hypot, x, y);

    public static Value NormalCdf(Value z) => Call(Intrinsics.NormalCdf, z);

    public static Value NormalQuantile(Value p) => Call(Intrinsics.NormalQuantile, p);

    public static Value LogGamma(Value x) => Call(Intrinsics.LogGamma, x);

    /// <summary>The log of Poisson's mass at <paramref name="k"/>, given also an accurate k - mean.</summary>
    public static Value LogPoissonMass(Value k, Value mean, Value excess) => Call(Intrinsics.LogPoissonMass, k, mean, excess);
}
