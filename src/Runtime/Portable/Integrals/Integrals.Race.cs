using static SamplerGen.CompilerServices.Maths;

namespace SamplerGen.CompilerServices;

public static partial class Integrals
{
    /// <summary>ln g(u), for a g that rises on (0, 1).</summary>
    private interface IHurdle
    {
        /// <param name="u">The point, which is kept above 1e-250.</param>
        /// <param name="v">1 - u, likewise.</param>
        /// <param name="logOdds">ln(u/v), however vast.</param>
        double LogAt(double u, double v, double logOdds);
    }

    /// <summary>
    /// Whether a standard exponential variate passes g(U), for a uniform U. Stable and geometric stable tails are such chances.
    /// The integrals are taken over the log-odds of U, outwards from where g is near 1 and exp(-g) falls from 1 to 0.
    /// </summary>
    private readonly struct Race<THurdle>
        where THurdle : struct, IHurdle
    {
        /// <summary>exp(-γ). The mean logarithm of an exponential is -γ, so a step here is right to the second order.</summary>
        private const double Middle = 0.5614594835668851;

        /// <summary>Where ln g is steeper than this, a step is closer to exp(-g) than rounding lets a quadrature come.</summary>
        private const double StepSlope = 2e5;

        private const double Reach = 5000;

        private readonly THurdle hurdle;
        private readonly double least, depth, origin, slope;

        /// <param name="hurdle">The function.</param>
        /// <param name="least">g(0).</param>
        /// <param name="gap">If g has a plateau, about the least u on it. An integrand may then have a second peak.</param>
        public Race(THurdle hurdle, double least, double gap)
        {
            const double Nudge = 1e-5;
            (this.hurdle, this.least) = (hurdle, least);
            depth = Quadrature.UsualDepth - (gap > 0 ? Log(gap) : 0);
            origin = Crossing.Of(new Excess(hurdle, Log(least + Middle)), 1e-6 / (1 + least), Reach);
            slope = Abs(LogHurdle(hurdle, origin, Nudge, out _) - LogHurdle(hurdle, origin, -Nudge, out _)) / (2 * Nudge);
        }

        private enum Part
        {
            Passing,
            Failing,
            Kernel,
        }

        /// <summary>The log-odds of ∫ exp(-g) du.</summary>
        public double LogOddsOfPassing()
        {
            if (least > Middle)
            {
                return LogOdds(LogIntegral(Part.Passing, -Infinity, Infinity));
            }

            if (slope > StepSlope)
            {
                return origin;
            }

            // Both are corrections to a step at the origin, and neither cancels more than a digit of it.
            double logBefore = -LogSum(0, -origin), failing = LogIntegral(Part.Failing, -Infinity, 0);
            double logAfter = -LogSum(0, origin), passing = LogIntegral(Part.Passing, 0, Infinity);
            return LogSum(logBefore + Log1p(-Exp(failing - logBefore)), passing)
                - LogSum(logAfter + Log1p(-Exp(passing - logAfter)), failing);
        }

        /// <summary>ln ∫ g·exp(-g) du, which is how fast the chance falls as ln g is raised everywhere.</summary>
        public double LogKernel() => slope > StepSlope
            ? -LogSum(0, origin) - LogSum(0, -origin) - Log(slope)
            : LogIntegral(Part.Kernel, -Infinity, Infinity);

        /// <summary>ln g at the log-odds origin + offset, and there the logarithm of du over their differential.</summary>
        private static double LogHurdle(THurdle hurdle, double origin, double offset, out double logWeight)
        {
            // What the sum rounds away is put back, because g may be very steep.
            double sum = origin + offset, lost = origin - sum + offset;
            double odds = Max(Exp(-Abs(sum)) * (sum < 0 ? 1 + lost : 1 - lost), 1e-250), greater = 1 / (1 + odds);
            logWeight = 2 * Log(greater) - Abs(sum);
            return sum < 0 ? hurdle.LogAt(odds * greater, greater, sum) : hurdle.LogAt(greater, odds * greater, sum);
        }

        private double LogIntegral(Part part, double low, double high) =>
            Quadrature.LogIntegral(new Integrand(hurdle, origin, part), low, high, 1 / Max(slope * (1 + least), 1), depth);

        /// <summary>How far ln g is above a level, compressed for the sake of secants.</summary>
        private readonly struct Excess(THurdle hurdle, double level) : ICurve
        {
            public double At(double x)
            {
                double excess = LogHurdle(hurdle, x, 0, out _) - level;
                return Abs(excess) < 8 ? excess : (excess < 0 ? -8 : 8) * (1 + Log(Abs(excess) / 8));
            }
        }

        private readonly struct Integrand(THurdle hurdle, double origin, Part part) : ICurve
        {
            public double At(double x)
            {
                double log = Min(LogHurdle(hurdle, origin, x, out double logWeight), 1000);
                return logWeight + part switch
                {
                    Part.Passing => -Exp(log),
                    Part.Failing => LogOfFailing(log),
                    _ => log - Exp(log),
                };
            }
        }
    }
}
