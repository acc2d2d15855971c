namespace SamplerGen.CompilerServices;

/// <summary>One side of a mode, on which the density falls from 1 with distance.</summary>
internal sealed class Slope
{
    private const double LogUnderflow = -746;

    /// <summary>An area that needs this many corners is far too small, and its covering is left unfinished.</summary>
    private const int MostCorners = 8 * ZigguratLayout.Slots;

    /// <summary>The most that the search for a layer narrows it in one step, as a share of its width.</summary>
    private const double LongestStep = 0.2;

    private readonly Func<double, double> logDensity;
    private readonly double sign;

    /// <summary>Where the support ends, or the density underflows.</summary>
    private readonly double reach;

    public Slope(Func<double, double> logDensity, double sign, double support)
    {
        (this.logDensity, this.sign) = (distance => logDensity(sign * distance), sign);
        reach = WidthAt(LogUnderflow, Math.Min(support, double.MaxValue));
    }

    /// <summary>Nearly the largest rectangle under the density, whose area is of the order of the whole.</summary>
    public double RoughArea() =>
        Enumerable.Range(0, 10).Select(power => -0.5 * (1 << power)).Max(level => WidthAt(level, reach) * Maths.Exp(level));

    public Covering Cover(double area)
    {
        Corner[] Signed(IEnumerable<Corner> corners) => [.. corners.Select(corner => corner with { Edge = sign * corner.Edge })];

        var peak = new Corner(0, 1);
        List<Corner> layers = Stack(area);
        if (layers.Count == 0)
        {
            return new Covering([peak], [Signed(Steps(peak, new Corner(reach, 0), area, 2))]);
        }

        // A light tail needs only small boxes. One box covers the peak, unless that is a spike; the last joins the stack.
        List<Corner> tail = Steps(layers[0], new Corner(reach, 0), area, 0.25);
        List<Corner> cap = Steps(peak, layers[layers.Count - 1], area, 4);
        return new Covering(Signed([.. layers, cap[cap.Count - 2]]), [Signed(tail), Signed(cap.Take(cap.Count - 2))]);
    }

    private List<Corner> Stack(double area)
    {
        List<Corner> layers = [];
        var below = new Corner(reach, 0);
        for (double step = LongestStep; layers.Count < MostCorners && WidestOn(below, area, step) is { } width;)
        {
            step = Math.Max(1e-6, 1.1 * (1 - width / below.Edge));
            layers.Add(below = new Corner(width, below.Height + area / width));
        }

        return layers;
    }

    /// <summary>
    /// The widest layer of an area that fits on another. Its corner touches the density, unless the support ends first.
    /// </summary>
    private double? WidestOn(Corner below, double area, double step)
    {
        double Excess(double width) => logDensity(width) - Maths.Log(below.Height + area / width);

        var outer = new Sample(below.Edge, Excess(below.Edge));
        if (outer.Excess >= 0)
        {
            return outer.At;
        }

        for (; below.Height + area / outer.At < 1; step *= 2)
        {
            double width = outer.At * (1 - Math.Min(step, LongestStep));
            var inner = new Sample(width, Excess(width));
            if (inner.Excess >= 0)
            {
                return Root(Excess, inner, outer, 2e-15 * (1 - Maths.Log(below.Height + area / width))).Inner;
            }

            outer = inner;
        }

        return null;
    }

    /// <summary>Boxes, two corners each, that step down the density from a point on it and stand at the end's height.</summary>
    private List<Corner> Steps(Corner start, Corner end, double area, double firstShare)
    {
        List<Corner> corners = [];
        for (double share = firstShare; start.Edge < end.Edge && corners.Count < MostCorners; share = Math.Min(2 * share, 2))
        {
            double edge = Math.Min(Maths.NextUp(start.Edge + share * area / Math.Abs(start.Height - end.Height)), end.Edge);
            corners.AddRange([start, end with { Edge = edge }]);
            start = new Corner(edge, Maths.Exp(logDensity(edge)));
        }

        return corners;
    }

    /// <summary>Where the log-density falls to <paramref name="level"/>, or <paramref name="limit"/> if it does not.</summary>
    private double WidthAt(double level, double limit)
    {
        double Excess(double distance) => logDensity(distance) - level;

        var outer = new Sample(limit, Excess(limit));
        return outer.Excess >= 0 ? limit : Root(Excess, new Sample(0, double.NaN), outer, 2e-15 * (1 - level)).Outer;
    }

    /// <summary>
    /// Narrows a bracket by secants, with bisection as a safeguard: to one point, or to the two doubles around a jump.
    /// </summary>
    private static (double Inner, double Outer) Root(Func<double, double> excess, Sample first, Sample last, double tolerance)
    {
        static long Bits(double x) => BitConverter.DoubleToInt64Bits(x);

        (double inner, double outer) = (first.At, last.At);
        for (int step = 0; Bits(outer) - Bits(inner) > 1; step++)
        {
            double guess = last.At - last.Excess * (last.At - first.At) / (last.Excess - first.Excess);
            if (!(guess > inner && guess < outer) || (step >= 8 && step % 2 == 0))
            {
                // Halving the bit pattern finds the exponent first, whatever the scale.
                guess = BitConverter.Int64BitsToDouble(Bits(inner) + (Bits(outer) - Bits(inner)) / 2);
            }

            (first, last) = (last, new Sample(guess, excess(guess)));
            if (Math.Abs(last.Excess) <= tolerance)
            {
                return (guess, guess);
            }

            (inner, outer) = last.Excess > 0 ? (guess, outer) : (inner, guess);
        }

        return (inner, outer);
    }

    /// <summary>Runs of corners in which every two neighbours make a box.</summary>
    /// <param name="Stack">The outer corners of the layers, from the ground up, and one above them.</param>
    /// <param name="Others">The tail, and what the stack leaves of the peak.</param>
    internal sealed record Covering(Corner[] Stack, Corner[][] Others);

    private readonly record struct Sample(double At, double Excess);
}
