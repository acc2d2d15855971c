namespace SamplerGen.CompilerServices;

public static partial class Maths
{
    /// <summary>The sum of (k / unit)^-s over whole k from first ≥ 1 to last, which may be infinite if s exceeds 1.</summary>
    public static double PowerSum(double s, double first, double last, double unit)
    {
        // From here on the Euler–Maclaurin formula is good to the last digits. Before it, the terms are few or fall quickly.
        double smooth = Max(first, Floor(3 * Abs(s)) + 17), lastRough = Min(last, smooth - 1), sum = 0;
        for (int i = 0; i < 200 && first < smooth && i <= lastRough - first; i++)
        {
            double term = Pow((s < 0 ? lastRough - i : first + i) / unit, -s);
            sum += term;
            if (term <= 1e-18 * sum)
            {
                break;
            }
        }

        if (!(smooth <= last && smooth <= double.MaxValue))
        {
            return sum;
        }

        double atStart = Pow(smooth / unit, -s), atEnd = Pow(last / unit, -s), logSpan = Log1p((last - smooth) / smooth);
        double length = s == 1 ? logSpan : -Expm1(-Abs(1 - s) * logSpan) / Abs(1 - s);
        double integral = (s < 1 ? last * atEnd : smooth * atStart) * length;
        return sum + integral + atStart * (0.5 + EndCorrection(s, smooth)) + atEnd * (0.5 - EndCorrection(s, last));
    }

    /// <summary>The derivatives' part of the Euler–Maclaurin formula at one end, relative to the term there.</summary>
    private static double EndCorrection(double s, double x)
    {
        double Rise(int order) => (s + order) / x * ((s + order + 1) / x);

        double higher = 1.0 / 1209600 - Rise(7) * (1.0 / 47900160 - Rise(9) * (691.0 / 1307674368000));
        return s / x * (1.0 / 12 - Rise(1) * (1.0 / 720 - Rise(3) * (1.0 / 30240 - Rise(5) * higher)));
    }
}
