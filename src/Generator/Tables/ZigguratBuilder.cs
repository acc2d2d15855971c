namespace SamplerGen.Generator.Tables;

/// <summary>The numbers of a ziggurat, laid out as the runtime's <c>IZiggurat</c> describes.</summary>
internal sealed record ZigguratLayers(double Area, double[] Widths, double[] Floors);

/// <summary>
/// Stacks layers of equal area under each side of a unimodal density (Marsaglia and Tsang, 2000). The lowest layer
/// spans the whole support, out to where the density underflows, so no tail is cut and none needs a method of its own.
/// </summary>
internal static class ZigguratBuilder
{
    private const double LogUnderflow = -746;

    public static ZigguratLayers Build(ZigguratTable table, CancellationToken cancellation)
    {
        List<Side> sides = [];
        if (table.Right > 0)
        {
            sides.Add(new Side(table.LogDensity, 1, table.Right));
        }

        if (table.Left > 0 && !table.IsSymmetric)
        {
            sides.Add(new Side(table.LogDensity, -1, table.Left));
        }

        // The number of layers is close to inversely proportional to their area, so a few corrections settle it.
        double area = sides.Sum(side => side.HalfHeightWidth) / 64;
        ZigguratLayers? best = null;
        for (int round = 0; round < 12 || best is null; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            List<(double Width, double Floor)> layers = [.. sides.SelectMany(side => side.Stack(area))];
            int spare = ZigguratLayout.Layers + 1 - layers.Count;
            if (spare >= 0 && !(best?.Area < area))
            {
                layers.AddRange(Enumerable.Repeat((double.NaN, 0.0), spare));
                best = new ZigguratLayers(
                    area,
                    [.. layers.Select(layer => layer.Width)],
                    [.. layers.Take(ZigguratLayout.Layers).Select(layer => layer.Floor)]);
            }

            if (spare is 0 or 1)
            {
                break;
            }

            area *=
                round < 100
                    ? 1 + (0.5 - spare) / ZigguratLayout.Layers
                    : throw new InvalidOperationException("No ziggurat fits this density.");
        }

        return best!;
    }

    /// <summary>One side of the mode, on which the density falls with distance.</summary>
    private sealed class Side
    {
        private readonly Func<double, double> logDensity;
        private readonly double sign;
        private readonly double reach;

        public Side(Func<double, double> logDensity, double sign, double support)
        {
            (this.logDensity, this.sign) = (logDensity, sign);
            reach = WidthAt(LogUnderflow, Math.Min(support, double.MaxValue), double.NaN);
            HalfHeightWidth = WidthAt(Maths.Log(0.5), reach, double.NaN);
        }

        public double HalfHeightWidth { get; }

        /// <summary>The layers from the ground up, then a NaN that makes every point of the top one take the slow test.</summary>
        public IEnumerable<(double Width, double Floor)> Stack(double area)
        {
            double width = reach,
                previous = double.NaN,
                floor = 0;
            for (int count = 0; count < 8 * ZigguratLayout.Layers; count++)
            {
                yield return (sign * width, floor);
                floor += area / width;
                if (floor >= 1)
                {
                    break;
                }

                (previous, width) = (width, WidthAt(Maths.Log(floor), width, 2 * width - previous));
            }

            yield return (double.NaN, 0);
        }

        /// <summary>Where the log-density falls to <paramref name="level"/>: by secants, with bisection as a safeguard.</summary>
        private double WidthAt(double level, double outer, double guess)
        {
            double Excess(double distance) => logDensity(sign * distance) - level;

            double inner = 0,
                last = outer,
                lastExcess = Excess(outer);
            if (lastExcess >= 0)
            {
                return outer;
            }

            for (int step = 0; Bits(outer) - Bits(inner) > 1; step++)
            {
                if (!(guess > inner && guess < outer) || (step >= 8 && step % 2 == 0))
                {
                    // Halving the bit pattern finds the exponent first, whatever the scale.
                    guess = BitConverter.Int64BitsToDouble(Bits(inner) + (Bits(outer) - Bits(inner)) / 2);
                }

                double excess = Excess(guess);
                if (Math.Abs(excess) <= 2e-15 * (1 - level))
                {
                    return guess;
                }

                (inner, outer) = excess > 0 ? (guess, outer) : (inner, guess);
                (last, lastExcess, guess) = (guess, excess, guess - excess * (guess - last) / (excess - lastExcess));
            }

            return outer;
        }

        private static long Bits(double x) => BitConverter.DoubleToInt64Bits(x);
    }
}
