using static SamplerGen.CompilerServices.Maths;

namespace SamplerGen.CompilerServices;

// One side of a strictly geometric stable law is that of Y = E·W^(1/alpha), where E is exponential and W is
// sin(π·rho·(1 - U))/sin(π·rho·U) for a uniform U (Kozubowski, 2000).
public static partial class Integrals
{
    /// <summary>The log-density of ln Y, where Y is one side of a geometric stable law, at alpha·ln Y = logPower.</summary>
    public static double GeometricStableLogDensity(double alpha, double rho, double logPower) =>
        rho == 1 ? Min(logPower / alpha, 1000) - Exp(logPower / alpha)
        : Abs(logPower) < Infinity ? CutCauchy.Race(alpha, rho, logPower).LogKernel()
        : -Abs(logPower);

    /// <summary>The log-odds of Y, which is one side of a geometric stable law, at alpha·ln Y = logPower.</summary>
    public static double GeometricStableLogOdds(double alpha, double rho, double logPower) =>
        rho == 1 ? Exp(logPower / alpha) + LogOfFailing(logPower / alpha)
        : Abs(logPower) < Infinity ? -CutCauchy.Race(alpha, rho, logPower).LogOddsOfPassing()
        : logPower;

    private readonly struct CutCauchy(double alpha, double rho, double logPower) : IHurdle
    {
        // A lesser rho gives the same law to the last bit.
        public static Race<CutCauchy> Race(double alpha, double rho, double logPower) =>
            new(new CutCauchy(alpha, Max(rho, 1e-20), logPower), 0, 1 - rho);

        public double LogAt(double u, double v, double logOdds)
        {
            double bend = Sine(rho * u, 1 - rho + rho * v) / u / (Sine(rho * v, 1 - rho + rho * u) / v);
            return (logPower + logOdds + Log(bend)) / alpha;
        }
    }
}
