using static SamplerGen.CompilerServices.Maths;

namespace SamplerGen.CompilerServices;

public static partial class Integrals
{
    /// <summary>Up to this count the B-spline recurrence is used, and beyond it a contour through the saddle point.</summary>
    private const int MostInSpline = 64;

    /// <summary>The log-density of the sum of some uniforms.</summary>
    public static double IrwinHallLogDensity(double count, double x) =>
        count == 1 ? 0 : LogOfLowerHalf(count, Min(x, count - x), isDensity: true);

    /// <summary>The log-odds of the sum of some uniforms.</summary>
    public static double IrwinHallLogOdds(double count, double x) =>
        (x < count - x ? 1 : -1) * LogOdds(LogOfLowerHalf(count, Min(x, count - x), isDensity: false));

    private static double LogOfLowerHalf(double count, double x, bool isDensity)
    {
        double degree = isDensity ? count - 1 : count;
        return !(x > 1) ? degree * Log(Max(0, x)) - LogGamma(degree + 1)
            : count <= MostInSpline ? Log(Spline((int)count, x, isDensity))
            : LogByContour(count, x, isDensity);
    }

    /// <summary>The recurrence of Cox and de Boor (1972), whose terms are all positive. The integral obeys it too.</summary>
    private static double Spline(int count, double x, bool isDensity)
    {
        // Entry j + 1 is the function for n uniforms at fraction + j, times the factorial of its degree.
        Span<double> values = stackalloc double[MostInSpline / 2 + 2];
        int whole = (int)x;
        double fraction = x - whole, factorial = 1;
        values.Fill(isDensity ? 0 : 1);
        values[0] = 0;
        values[1] = isDensity ? 1 : fraction;
        for (int n = 2; n <= count; n++)
        {
            factorial *= isDensity ? n - 1 : n;
            for (int j = whole; j >= 0 && j >= whole - (count - n); j--)
            {
                values[j + 1] = j < n
                    ? (fraction + j) * values[j + 1] + (n - j - fraction) * values[j]
                    : isDensity ? 0 : factorial;
            }
        }

        return values[whole + 1] / factorial;
    }

    /// <summary>
    /// Inverts the Laplace transform at 2w by the trapezoid rule, along the vertical line through the saddle point, where the
    /// integrand is close to a Gaussian (Rice, 1980). The rule's error is the tilted density 16 deviations away.
    /// </summary>
    private static double LogByContour(double count, double x, bool isDensity)
    {
        // The tail's integrand has a pole at 0, so its line keeps three deviations away.
        double w = Max(Saddle(count, x), isDensity ? 1e-100 : Sqrt(27 / count)), deviation = Sqrt(count * TiltedVariance(w));
        double peak = Exponent(count, x, w, 0, w < 1).Real, step = Math.PI / (16 * deviation), sum = 0.5;
        if (peak < -1e7)
        {
            // The first term of the saddle-point expansion is enough, and rounding would spoil the phases.
            return peak - LogSqrtTwoPi - Log(isDensity ? deviation : 2 * w * deviation);
        }

        double size = 1;
        for (int k = 1; k < 64 && size > 1e-17; k++)
        {
            (double log, double phase) = Exponent(count, x, w, k * step, w < 1);
            double slope = isDensity ? 0 : k * step / w;
            size = Exp(log - peak);
            sum += size * (CosPi(phase / Math.PI) + slope * SinPi(phase / Math.PI)) / (1 + slope * slope);
        }

        return peak + Log(sum * step / (isDensity ? 0.5 * Math.PI : Math.PI * w));
    }

    /// <summary>The w at which uniforms tilted by exp(-2w·u) have a mean sum of x. The guess is Cohen's (1991).</summary>
    private static double Saddle(double count, double x)
    {
        double mean = x / count, y = (count - 2 * x) / count, w = y * (3 - y * y) / (2 * mean * (1 + y));
        for (int i = 0; i < 4 && y > 1e-3; i++)
        {
            w += (0.5 / w - 1 / Expm1(2 * w) - mean) / (2 * TiltedVariance(w));
        }

        return w;
    }

    private static double TiltedVariance(double w) => w < 1e-3 ? 1.0 / 12 : 0.25 / (w * w) - 0.25 / (Sinh(w) * Sinh(w));

    /// <summary>count·ln((1 - exp(-2z))/(2z)) + 2z·x at z = w + it. Near 0 it is from the series of sinh(z)/z.</summary>
    private static (double Real, double Imaginary) Exponent(double count, double x, double w, double t, bool isNear)
    {
        static double Angle(double y, double x) => (y < 0 ? -Math.PI : Math.PI) * HalfTurns(Abs(y), x);
        if (!isNear)
        {
            double fall = Exp(-2 * w), along = 1 - fall * CosPi(2 / Math.PI * t), across = fall * SinPi(2 / Math.PI * t);
            return (
                count * Log(Hypot(along, across) / (2 * Hypot(w, t))) + 2 * w * x,
                count * (Angle(across, along) - Angle(t, w)) + 2 * t * x);
        }

        double squareReal = (w - t) * (w + t), squareImaginary = 2 * w * t, real = 0, imaginary = 0;
        for (int k = 14; k > 0; k--)
        {
            double inverse = 1.0 / (2 * k * (2 * k + 1)), next = 1 + real;
            real = (next * squareReal - imaginary * squareImaginary) * inverse;
            imaginary = (next * squareImaginary + imaginary * squareReal) * inverse;
        }

        return (
            0.5 * count * Log1p(Max(real * (2 + real) + imaginary * imaginary, -1)) - w * (count - 2 * x),
            count * Angle(imaginary, 1 + real) - t * (count - 2 * x));
    }
}
