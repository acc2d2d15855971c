using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using ScottPlot;

namespace SamplerGen.Benchmarks.Core;

/// <summary>
/// Runs <see cref="CoreBenchmark"/> at every width, and rewrites the tables and the chart of docs/performance.md.
/// </summary>
internal static class CoreReport
{
    private const string Page = "docs/performance.md";

    private static readonly (string Name, string Switch, int Bits)[] Widths =
    [
        ("256 bits", "DOTNET_EnableAVX512", 256),
        ("128 bits", "DOTNET_EnableAVX", 128),
        ("No intrinsics", "DOTNET_EnableHWIntrinsic", 0),
    ];

    /// <summary>Runs at this process's width, and saves each entry's best time.</summary>
    public static void Measure(IConfig config, string path)
    {
        Dictionary<string, double> times = BenchmarkRunner
            .Run<CoreBenchmark>(config)
            .Reports.ToDictionary(
                report => (string)report.BenchmarkCase.Parameters[0].Value,
                report => report.AllMeasurements.Where(each => each.Is(IterationMode.Workload, IterationStage.Actual))
                    .Min(each => each.Nanoseconds / each.Operations));
        File.WriteAllText(path, JsonSerializer.Serialize(times));
    }

    public static void Write()
    {
        string page = File.ReadAllText(Page);
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        Times native = MeasureInChild(null);
        var widths = Array.FindAll(Widths, width => width.Bits < Processor.VectorBits);
        Times[] narrower = [.. widths.Select(width => MeasureInChild(width.Switch))];
        string[] laws = [.. Entries.All.Where(entry => entry.Way == Entries.Fill).Select(entry => entry.Law)];

        void Replace(string section, string[] headings, IEnumerable<string[]> rows) =>
            page = Regex.Replace(
                page,
                $@"(?s)(?<=<!-- {section} -->\n).*?(?=<!-- end -->)",
                string.Concat(
                    rows.Prepend([.. headings.Select((_, i) => i == 0 ? "---" : "---:")])
                        .Prepend(headings)
                        .Select(row => $"| {string.Join(" | ", row)} |\n")));

        Replace(
            "constant",
            ["Law", Peers.MathNet, Peers.NumSharp, "One draw", "Fill", "One draw, times faster", "Fill, times faster"],
            laws.Select(law =>
                new[]
                {
                    Label(law),
                    native.Text(law, Peers.MathNet),
                    native.Text(law, Peers.NumSharp),
                    native.Text(law, Entries.Singly),
                    native.Text(law, Entries.Fill),
                    $"{native.Peer(law) / native[law, Entries.Singly]:F1}",
                    $"{native.Peer(law) / native[law, Entries.Fill]:F1}",
                }));
        void ReplaceBulk(string section, string usual, string bulk, Entry[] entries) => Replace(
            section,
            ["Law", OneMkl.Name, usual, bulk, $"Times faster than {OneMkl.Name}", $"Than {usual.ToLowerInvariant()}"],
            entries.Select(entry => entry.Law).Distinct().Select<string, string[]>(law =>
            [
                law,
                Times.Format(native.Mkl(law)),
                native.Text(law, BulkForms.Usual),
                native.Text(law, BulkForms.Bulk),
                double.IsNaN(native.Mkl(law)) ? "" : $"{native.Mkl(law) / native[law, BulkForms.Bulk]:F1}",
                $"{native[law, BulkForms.Usual] / native[law, BulkForms.Bulk]:F1}",
            ]));

        ReplaceBulk("single", "In doubles", "Single precision", BulkForms.SinglePrecision);
        ReplaceBulk("each", "Single draws", "Fill", BulkForms.ForEachElement);
        Replace(
            "widths",
            ["Law", .. widths.Select(width => width.Name)],
            laws.Select<string, string[]>(law =>
            [
                Label(law),
                .. narrower.Select(times => $"{times.Text(law, Entries.Fill)} ({times.Text(law, Entries.Singly)})"),
            ]));
        Replace(
            "run time",
            ["Law", "One draw", "Math.NET, one draw", "NumSharp, one draw"],
            laws.Select<string, string[]>(law =>
            [
                Label(law),
                native.Text(law, Entries.RunTime),
                native.Text(law, Peers.MathNetSingly),
                native.Text(law, Peers.NumSharpSingly),
            ]));
        Replace(
            "short",
            ["Law", .. Entries.ShortLengths.Select(length => $"Fill of {length}")],
            laws.Where(law => !double.IsNaN(native[law, $"{Entries.Fill} of 1"]))
                .Select<string, string[]>(law =>
                    [Label(law), .. Entries.ShortLengths.Select(length => native.Text(law, $"{Entries.Fill} of {length}"))]));
        Replace(
            "others",
            ["What", "Time"],
            Entries.Others().Select(row => new[] { row.Label, native.Text(row.Entry.Law, row.Entry.Way) }));
        File.WriteAllText(Page, page);
        Chart(native, laws);
    }

    /// <summary>A law's row in words. The chart has room only for the short names.</summary>
    private static string Label(string law) => law switch
    {
        "Gamma(0.2)" => "Gamma, shape 0.2",
        "Gamma(2.5)" => "Gamma, shape 2.5",
        "Beta(2, 5)" => "Beta, shapes 2 and 5",
        "VonMises(4)" => "Von Mises, kappa 4",
        "Stable(1.5, 0.5)" => "Stable, alpha 1.5 and beta 0.5",
        "Poisson(10)" => "Poisson, mean 10",
        "Binomial(100, 0.3)" => "Binomial, 100 trials at 0.3",
        "Categorical(100)" => "Categorical, 100 weights",
        "MultivariateNormal(4)" => "Normal vector, 4 dimensions",
        _ => law,
    };

    private static Times MeasureInChild(string? switchedOff)
    {
        string path = Path.GetTempFileName();
        var start = new ProcessStartInfo(Environment.ProcessPath!, ["measure", path]);
        if (switchedOff is not null)
        {
            (start.Environment[switchedOff], start.Environment[CoreBenchmark.OursOnly]) = ("0", "1");
        }

        using Process child = Process.Start(start)!;
        child.WaitForExit();
        var times = new Times(JsonSerializer.Deserialize<Dictionary<string, double>>(File.ReadAllText(path))!);
        File.Delete(path);
        return times;
    }

    private static void Chart(Times times, string[] laws)
    {
        using var plot = new Plot();
        (string Way, Color Colour, double Shift)[] series =
        [
            (Entries.Singly, Colors.Orange, 0.2),
            (Entries.Fill, Colors.SteelBlue, -0.2),
        ];
        foreach ((string way, Color colour, double shift) in series)
        {
            ScottPlot.Plottables.BarPlot bars = plot.Add.Bars(
                laws.Select(
                        (law, row) =>
                            new Bar
                            {
                                Position = shift - row,
                                Value = times.Peer(law) / times[law, way],
                                Label = $"{times.Peer(law) / times[law, way]:F1}",
                                Size = 0.38,
                                FillColor = colour,
                                LineWidth = 0,
                            })
                    .ToArray());
            (bars.Horizontal, bars.LegendText) = (true, way == Entries.Singly ? "One draw" : way);
        }

        plot.Axes.Left.SetTicks([.. laws.Select((_, row) => -(double)row)], laws);
        plot.Axes.Margins(left: 0, right: 0.08);
        plot.XLabel("Times faster than the faster of Math.NET and NumSharp");
        plot.ShowLegend(Alignment.UpperRight);
        plot.SaveSvg(Path.ChangeExtension(Page, "svg"), 760, 480);
    }

    private sealed class Times(Dictionary<string, double> nanoseconds)
    {
        public double this[string law, string way] => nanoseconds.GetValueOrDefault($"{law}: {way}", double.NaN);

        public static string Format(double time) =>
            double.IsNaN(time)
                ? "none"
                : time.ToString(
                    time < 10 ? "F2"
                        : time < 100 ? "F1"
                        : "F0",
                    null);

        public double Peer(string law) => double.MinNumber(this[law, Peers.MathNet], this[law, Peers.NumSharp]);

        /// <summary>oneMKL's time by its fastest method.</summary>
        public double Mkl(string law) => nanoseconds
            .Where(entry => entry.Key.StartsWith($"{law}: {OneMkl.Name}", StringComparison.Ordinal))
            .Select(entry => entry.Value).DefaultIfEmpty(double.NaN).Min();

        public string Text(string law, string way) => Format(this[law, way]);
    }
}
