using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Truncation;

/// <summary>Rejection under steps that each fall by half (Ahrens, 1993). It serves a constant peak that no table fits.</summary>
internal static class Staircase
{
    private const int MostStepsOnASide = 500;

    /// <summary>About ln 2, by which the log-density falls from step to step.</summary>
    private const double Fall = 0.7;

    /// <summary>A step this much lighter than the heaviest is beyond the reach of an alias table.</summary>
    private const double NegligibleLogMass = -46;

    /// <summary>A density that vanishes all at once from here on may only have overflowed.</summary>
    private const double FarOut = 1e100;

    /// <summary>Null if the peak is not constant, or its tail is too heavy.</summary>
    public static RangeMethod? Over(ClippedPeak peak)
    {
        if (!peak.IsAccurate(ClippedPeak.TableError).IsTrue || !AreConstant(peak.Room(-1), peak.Room(1), peak.LogAt(1.0))
            || Side(peak, -1) is not { } left || Side(peak, 1) is not { } right)
        {
            return null;
        }

        Step[] steps = [.. left, .. right];
        double heaviest = steps.Max(step => step.LogMass);
        return new RangeMethod(true, () =>
        {
            Explain($"The range is drawn by rejection under {steps.Length} steps that the compiler fitted to the density.");
            Series Column(Func<Step, double> entry) => Series.OfConstants(steps.Select(entry));
            return peak.At(Rejection(attempt =>
            {
                Value index = WeightList.Of(Column(step => Maths.Exp(step.LogMass - heaviest))).DrawByAlias();
                Value along = Column(step => step.Width)[index] * Uniform();
                Value offset = Name("offset", Column(step => step.Low)[index] + (peak.IsDiscrete ? Floor(along) : along));
                attempt.Require(Exponential() > Column(step => step.LogHeight)[index] - peak.LogAt(offset));
                return offset;
            }));
        });
    }

    private static List<Step>? Side(ClippedPeak peak, int side)
    {
        List<Step> steps = [];
        double unit = peak.IsDiscrete ? 1 : 0, end = peak.Room(side).Real + unit, heaviest = -Infinity;
        for (double start = side < 0 ? unit : 0; start < end;)
        {
            double log = peak.LogAtDistance(side, start).Real;
            if (double.IsNegativeInfinity(log))
            {
                return start < FarOut ? steps : null;
            }

            double width = peak.Fall(side, start, log - Fall).Real;
            if (steps.Count == MostStepsOnASide || double.IsInfinity(start + width))
            {
                return null;
            }

            var step = new Step(side < 0 ? unit - start - width : start, width, log);
            if (step.LogMass < heaviest + NegligibleLogMass)
            {
                break;
            }

            steps.Add(step);
            heaviest = Math.Max(heaviest, step.LogMass);
            start += width;
        }

        return steps;
    }

    private readonly record struct Step(double Low, double Width, double LogHeight)
    {
        public double LogMass => LogHeight + Maths.Log(Width);
    }
}
