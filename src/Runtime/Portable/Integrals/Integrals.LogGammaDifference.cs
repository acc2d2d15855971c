using static SamplerGen.CompilerServices.Maths;

namespace SamplerGen.CompilerServices;

// The law of ln G(a) - weight·ln G(b), for independent gamma variates. The integrals are over ln(G(b)/b).
public static partial class Integrals
{
    /// <summary>The log-density of ln G(a) - weight·ln G(b), where G is a gamma variate.</summary>
    public static double LogGammaDifferenceLogDensity(double a, double b, double weight, double x) => Abs(weight) > 1
        ? LogGammaDifferenceLogDensity(b, a, 1 / weight, -x / weight) - Log(Abs(weight))
        : Abs(x) < Infinity ? new LogGammaDifference(a, b, weight, x - Log(a) + weight * Log(b)).LogIntegral(side: 0) : -Abs(x);

    /// <summary>The log-odds of ln G(a) - weight·ln G(b), where G is a gamma variate.</summary>
    public static double LogGammaDifferenceLogOdds(double a, double b, double weight, double x)
    {
        if (Abs(weight) > 1)
        {
            return (weight < 0 ? 1 : -1) * LogGammaDifferenceLogOdds(b, a, 1 / weight, -x / weight);
        }

        // The density is log-concave, so each side of the mean has at least 1/e of the mass.
        static double RoughMean(double shape) => Log1p(0.5 / shape) - 1 / shape;
        double centred = x - Log(a) + weight * Log(b);
        int side = centred < RoughMean(a) - weight * RoughMean(b) ? -1 : 1;
        return Abs(x) < Infinity ? -side * LogOdds(new LogGammaDifference(a, b, weight, centred).LogIntegral(side)) : x;
    }

    /// <summary>ln(G/shape), for a gamma variate G.</summary>
    private readonly struct CentredLogGamma(double shape)
    {
        private readonly double logShape = Log(shape), logPeak = LogPoissonMass(shape, shape, 0) + Log(shape);

        /// <summary>G at t, which may be ordinary where exp(t) overflows.</summary>
        public double Value(double t) => Abs(t) < 700 ? shape * Exp(t) : Exp(t + logShape);

        /// <summary>The slope of the log-density, negated.</summary>
        public double Fall(double t) => t < 1 ? shape * Expm1(t) : Value(t) - shape;

        public double LogDensity(double t) => logPeak + (Abs(t) < 0.5 ? shape * Log1pMinus(Expm1(t)) : shape * t - Fall(t));

        public double LogTail(double t, bool isUpper) => LogGammaTail(shape, Value(t), t + logShape, isUpper);
    }

    /// <summary>As a curve, it is how far t is past the peak of the density's integrand, in units of that peak's width.</summary>
    private readonly struct LogGammaDifference(double a, double b, double weight, double x) : ICurve
    {
        private readonly CentredLogGamma first = new(a), second = new(b);

        public double At(double t) => Asinh((second.Fall(t) + weight * first.Fall(x + weight * t)) * Width(t));

        /// <summary>The logarithm of the lower tail, the density or the upper tail, for a side of -1, 0 or 1.</summary>
        public double LogIntegral(int side)
        {
            double peak = Crossing.Of(this, 0.3, 1e305), width = Width(peak);
            var integrand = new Integrand(first, second, x + weight * peak, peak, weight, side);
            return width > 1e-300 ? Quadrature.LogIntegral(integrand, -Infinity, Infinity, Min(width, 1)) : -Infinity;
        }

        private double Width(double t) =>
            1 / Sqrt(Min(second.Value(t) + weight * (weight * first.Value(x + weight * t)), double.MaxValue) + 1e-305);

        private readonly struct Integrand(
            CentredLogGamma first, CentredLogGamma second, double atFirst, double atSecond, double weight, int side) : ICurve
        {
            public double At(double x) => second.LogDensity(atSecond + x)
                + (side == 0 ? first.LogDensity(atFirst + weight * x) : first.LogTail(atFirst + weight * x, side > 0));
        }
    }
}
