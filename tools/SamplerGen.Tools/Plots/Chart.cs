using SamplerGen.Tools.Pages;
using ScottPlot;
using ScottPlot.TickGenerators;

namespace SamplerGen.Tools.Plots;

/// <summary>Draws samples: numbers as a histogram, and vectors as a scatter plot of their first two components.</summary>
internal static class Chart
{
    public const int Width = 320;
    public const int Height = 200;
    public const string Ink = "#2F6FB0";

    private const int MostBins = 64;

    public static string Of(Example example, double[] values)
    {
        using var plot = new Plot();
        plot.HideGrid();
        plot.Axes.Top.FrameLineStyle.Width = plot.Axes.Right.FrameLineStyle.Width = 0;
        plot.Layout.Fixed(new PixelPadding(left: 48, right: 16, bottom: 26, top: 10));
        if (example.Dimension > 1)
        {
            Scatter(plot, [.. values.Chunk(example.Dimension)], example.Outcome.IsDiscrete);
        }
        else
        {
            Histogram(plot, values, example.Outcome.IsDiscrete);
        }

        return plot.GetSvgXml(Width, Height);
    }

    /// <summary>The heights are densities, or for a discrete law the chance of each value.</summary>
    private static void Histogram(Plot plot, double[] values, bool isDiscrete)
    {
        (double low, double high) = Bulk(values);
        bool isWhole = isDiscrete || low == high;
        double width = isWhole ? Math.Ceiling((high - low + 1) / MostBins) : (high - low) / MostBins;
        double start = isWhole ? low - 0.5 : low, gap = low == high ? 0.48 : isWhole && width == 1 ? 0.12 : 0;
        double[] heights = new double[isWhole ? (int)Math.Ceiling((high - low + 1) / width) : MostBins];
        foreach (double bin in values.Select(value => (value - start) / width).Where(bin => bin >= 0 && bin <= heights.Length))
        {
            heights[Math.Min((int)bin, heights.Length - 1)] += 1 / (values.Length * width);
        }

        IEnumerable<Coordinates> Bar(double height, int bin)
        {
            double left = start + (bin + gap) * width, right = start + (bin + 1 - gap) * width;
            return [new(left, 0), new(left, height), new(right, height), new(right, 0)];
        }

        var bars = plot.Add.Polygon([.. heights.SelectMany(Bar)]);
        (bars.FillColor, bars.LineWidth) = (Color.FromHex(Ink), 0);
        double span = heights.Length * width;
        plot.Axes.SetLimits(start - 0.03 * span, start + 1.03 * span, 0, 1.06 * heights.Max());
        (plot.Axes.Bottom.TickGenerator, plot.Axes.Left.TickGenerator) = (Ticks(isDiscrete), Ticks(false));
    }

    private static void Scatter(Plot plot, double[][] vectors, bool isDiscrete)
    {
        (double Low, double High) Limits(int component)
        {
            (double low, double high) = Bulk(vectors.Select(vector => vector[component]));
            double margin = low == high ? 1 : 0.05 * (high - low);
            return (low - margin, high + margin);
        }

        ((double left, double right), (double bottom, double top)) = (Limits(0), Limits(1));
        var frame = new CoordinateRect(left, right, bottom, top);
        Coordinates[] points = [.. vectors.Select(vector => new Coordinates(vector[0], vector[1])).Where(frame.Contains)];
        plot.Add.Markers(points, MarkerShape.FilledCircle, 3, Color.FromHex(Ink));
        plot.Axes.SetLimits(frame);
        (plot.Axes.Bottom.TickGenerator, plot.Axes.Left.TickGenerator) = (Ticks(isDiscrete), Ticks(isDiscrete));
    }

    private static NumericAutomatic Ticks(bool areWhole) =>
        new() { IntegerTicksOnly = areWhole, MinorTickGenerator = new EvenlySpacedMinorTickGenerator(0) };

    /// <summary>The range of the values, without tails that would squeeze the rest into a corner.</summary>
    private static (double Low, double High) Bulk(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        double At(double level) => sorted[(int)(level * (sorted.Length - 1))];
        double Spread(double level) => At(1 - level) > At(level) ? At(1 - level) - At(level) : double.PositiveInfinity;

        double reach = Math.Min(2.5 * Spread(0.15), 10 * Spread(0.35));
        return (sorted.First(value => value >= Math.Max(At(0.0001), At(0.15) - reach)),
            sorted.Last(value => value <= Math.Min(At(0.9999), At(0.85) + reach)));
    }
}
