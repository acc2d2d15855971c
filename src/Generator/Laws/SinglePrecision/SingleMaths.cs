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

    /// <summary>The inverse square root of a normal float, by Newton's method.</summary>
    public static Float32 InverseSqrt(Float32 x)
    {
        Float32 y = RoughInverseSqrt(x);
        return y + y * (0.5f - 0.5f * x * y * y);
    }

    /// <summary>The square root of 0 or of a float above 2^-70, to about its last bit.</summary>
    public static Float32 SquareRoot(Float32 x)
    {
        Float32 y = RoughInverseSqrt(x), root = (x * y).Named("root");
        return root + 0.5f * y * (x - root * root);
    }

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

    /// <summary>The sine and the cosine of a few right angles.</summary>
    public static (Float32 Sine, Float32 Cosine) SineAndCosine(Float32 rightAngles)
    {
        Float32 rounded = (rightAngles.Named("rightAngles") + Rounder).Named("rounded");
        Float32 x = (rightAngles - (rounded - Rounder)).Named("rest"), square = (x * x).Named("square");
        Float32 sine = (x * Fitted(square, t => Maths.SinPi(0.5 * Math.Sqrt(t)) / Math.Sqrt(t), 0, 0.25, 3)).Named("nearSine");
        Float32 cosine =
            (1 + square * Fitted(square, t => (Maths.CosPi(0.5 * Math.Sqrt(t)) - 1) / t, 0, 0.25, 3)).Named("nearCosine");

        // Each right angle swaps the two, and changes one sign.
        Word32 quadrant = (rounded.Bits << 30).Named("quadrant");
        Value isOdd = Name("isOdd", (rounded.Bits & 1).SignedFloat > 0);
        Float32 Signed(Float32 size, Word32 sign) => (size.Bits ^ (sign & 0x80000000)).AsFloat;
        return (
            Signed(Float32.Either(isOdd, cosine, sine), quadrant).Named("sine"),
            Signed(Float32.Either(isOdd, sine, cosine), quadrant + (1u << 30)).Named("cosine"));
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
        return (range.High.Is(Infinity) ? x : x.AtMost(End(high, "greatest"))).AtLeast(range.Low.Is(-Infinity) ? low : End(low, "least"));
    }

    private static Float32 Fitted(Float32 x, Func<double, double> function, double low, double high, int degree) =>
        Polynomial(x, [.. Chebyshev.Fit(function, low, high, degree).Select(coefficient => (Float32)(float)coefficient)]);

    /// <summary>It is off by at most 5e-6, and finite at 0.</summary>
    private static Float32 RoughInverseSqrt(Float32 x)
    {
        Float32 Step(Float32 y) => (y * (1.5f - 0.5f * x * y * y)).Named("y");
        return Step(Step((InverseRootBits - (x.Bits >> 1)).AsFloat.Named("y")));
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
