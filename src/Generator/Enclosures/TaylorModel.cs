namespace SamplerGen.Generator.Enclosures;

/// <summary>
/// A polynomial in t, and a bound on how far a function is from it for t from -1 to 1, after Makino and Berz. Both are in
/// units of a power of 2, as in <see cref="Wide"/>. A function gives null where its series would be of no use.
/// </summary>
internal sealed class TaylorModel
{
    private const int Length = 15;

    /// <summary>A series is not tried where its terms would fall more slowly than this.</summary>
    private const double SlowestRatio = 0.7;

    /// <summary>The sum of the coefficients' sizes, and the same with each times its degree.</summary>
    private readonly double norm, weightedNorm;

    [MethodImpl(Wide.Hot)]
    private TaylorModel(double[] coefficients, double error, double exponent, double roundings = 0)
    {
        for (int k = 0; k < coefficients.Length; k++)
        {
            norm += Math.Abs(coefficients[k]);
            weightedNorm += k * Math.Abs(coefficients[k]);
        }

        error += roundings * Wide.Ulp * norm;
        for (double size = norm + error; size is (> 0 and < 1 / Wide.Greatest) or (>= Wide.Greatest and <= double.MaxValue);)
        {
            double factor = size < 1 ? Wide.StrideUp : 1 / Wide.StrideUp;
            for (int k = 0; k < coefficients.Length; k++)
            {
                coefficients[k] *= factor;
            }

            exponent += size < 1 ? -Wide.Stride : Wide.Stride;
            (size, error, norm, weightedNorm) = (size * factor, error * factor, norm * factor, weightedNorm * factor);
        }

        (Coefficients, Error, Exponent) = (coefficients, error, exponent);
    }

    public double[] Coefficients { get; }

    public double Error { get; }

    public double Exponent { get; }

    public bool IsSound => norm + Error < double.PositiveInfinity && Math.Abs(Exponent) < Wide.ExactExponent;

    public WideInterval Range =>
        WideInterval.Rounded(Scaled(Coefficients[0] - Spread), Scaled(Coefficients[0] + Spread));

    /// <summary>The polynomial's mean.</summary>
    public Wide Mean
    {
        get
        {
            double sum = 0;
            for (int k = 0; k < Coefficients.Length; k += 2)
            {
                sum += Coefficients[k] / (k + 1);
            }

            return Scaled(sum);
        }
    }

    /// <summary>The furthest that the function gets from its constant term.</summary>
    private double Spread
    {
        get
        {
            double sum = Error;
            for (int k = 1; k < Coefficients.Length; k++)
            {
                sum += Math.Abs(Coefficients[k]);
            }

            return sum * (1 + Length * Wide.Ulp);
        }
    }

    private double Centre => Scaled(Coefficients[0]).Real;

    private double Radius => Scaled(Spread).Real;

    public static TaylorModel operator -(TaylorModel x) => new(Array.ConvertAll(x.Coefficients, c => -c), x.Error, x.Exponent);

    [MethodImpl(Wide.Hot)]
    public static TaylorModel operator +(TaylorModel x, TaylorModel y)
    {
        if (x.norm + x.Error == 0 || (y.Exponent > x.Exponent && y.norm + y.Error > 0))
        {
            (x, y) = (y, x);
        }

        double factor = x.Exponent == y.Exponent ? 1 : x.Exponent - y.Exponent == Wide.Stride ? 1 / Wide.StrideUp : 0;
        double[] sum = new double[Math.Max(x.Coefficients.Length, y.Coefficients.Length)];
        x.Coefficients.CopyTo(sum, 0);
        for (int k = 0; k < y.Coefficients.Length; k++)
        {
            sum[k] += factor * y.Coefficients[k];
        }

        return new(sum, x.Error + factor * y.Error, x.Exponent, roundings: 0.5);
    }

    public static TaylorModel operator *(TaylorModel x, TaylorModel y) => Product(x, y, 0);

    /// <summary>The line that runs over a range.</summary>
    public static TaylorModel Line(double low, double high)
    {
        double middle = 0.5 * low + 0.5 * high;
        return new([middle, Maths.NextUp(Math.Max(high - middle, middle - low))], 0, 0);
    }

    /// <summary>A function of which only bounds are known.</summary>
    public static TaylorModel? Bounded(in WideInterval range)
    {
        if (!range.IsFinite)
        {
            return null;
        }

        double exponent = range.Size.Exponent;
        double low = Wide.Of(range.Low.Mantissa, range.Low.Exponent - exponent).Real;
        double high = Wide.Of(range.High.Mantissa, range.High.Exponent - exponent).Real, middle = 0.5 * low + 0.5 * high;
        return new([middle], Math.Max(high - middle, middle - low) * (1 + Wide.Ulp), exponent);
    }

    public Wide Scaled(double mantissa) => Wide.Of(mantissa, Exponent);

    public TaylorModel? Exp()
    {
        Wide first = Math.Abs(Centre) < 1e8 ? Wide.Exp(Centre) : double.NaN;
        return Series(Varying(), first.Mantissa, first.Mantissa, k => 1.0 / k, first.Exponent);
    }

    public TaylorModel? Expm1() =>
        Exponent < 0 ? Nudged() : Series(Varying(), Maths.Expm1(Centre), Maths.Exp(Centre), k => 1.0 / k);

    public TaylorModel? Log() =>
        Coefficients[0] > 0 ? Series(Relative(), Scaled(Coefficients[0]).Log, 1, k => (1.0 - k) / k) : null;

    public TaylorModel? Log1p() => Exponent < 0 ? Nudged()
        : Series(Varying(), Maths.Log1p(Centre), 1 / (1 + Centre), k => (1.0 - k) / k / (1 + Centre));

    /// <summary>A power of a positive function, or the reciprocal of any.</summary>
    public TaylorModel? Power(double exponent)
    {
        WideInterval centre = WideInterval.Of(Scaled(Coefficients[0]));
        WideInterval first = exponent == -1 ? centre.Reciprocal : centre.IsPositive ? centre.Power(exponent) : centre;
        return centre.HoldsZero || (exponent != -1 && !centre.IsPositive)
            || Series(Relative(), 1, exponent, k => (exponent - k + 1) / k) is not { } series || Bounded(first) is not { } scale
                ? null
                : series * scale;
    }

    /// <summary>The sine, or with one quarter-turn added, the cosine.</summary>
    public TaylorModel? Sin(int quarters)
    {
        if (Exponent < 0 && quarters == 0)
        {
            return Nudged();
        }

        double sin = Maths.SinPi(Centre / Math.PI), cos = Maths.CosPi(Centre / Math.PI), factorial = 1, last = 1;
        double[] cycle = [sin, cos, -sin, -cos], terms = new double[Length];
        for (int k = 0; k < Length; k++, factorial *= k, last *= Radius / k)
        {
            terms[k] = cycle[(k + quarters) % 4] / factorial;
        }

        // The angle's rounding shifts the whole wave.
        return Radius < SlowestRatio * Length / 2
            ? Composed(Varying(), terms, 2 * last + 2 * Wide.Ulp * Math.Abs(Centre) * Maths.Exp(Radius), 0)
            : null;
    }

    public TaylorModel? Atan()
    {
        double centre = Centre, square = 1 + centre * centre, ratio = Radius / Maths.Sqrt(square);
        if (Exponent < 0 || !(ratio < SlowestRatio && square < Wide.Greatest))
        {
            return Exponent < 0 ? Nudged() : null;
        }

        // The derivative is the reciprocal of a quadratic, whose series has a recurrence of two terms.
        double[] terms = new double[Length];
        terms[0] = Maths.Atan(centre);
        for (double k = 1, slope = 1 / square, before = 0; k < Length; k++)
        {
            terms[(int)k] = slope / k;
            (slope, before) = (-(2 * centre * slope + before) / square, slope);
        }

        return Composed(Varying(), terms, Maths.Pow(ratio, Length) / (1 - ratio) / Length, 0);
    }

    /// <summary>The product, plus a constant in the same units.</summary>
    [MethodImpl(Wide.Hot)]
    private static TaylorModel Product(TaylorModel x, TaylorModel y, double constant)
    {
        double[] a = x.Coefficients, b = y.Coefficients, product = new double[Math.Min(a.Length + b.Length - 1, Length)];
        double error = x.Error * (y.norm + y.Error) + y.Error * x.norm, beyond = 0;
        for (int i = 0; i < a.Length; i++)
        {
            int kept = Math.Min(b.Length, Length - i);
            for (int j = 0; j < kept; j++)
            {
                product[i + j] += a[i] * b[j];
            }

            beyond += kept < b.Length ? Math.Abs(b[kept]) : 0;
            error += Math.Abs(a[i]) * beyond;
        }

        // The coefficient of degree k is rounded k + 1 times.
        error += 0.5 * Wide.Ulp * ((x.norm + x.weightedNorm) * y.norm + x.norm * y.weightedNorm);
        product[0] += constant;
        return new(product, error + (constant == 0 ? 0 : 0.5 * Wide.Ulp * Math.Abs(product[0])), x.Exponent + y.Exponent);
    }

    /// <summary>
    /// A series in a small function, whose k-th coefficient from the second on is the one before times a ratio.
    /// </summary>
    /// <remarks>No later ratio may be greater in size than both the first that is left out, and a very late one.</remarks>
    private static TaylorModel? Series(
        TaylorModel small, double first, double slope, Func<int, double> ratio, double exponent = 0)
    {
        double radius = small.Radius, term = Math.Abs(slope) * radius, least = 0.1 * Wide.Ulp * (Math.Abs(first) + term);
        double[] terms = new double[Length];
        (terms[0], terms[1]) = (first, slope);
        int count = 2;
        for (; (term *= Math.Abs(ratio(count)) * radius) > least && count < Length; count++)
        {
            terms[count] = terms[count - 1] * ratio(count);
        }

        double fall = radius * Math.Max(Math.Abs(ratio(count + 1)), Math.Abs(ratio(int.MaxValue)));
        Array.Resize(ref terms, count);
        return fall < SlowestRatio && least < double.PositiveInfinity
            ? Composed(small, terms, term / (1 - fall), exponent)
            : null;
    }

    /// <summary>Horner's rule, for a function in units of 1.</summary>
    private static TaylorModel Composed(TaylorModel small, double[] terms, double rest, double exponent)
    {
        var sum = new TaylorModel([terms[terms.Length - 1]], 0, 0);
        double radius = small.Radius, rounding = 0;
        for (int k = terms.Length - 1; k >= 0; k--)
        {
            rounding = rounding * radius + 2 * (k + 1) * Wide.Ulp * Math.Abs(terms[k]);
            sum = k == terms.Length - 1 ? sum
                : sum.Exponent == 0 && small.Exponent == 0 ? Product(sum, small, terms[k])
                : sum * small + new TaylorModel([terms[k]], 0, 0);
        }

        sum += new TaylorModel([0], rest + rounding, 0);
        return new(sum.Coefficients, sum.Error, sum.Exponent + exponent);
    }

    /// <summary>The function less its constant term.</summary>
    private TaylorModel Varying() => new([0, .. Coefficients.AsSpan(1)], Error, Exponent);

    /// <summary>The same, as a share of that term.</summary>
    private TaylorModel Relative()
    {
        double[] shares = Array.ConvertAll(Coefficients, c => c / Coefficients[0]);
        shares[0] = 0;
        return new(shares, Error / Math.Abs(Coefficients[0]), 0, roundings: 1);
    }

    /// <summary>A function that near 0 is its argument, of an argument that is far below a rounding of 1.</summary>
    private TaylorModel Nudged() => new([.. Coefficients], Error * (1 + Wide.Ulp), Exponent, roundings: 1);
}
