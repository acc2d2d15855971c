using MathNet.Numerics.Statistics;
using Spectre.Console;
using static Weather.Climate;
using Special = MathNet.Numerics.SpecialFunctions;

namespace Weather;

/// <summary>Gathers statistics in constant memory, and prints them beside what theory expects.</summary>
internal sealed class Summary
{
    private const int Bins = 12,
        MillimetresInABin = 3;

    private readonly RunningStatistics rain = new(),
        low = new(),
        high = new(),
        range = new();
    private readonly long[] rainBins = new long[Bins];
    private double east,
        north;

    public void Add(Day day)
    {
        if (day.Rain > 0)
        {
            rain.Push(day.Rain);
            rainBins[Math.Min((int)(day.Rain / MillimetresInABin), Bins - 1)]++;
        }

        low.Push(day.Low);
        high.Push(day.High);
        range.Push(day.High - day.Low);
        (east, north) = (east + Math.Sin(day.Wind), north + Math.Cos(day.Wind));
    }

    public Table Statistics()
    {
        double covariance = (low.Variance + high.Variance - range.Variance) / 2;
        (string Name, double Simulated, double Theory)[] rows =
        [
            ("Share of wet days", (double)rain.Count / low.Count, WetShare),
            ("Rain on a wet day, mean (mm)", rain.Mean, RainShape * RainScale),
            ("Rain on a wet day, deviation (mm)", rain.StandardDeviation, Math.Sqrt(RainShape) * RainScale),
            (
                "Wind bearing (degrees)",
                (double.RadiansToDegrees(Math.Atan2(east, north)) + 360) % 360,
                double.RadiansToDegrees(WindBearing)),
            (
                "Wind steadiness",
                double.Hypot(east, north) / low.Count,
                Special.BesselI1(WindSteadiness) / Special.BesselI0(WindSteadiness)),
            ("Low, mean (C)", low.Mean, MeanLow),
            ("High, mean (C)", high.Mean, MeanHigh),
            (
                "Low and high, correlation",
                covariance / Math.Sqrt(low.Variance * high.Variance),
                TemperatureCovariance / Math.Sqrt(LowVariance * HighVariance)),
        ];

        var table = new Table()
            .AddColumn("")
            .AddColumn("Simulated", column => column.RightAligned())
            .AddColumn("Theory", column => column.RightAligned());
        foreach ((string name, double simulated, double theory) in rows)
        {
            table.AddRow(name, double.IsNaN(simulated) ? "too few days" : $"{simulated:F3}", $"{theory:F3}");
        }

        return table;
    }

    public BarChart Histogram() =>
        new BarChart()
            .Width(72)
            .Label("Wet days, by millimetres of rain")
            .AddItems(rainBins.Index(), bin => new BarChartItem(
                bin.Index == Bins - 1
                    ? $"{bin.Index * MillimetresInABin}+"
                    : $"{bin.Index * MillimetresInABin}-{(bin.Index + 1) * MillimetresInABin}",
                bin.Item,
                Color.SteelBlue));
}
