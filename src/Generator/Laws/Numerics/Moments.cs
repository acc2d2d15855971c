namespace SamplerGen.Generator.Laws.Numerics;

/// <summary>
/// A constant law's mean and standard deviation, to about five digits. They are integrals of its tails from the median, which
/// are bounded where a density may not be. A moment whose integral does not settle is null.
/// </summary>
internal sealed record Moments(double? Mean, double? Deviation)
{
    /// <summary>An integral has settled when its last term, and the change from halving the step, are this share of it.</summary>
    private const double Negligible = 1e-7, Settled = 3e-5;

    /// <summary>The nodes of the double-exponential rule run from 1e-9 to 1e83 widths from the median.</summary>
    private const double FirstNode = -3.25, LastNode = 5.5, FirstStep = 0.25, LeastStep = 1.0 / 32;

    /// <summary>A discrete law's tail is summed at so many points at most, of which this many may fall in one width.</summary>
    private const int MostTerms = 1500, TermsInAWidth = 200;

    /// <param name="law">A law with a distribution function.</param>
    /// <param name="median">Its median.</param>
    /// <param name="width">A distance that holds most of its mass.</param>
    public static Moments Of(Measure law, double median, double width)
    {
        if (law.IsDiscrete && width > TermsInAWidth && IsASeries(law))
        {
            return new Moments(null, null);
        }

        (double? First, double? Second) Side(int sign) =>
            law.IsDiscrete ? Summed(law, median, width, sign) : Integrated(law, median, width, sign);

        ((double? below, double? squaresBelow), (double? above, double? squaresAbove)) = (Side(-1), Side(1));
        double? shift = above - below, variance = squaresAbove + squaresBelow - shift * shift;
        return new Moments(median + width * shift, variance >= 0 ? width * Math.Sqrt(variance.Value) : null);
    }

    /// <summary>Whether each tail is itself a long sum, so that hundreds of them would slow the build.</summary>
    private static bool IsASeries(Measure law) =>
        Walk.Reachable([law.TailsAt(new Value(new Input(Kind.Real, "x"))).Below]).Exists(node => node is CountedLoop);

    private static double Tail(Measure law, double x, int sign) =>
        law.TailsAt(x).MirroredIf(sign > 0).Below is { IsConstant: true } tail ? tail.Real : double.NaN;

    /// <summary>The means of the excess over the median on one side, and of its square, in widths.</summary>
    private static (double?, double?) Integrated(Measure law, double median, double width, int sign)
    {
        double room = Math.Abs((sign < 0 ? law.Support.Low : law.Support.High).Real - median) / width;
        double first = 0, second = 0, last = 0, lastDistance = 0;
        (double? First, double? Second) found = room > 0 ? (null, null) : (0, 0);
        for (double step = FirstStep; step >= LeastStep && found.Second is null; step /= 2)
        {
            // Each halving keeps the nodes that it has, and adds those between them.
            (double coarse, double coarseSecond) = (first, second);
            (first, second) = (first / 2, second / 2);
            bool isFirst = step == FirstStep;
            for (double t = FirstNode + (isFirst ? 0 : step); t <= LastNode; t += isFirst ? step : 2 * step)
            {
                double rise = Maths.Exp(t), free = Maths.Exp(Pi / 4 * (rise - 1 / rise)), share = 1 / (1 + free / room);
                double distance = free * share, x = median + sign * width * distance;
                double term = step * Pi / 4 * (rise + 1 / rise) * distance * share * Tail(law, x, sign);
                (first, second, last, lastDistance) = (first + term, second + 2 * distance * term, term, distance);
                if (term * (1 + distance) < Negligible * Negligible * Math.Min(first, second) && distance > 1)
                {
                    break;
                }
            }

            bool hasFirst = last <= Negligible * first, hasSecond = last * lastDistance <= Negligible * second;
            found = (
                hasFirst && Math.Abs(first - coarse) <= Settled * first ? first : null,
                hasSecond && Math.Abs(second - coarseSecond) <= Settled * second ? second : null);
            if (!hasFirst || (!hasSecond && found.First is not null))
            {
                break;
            }
        }

        return found;
    }

    /// <summary>The same for whole numbers. A wide law is summed in strides, by the midpoint rule.</summary>
    private static (double?, double?) Summed(Measure law, double median, double width, int sign)
    {
        double stride = 2 * Math.Floor(width / (2 * TermsInAWidth)) + 1, first = 0, second = 0;
        for (int i = 0; i < MostTerms; i++)
        {
            double distance = (i + 0.5) * stride, term = stride / width * Tail(law, median + sign * distance, sign);
            (first, second) = (first + term, second + 2 * distance / width * term);

            // The rest of a tail that falls as a power is about as many terms again as have been added.
            if ((i + 1) * term * distance / width <= Negligible * second)
            {
                return (first, second);
            }
        }

        return (null, null);
    }
}
