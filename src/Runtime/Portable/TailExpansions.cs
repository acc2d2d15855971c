namespace SamplerGen.CompilerServices;

// Expansions of I_x(a, b), in which gap is a - (a + b) x. They take the product bx, so that x = 0 gives P(a, bx).
public static partial class Maths
{
    private const double Negligible = 5e-17;

    /// <summary>
    /// The power series, for a below 1, whose first term is exp(logLeading). Both tails are accurate however small a is.
    /// </summary>
    private static Tails SmallShapeSeries(double a, double bx, double x, double logLeading, double logDecay)
    {
        const int MostTerms = 200;
        double term = 1, sum = 0;
        for (int n = 1; n < MostTerms && Abs(term) > Negligible; n++)
        {
            term *= x - bx / n;
            sum += term / (a + n);
        }

        double leading = Exp(logLeading), rest = leading * a * sum;
        double below = leading + rest, kernel = a * leading * Exp(logDecay);
        if (below < 0.5)
        {
            return new Tails(below, kernel);
        }

        double above = -Expm1(logLeading) - rest;
        return new Tails(above > 0 ? above : 0, kernel).Mirror;
    }

    /// <summary>The continued fraction of DiDonato and Morris (1992), summed by Steed's method, for a from 1.</summary>
    private static Tails ContinuedFraction(double a, double bx, double x, double y, double gap, double kernel)
    {
        const int MostTerms = 500;
        if (kernel == 0)
        {
            return new Tails(0, 0);
        }

        double inverse = 1 / (a + 1), sum = a * inverse * (gap + 1), ratio = 0, change = -1;
        for (int n = 1; n < MostTerms; n++)
        {
            double rising = a + (n - 1), falling = n * (bx - n * x) * inverse, next = 1 / (a + (2 * n + 1));
            double numerator = rising * inverse * (rising * x + bx) * falling;
            double denominator = n + falling + (a + n) * next * (gap + 1 + n * (1 + y));
            double carried = numerator * ratio;
            ratio = 1 / (denominator + carried);
            change *= -(n == 1 ? numerator : carried) * ratio;
            sum += change;
            inverse = next;
            if (Abs(change) <= Negligible * sum)
            {
                break;
            }
        }

        return new Tails(kernel / sum, kernel);
    }

    /// <summary>Within four deviations of the mean, the continued fraction's length would grow with the parameters.</summary>
    private static bool SuitsUniformExpansion(double size, double deviance) => size >= 200 && deviance < 8;

    /// <summary>
    /// Temme's (1979) substitution: with z²/2 the deviance and u the standardised variate, the density of z is the normal one
    /// times z/u. The power series of z/u follows from u u' = z (1 + skew u - bend u²), and is integrated term by term.
    /// </summary>
    private static Tails UniformExpansion(double gap, double deviance, double skew, double bend, double logScale, double kernel)
    {
        const int MostTerms = 24;
        Span<double> stretch = stackalloc double[MostTerms], inverse = stackalloc double[MostTerms];
        stretch[0] = inverse[0] = 1;
        skew = gap > 0 ? -skew : skew;

        // stretch, inverse and square are coefficients of u/z, z/u and (u/z)². A moment is the integral of t^n φ(t) from z on.
        double z = Sqrt(2 * deviance), edge = Exp(-deviance) * InverseSqrtTwoPi;
        double earlierMoment = NormalCdf(-z), moment = edge, earlierSquare = 0, lastSquare = 1;
        double sum = earlierMoment, lastTerm = sum;
        for (int n = 1; n < MostTerms; n++)
        {
            double square = 2 * (skew * stretch[n - 1] - bend * earlierSquare) / (n + 2), own = 0, cross = 0;
            for (int k = 1; k < n; k++)
            {
                own += stretch[k] * stretch[n - k];
                cross += stretch[k] * inverse[n - k];
            }

            stretch[n] = 0.5 * (square - own);
            inverse[n] = -stretch[n] - cross;
            double term = inverse[n] * moment;
            sum += term;
            if (Abs(term) + Abs(lastTerm) < Negligible * sum)
            {
                break;
            }

            edge *= z;
            (earlierMoment, moment) = (moment, edge + n * earlierMoment);
            (earlierSquare, lastSquare, lastTerm) = (lastSquare, square, term);
        }

        var tails = new Tails(Exp(logScale) * sum, kernel);
        return gap > 0 ? tails : tails.Mirror;
    }
}
