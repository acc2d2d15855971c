using static SamplerGen.CompilerServices.Maths;

namespace SamplerGen.CompilerServices;

// The length of (Y, Z), for independent normals whose means are at least 0. Y has deviation 1, and Z at most that. The integrals
// are over a quarter of the circle of radius r, on which |Y| is r·cos θ and |Z| is r·sin θ. Each has one peak.
public static partial class Integrals
{
    /// <summary>The log-density of the length of two independent normals, of which the first has deviation 1.</summary>
    public static double BeckmannLogDensity(double mean, double otherMean, double deviation, double r)
    {
        if (!Beckmann.IsLine(otherMean, deviation, r))
        {
            return r > 0 ? Log(r) + new Beckmann(mean, otherMean, deviation, r).LogIntegral(side: 0) : Log(r);
        }

        double y = Sqrt(r - otherMean) * Sqrt(r + otherMean);
        return r < otherMean ? -Infinity : LogFolded(y - mean, y, mean) + (otherMean > 0 ? Log(r / y) : 0);
    }

    /// <summary>The log-odds of the length of two independent normals, of which the first has deviation 1.</summary>
    public static double BeckmannLogOdds(double mean, double otherMean, double deviation, double r)
    {
        if (Beckmann.IsLine(otherMean, deviation, r))
        {
            double y = Sqrt(Max(0, r - otherMean)) * Sqrt(r + otherMean);
            return Log(FoldedBelow(y - mean, y, mean)) - Log(FoldedAbove(y - mean, y, mean));
        }

        if (!(r > 0))
        {
            return Log(r);
        }

        var circle = new Beckmann(mean, otherMean, deviation, r);
        double outside = FoldedAbove((r - otherMean) / deviation, r / deviation, otherMean / deviation);
        return r < Hypot(Hypot(mean, otherMean), Hypot(1, deviation))
            ? LogOdds(circle.LogIntegral(side: -1))
            : -LogOdds(LogSum(circle.LogIntegral(side: 1), Log(outside)));
    }

    // The size of a normal of deviation 1, at y. The excess is y - mean, which the caller knows better.
    private static double LogFolded(double excess, double y, double mean) =>
        Log1p(Exp(mean > 0 ? -2 * y * mean : 0)) - 0.5 * excess * excess - LogSqrtTwoPi;

    private static double FoldedAbove(double excess, double y, double mean) => NormalCdf(-excess) + NormalCdf(-y - mean);

    private static double FoldedBelow(double excess, double y, double mean) => y * (1 + mean) < 1e-3
        ? 2 * y * Exp(-0.5 * mean * mean - LogSqrtTwoPi) * (1 + y * (mean - 1) * (y * (mean + 1)) / 6)
        : NormalCdf(excess) - NormalCdf(-y - mean);

    /// <summary>As a curve of ln tan θ, it rises through 0 at the likeliest point of the quarter circle.</summary>
    private readonly struct Beckmann(double mean, double otherMean, double deviation, double r) : ICurve
    {
        /// <summary>Whether Z is as good as constant.</summary>
        public static bool IsLine(double otherMean, double deviation, double r) => deviation <= 1e-12 * otherMean + 1e-150 * r;

        public double At(double x) =>
            Asinh(1 - otherMean / r * Hypot(1, Exp(-x)) - deviation * deviation * (1 - mean / r * Hypot(1, Exp(x))));

        /// <summary>The part of the lower tail, the density over r or the upper tail, for a side of -1, 0 or 1.</summary>
        public double LogIntegral(int side)
        {
            double tangent = Exp(Crossing.Of(this, 0, 400)), y = r / Hypot(1, tangent), z = r / Hypot(1, 1 / tangent);
            var arc = new Arc(mean, otherMean, deviation, y, z, side);
            return Quadrature.LogIntegral(arc, -Atan(tangent), Atan(1 / tangent), deviation / r) - Log(deviation);
        }

        /// <summary>The integrand at an angle from the point (y, z). It works with the changes, which do not cancel.</summary>
        private readonly struct Arc(double mean, double otherMean, double deviation, double y, double z, int side) : ICurve
        {
            public double At(double x)
            {
                double sine = SinPi(x / Math.PI), half = SinPi(x / (2 * Math.PI)), versine = 2 * half * half;
                double dy = -z * sine - y * versine, dz = y * sine - z * versine, newY = Max(y + dy, 0), excess = y - mean + dy;
                return LogFolded((z - otherMean + dz) / deviation, Max(z + dz, 0) / deviation, otherMean / deviation)
                    + (side == 0 ? LogFolded(excess, newY, mean)
                        : Log(newY * (side < 0 ? FoldedBelow(excess, newY, mean) : FoldedAbove(excess, newY, mean))));
            }
        }
    }
}
