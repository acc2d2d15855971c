using SamplerGen.Generator.Tables.SinglePrecision;

namespace SamplerGen.Generator.Laws.SinglePrecision;

/// <summary>Arithmetic for single-precision draws, from integer operations, comparisons and + - × alone.</summary>
internal static class SingleMaths
{
    /// <summary>1.5·2^23. Adding it rounds a float to a whole number, which the sum's low bits then hold.</summary>
    private const float Rounder = 3 << 22;

    /// <summary>Less half of a float's bits, this is within 4% of its inverse square root (Lomont, 2003).</summary>
    private const uint InverseRootBits = 0x5F375A86;

    /// <summary>2^20 and 2^-30: the sizes at which a sum is scaled, and the share below which a constant is dropped.</summary>
    private const double PlainSize = 1 << 20, LeastTerm = 1.0 / (1 << 30);

    /// <summary>Horner's rule, with the coefficients from the constant one up.</summary>
    public static Float32 Polynomial(Float32 x, IReadOnlyList<Float32> coefficients) =>
        coefficients.Reverse().Aggregate((sum, coefficient) => coefficient + x * sum);

    /// <summary>A number of the set-up as a float, which must be finite.</summary>
    public static Float32 Argument(Value real, Arguments given, string subject)
    {
        Float32 nearest = Float32.Nearest(real);
        if (!nearest.Widened.Equals(real) || real.IsConstant)
        {
            RequireFinite(real, given, subject);
        }

        return nearest;
    }

    public static void RequireFinite(Value real, Arguments given, string subject)
    {
        const string Words = "within the range of a float, for Accuracy.SinglePrecision";
        given.Require(Abs(real) <= float.MaxValue, SingleDraws.Accuracy, subject, real, Words, Rules.OutOfRange);
    }

    /// <summary>An offset plus some floats times their factors. With constants it makes no subnormal number.</summary>
    /// <param name="offset">A real.</param>
    /// <param name="terms">Reals, and floats that are 0 or between about 2^-50 and 8 in size.</param>
    public static Float32 Linear(Value offset, params (Value Factor, Float32 X)[] terms)
    {
        Value[] reals = [offset, .. terms.Select(term => term.Factor)];
        double size = AreConstant(reals) ? reals.Max(real => Math.Abs(real.Real)) : 1;
        float unit = size > 1 / PlainSize ? 1 : FreePieces.Binade(size);
        double least = LeastTerm * Math.Max(size, unit < 1 ? unit : 0);
        Float32 Factor(Value real) => real.IsConstant && Math.Abs(real.Real) < (AreConstant(reals) ? least : Float32.LeastNormal)
            ? 0
            : Float32.Nearest(real / unit);

        // The offset comes last, so that a large one rounds the result once.
        Float32 sum = terms.Where(term => !Factor(term.Factor).Value.Is(0))
            .Aggregate((Float32)0, (before, term) => before + Factor(term.Factor) * term.X);
        return Rescale(sum + Factor(offset), unit);
    }

    /// <summary>The inverse square root of a normal float.</summary>
    public static Float32 InverseSqrt(Float32 x) => OverRoot(1, x);

    /// <summary>The square root of 0 or of a float above 2^-70, to about its last bit.</summary>
    public static Float32 SquareRoot(Float32 x) => OverRoot(x, x);

    /// <summary>A root of a float from 2^-64 to 1, as 2 to the power of a part of its logarithm.</summary>
    public static Float32 Root(Float32 x, int degree)
    {
        if (degree <= 2)
        {
            return degree == 1 ? x : SquareRoot(x);
        }

        // x = 2^exponent·(1 + f), where 1 + f is within a factor of the root of 2 from 1.
        const uint Bias = 64;
        double reach = Math.Sqrt(0.5), ln2 = Maths.Log(2.0);
        Word32 biased = (x.Bits + ((Bias << Float32.MantissaBits) - Float32.BitsOf((float)reach))) >> Float32.MantissaBits;
        Word32 exponent = (biased - Bias).Named("exponent");
        Float32 f = ((x.Bits - (exponent << Float32.MantissaBits)).AsFloat - 1).Named("f");
        Float32 log = exponent.SignedFloat + f * Fitted(f, t => Maths.Log1p(t) / (t * ln2), reach - 1, 2 * reach - 1, 9);
        Float32 power = ((float)(1.0 / degree) * log).Named("power"), rounded = (power + Rounder).Named("rounded");
        Float32 g = (power - (rounded - Rounder)).Named("g");
        Float32 mantissa = 1 + g * Fitted(g, t => Maths.Expm1(t * ln2) / t, -0.5, 0.5, 5);
        return (mantissa.Bits + (rounded.Bits << Float32.MantissaBits)).AsFloat;
    }

    /// <summary>The sine and the cosine of a few half turns. Neither is greater than 1 in size.</summary>
    public static (Float32 Sine, Float32 Cosine) SineAndCosine(Float32 halfTurns)
    {
        // A square below this changes neither result, and its own square could underflow.
        const float LeastSquare = 1f / (1L << 40);
        Float32 rounded = (halfTurns.Named("halfTurns") + Rounder).Named("rounded");
        Float32 x = (halfTurns - (rounded - Rounder)).Named("rest"), square = (x * x).AtLeast(LeastSquare).Named("square");
        Float32 sine = (x * Fitted(square, t => Maths.SinPi(Math.Sqrt(t)) / Math.Sqrt(t), 0, 0.25, 4)).Named("nearSine");
        Float32 cosine = (1 + square * Fitted(square, t => (Maths.CosPi(Math.Sqrt(t)) - 1) / t, 0, 0.25, 4)).Named("nearCosine");

        // Each whole half turn changes both signs.
        Word32 sign = (rounded.Bits << 31).Named("sign");
        return ((sine.AtMost(1).AtLeast(-1).Bits ^ sign).AsFloat.Named("sine"), (cosine.Bits ^ sign).AsFloat.Named("cosine"));
    }

    /// <summary>0 for a subnormal.</summary>
    public static Float32 Flush(Float32 x) => Float32.Either(x.Magnitude < Float32.LeastNormal, 0, x);

    /// <summary>The product with a power of two, or 0 if that would be subnormal.</summary>
    public static Float32 Rescale(Float32 x, float unit) =>
        unit * (unit < 1 ? Float32.Either(x.Magnitude < (float)(Float32.LeastNormal / (double)unit), 0, x) : x);

    /// <summary>Keeps a float inside a range of reals. If no float is inside, it gives one next to the range.</summary>
    public static Float32 Confine(Float32 x, Interval range, bool isClosed = true)
    {
        Float32 low = Float32.Nearest(range.Low), high = Float32.Nearest(range.High);
        low = Float32.Either(low.Widened < range.Low, Neighbour(low, isAbove: true), low);
        Value isBeyond = isClosed ? high.Widened > range.High : !(high.Widened < range.High);
        high = Float32.Either(isBeyond, Neighbour(high, isAbove: false), high);
        Float32 End(Float32 end, string name) => end.Value.IsConstant ? Flush(end) : end.Named(name);
        return x.AtMost(End(high, "greatest")).AtLeast(End(low, "least"));
    }

    /// <summary>A function's polynomial, with two terms to each step of Horner's rule, which halves the wait for it.</summary>
    private static Float32 Fitted(Float32 x, Func<double, double> function, double low, double high, int degree)
    {
        Float32[] terms = [.. Chebyshev.Fit(function, low, high, degree).Select(coefficient => (Float32)(float)coefficient)];
        Float32[] pairs = [.. Enumerable.Range(0, degree / 2 + 1).Select(i => Polynomial(x, [.. terms.Skip(2 * i).Take(2)]))];
        return Polynomial(x * x, pairs);
    }

    /// <summary>A guess y has x·y² = 1 - e, so the inverse root is y/sqrt(1 - e), and e is small.</summary>
    private static Float32 OverRoot(Float32 dividend, Float32 x)
    {
        const double Reach = 0.07;
        Float32 y = (InverseRootBits - (x.Bits >> 1)).AsFloat.Named("y"), e = (1 - x * y * y).Named("e");
        Float32 guess = (dividend * y).Named("guess");
        return guess + guess * e * Fitted(e, t => 1 / (Math.Sqrt(1 - t) * (1 + Math.Sqrt(1 - t))), -Reach, Reach, 4);
    }

    /// <summary>The next float on one side. From 0 it is 0 above, and the least normal float below.</summary>
    private static Float32 Neighbour(Float32 x, bool isAbove)
    {
        Float32 further = (x.Bits + 1).AsFloat, nearer = (x.Bits - 1).AsFloat;
        return isAbove
            ? Float32.Either(x > 0, further, Float32.Either(x < 0, nearer, 0))
            : Float32.Either(x > 0, nearer, Float32.Either(x < 0, further, -Float32.LeastNormal));
    }
}
