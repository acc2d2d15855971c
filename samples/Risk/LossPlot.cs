using System.Globalization;
using ScottPlot;
using ScottPlot.Plottables;
using ScottPlot.TickGenerators;

namespace Risk;

/// <summary>How often each loss is exceeded, on logarithmic axes, where a power-law tail is a straight line.</summary>
internal static class LossPlot
{
    /// <summary>A curve ends where fewer years than this are left, and it would be mostly noise.</summary>
    private const double FewestYears = 10;

    public static byte[] Draw(Summary summary, double level)
    {
        using var plot = new Plot();
        double rarest = FewestYears / summary.Total.Years;
        foreach ((int line, string name) in Portfolio.Lines.Index())
        {
            AddCurve(plot, summary[line], name, rarest);
        }

        Scatter total = AddCurve(plot, summary.Total, "All together", rarest);
        (total.Color, total.LineWidth) = (Colors.Black, 3);
        AddMark(plot, "Value at risk", summary.Total.ValueAtRisk(level), level, LinePattern.Dashed);
        AddMark(plot, "Expected shortfall", summary.Total.ExpectedShortfall(level), level, LinePattern.Dotted);

        plot.Axes.Bottom.TickGenerator = Decades(x => Math.Pow(10, x).ToString("N0", CultureInfo.InvariantCulture));
        plot.Axes.Left.TickGenerator = Decades(y => FormattableString.Invariant($"1 in {Math.Pow(10, -y):N0}"));
        plot.Axes.SetLimits(1, total.Data.GetLimits().Right + 0.05, Math.Log10(rarest), 0.1);
        plot.Title("How often a year's loss is exceeded");
        plot.XLabel("Loss, in millions");
        plot.YLabel("Years");
        plot.ShowLegend(Alignment.LowerLeft);
        return plot.GetImageBytes(900, 560, ImageFormat.Png);
    }

    private static Scatter AddCurve(Plot plot, LossHistogram losses, string name, double rarest)
    {
        Coordinates[] points =
        [
            .. losses.Exceedances().TakeWhile(each => each.Share >= rarest)
                .Select(each => new Coordinates(Math.Log10(each.Loss), Math.Log10(each.Share))),
        ];
        Scatter curve = plot.Add.ScatterLine(points);
        (curve.LegendText, curve.LineWidth) = (name, 2);
        return curve;
    }

    private static void AddMark(Plot plot, string name, Estimate estimate, double level, LinePattern pattern) =>
        plot.Add.VerticalLine(Math.Log10(estimate.Value), 1.5f, Colors.DimGray, pattern).LegendText =
            FormattableString.Invariant($"{name} at {100 * level:0.####}%: {estimate.Value:N0}");

    private static NumericAutomatic Decades(Func<double, string> label) =>
        new() { IntegerTicksOnly = true, MinorTickGenerator = new LogMinorTickGenerator(), LabelFormatter = label };
}
