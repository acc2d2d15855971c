using static SamplerGen.CompilerServices.ScalarLane;

namespace SamplerGen.CompilerServices;

// Each quantile takes the mass on both sides. They sum to 1, and the lesser is taken as exact.
public static partial class Maths
{
    /// <summary>The x that has these masses of a gamma law of shape a and scale 1 below and above it.</summary>
    public static double GammaQuantile(double a, double below, double above)
    {
        if (!IsPositiveAndFinite(a) || !AreMasses(below, above))
        {
            return double.NaN;
        }

        return SolveTails(a, double.PositiveInfinity, below, above, GuessGammaQuantile(a, below, above));
    }

    /// <summary>The x that has these masses of a beta law below and above it. Swapping both pairs gives 1 - x.</summary>
    public static double BetaQuantile(double a, double b, double below, double above)
    {
        if (!IsPositiveAndFinite(a) || !IsPositiveAndFinite(b) || !AreMasses(below, above))
        {
            return double.NaN;
        }

        double odds = a <= b ? GuessBetaOdds(a, b, below, above) : 1 / GuessBetaOdds(b, a, above, below);
        return SolveTails(a, b, below, above, odds < 1 ? odds / (1 + odds) : 1 / (1 + 1 / odds));
    }

    private static bool AreMasses(double below, double above) => below >= 0 && below <= 1 && above >= 0 && above <= 1;

    private static double LogOfMass(double mass, double rest) => mass < rest ? Log(mass) : Log1p(-rest);

    private static double NormalScore(double below, double above) =>
        below < above ? NormalQuantile(below) : -NormalQuantile(above);

    private static double GuessGammaQuantile(double a, double below, double above)
    {
        // The first term of the power series gives a lower bound, which is tight near 0.
        double logFactorial = a < 1 ? LogGamma1p(a) : LogGamma(a + 1);
        double least = a < 1e6 ? Exp((LogOfMass(below, above) + logFactorial) / a) : 0;
        if (a < 1)
        {
            double depth = -Log(above / a) - logFactorial;
            return depth > 1 ? depth - (1 - a) * Log(depth) : least * (1 + least / (a + 1));
        }

        // Wilson and Hilferty (1931), held under Chernoff's bound.
        double z = NormalScore(below, above), root = 1 - 1 / (9 * a) + z / (3 * Sqrt(a));
        double guess = Max(a * root * root * root, least);
        return z > 0 ? Min(guess, a + z * Sqrt(a) + 0.5 * z * z) : guess;
    }

    /// <summary>Roughly x / (1 - x), for a up to b.</summary>
    private static double GuessBetaOdds(double a, double b, double below, double above)
    {
        if (b < 1)
        {
            // The first term of the power series at the nearer end.
            double logBeta = LogBeta(a, b);
            return Exp(below * a < above * b ? (Log(below * a) + logBeta) / a : -(Log(above * b) + logBeta) / b);
        }

        double z = NormalScore(below, above);
        if (a < 1 || z * z > 4 * a)
        {
            // -ln(1 - x) is nearly a gamma variate.
            return Expm1(GuessGammaQuantile(a, below, above) / (b + 0.5 * (a - 1)));
        }

        // Abramowitz and Stegun (1964), 26.5.22.
        double first = 1 / (2 * a - 1), second = 1 / (2 * b - 1), h = 2 / (first + second), shift = (z * z - 3) / 6;
        return a / b * Exp(2 * (z * Sqrt(h + shift) / h + (second - first) * (shift + 5.0 / 6 - 2 / (3 * h))));
    }

    /// <summary>
    /// Halley's method on the logarithm of the lesser tail, which is concave in ln x (gamma, marked by an infinite b) or in
    /// ln(x / (1 - x)) (beta). Bisecting the bits of a bracket takes over if it strays, so there are at most 80 steps.
    /// </summary>
    private static double SolveTails(double a, double b, double below, double above, double x)
    {
        const int MostHalleySteps = 16;
        bool isGamma = b > double.MaxValue, fromBelow = below < above;
        double low = 0, high = isGamma ? b : 1, sign = fromBelow ? 1 : -1, target = fromBelow ? below : above;
        if (target == 0)
        {
            return fromBelow ? low : high;
        }

        double greatest = NextDown(high);
        for (int count = 0; AsBits(high) - AsBits(low) > 1; count++)
        {
            x = x <= 0 ? double.Epsilon : x > greatest ? greatest : x;
            if (!(x > low && x < high) || count >= MostHalleySteps)
            {
                x = AsReal(AsBits(low) + (AsBits(high) - AsBits(low)) / 2);
            }

            double y = isGamma ? 1 : 1 - x;
            Tails tails = isGamma ? GammaTails(a, x) : BetaTails(a, b, x, y);
            double mass = fromBelow ? tails.Below : tails.Above, miss = sign * Log(target / mass), slope = tails.Kernel / mass;
            (low, high) = miss > 0 ? (x, high) : (low, x);

            double step = miss / slope, bend = step * (a * y - (isGamma ? x : b * x) - sign * slope);
            step = Abs(bend) < 1 ? step / (1 + 0.5 * bend) : step;
            double next = MoveOdds(x, y, isGamma ? 0 : x, step);

            // The error left by a step is about its cube.
            if (next == x || (Abs(miss) < 1e-5 && Abs(step) < 1e-5))
            {
                return next;
            }

            x = next;
        }

        return low == 0 ? 0 : high;
    }

    /// <summary>The x whose odds x / y are exp(step) times greater, where y + share is 1.</summary>
    private static double MoveOdds(double x, double y, double share, double step)
    {
        if (Abs(step) < 0.5)
        {
            double growth = Expm1(step);
            return x + x * y * growth / (1 + share * growth);
        }

        return x / (y * Exp(-step) + share);
    }
}
