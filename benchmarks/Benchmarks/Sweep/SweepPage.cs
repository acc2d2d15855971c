using System.Globalization;
using System.Reflection;
using System.Runtime.InteropServices;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Exporters;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;

namespace SamplerGen.Benchmarks.Sweep;

/// <summary>Writes docs/laws-speed.md from a whole run of <see cref="LawSweep"/>.</summary>
internal sealed class SweepPage : IExporter
{
    /// <summary>The laws whose times stand in docs/performance.md, and so not here.</summary>
    private static readonly Distribution[] CoreLaws =
    [
        Distribution.Normal, Distribution.Exponential, Distribution.Gamma, Distribution.Beta,
        Distribution.VonMises, Distribution.Stable, Distribution.Poisson, Distribution.Binomial,
    ];

    public string Name => nameof(SweepPage);

    public IEnumerable<string> ExportToFiles(Summary summary, ILogger consoleLogger)
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (root is not null && !File.Exists(Path.Combine(root.FullName, "SamplerGen.sln")))
        {
            root = root.Parent;
        }

        if (root is null || summary.Reports.Count(report => report.ResultStatistics is not null) < SweepCase.All.Count)
        {
            consoleLogger.WriteLineInfo("The page of speeds is written only by a whole run inside the repository.");
            return [];
        }

        string path = Path.Combine(root.FullName, "docs", "laws-speed.md");
        File.WriteAllText(path, Page(summary));
        return [path];
    }

    public void ExportToLog(Summary summary, ILogger logger) => logger.WriteLine(Page(summary));

    private static string Page(Summary summary)
    {
        Row[] rows =
        [
            .. summary.Reports.Where(report => report.ResultStatistics is not null)
                .Select(report => (Case: (SweepCase)report.BenchmarkCase.Parameters["Case"], report.ResultStatistics!.Median))
                .GroupBy(time => time.Case.Law)
                .OrderBy(law => law.Key)
                .Select(law => new Row(law.Key, law.ToLookup(time => time.Case.Contestant, time => (double?)time.Median))),
        ];
        Row[] compared = [.. rows.Where(row => row.Lead(Contestant.Fill) is not null)];
        string Overall(string title, Contestant form)
        {
            Row? least = compared.MinBy(row => row.Lead(form));
            double? mean = compared.Average(row => row.Lead(form) is { } lead ? Math.Log(lead) : (double?)null);
            return $"| {title} | {Figure(Math.Exp(mean ?? double.NaN))} | {Figure(least?.Lead(form))} ({least?.Law}) |";
        }

        string? processor = summary.HostEnvironmentInfo.Cpu.Value.ProcessorName;
        return $"""
            # Speed of every law

            How many times as fast SamplerGen is as the faster of Math.NET Numerics 5.0.0 and NumSharp 0.81.0, over the
            {compared.Length} laws that either has:

            | Form | Geometric mean | Least |
            |---|--:|---|
            {Overall("Single draws", Contestant.Singly)}
            {Overall("Fill", Contestant.Fill)}

            ## Method

            This command measures the figures and writes this page:

            ```sh
            dotnet run -c Release --project benchmarks/Benchmarks -- --filter '*LawSweep*'
            ```

            - The processor is {processor}, with {Processor.VectorBits}-bit vectors, on {RuntimeInformation.FrameworkDescription}.
            - Parameters are constants. A call draws 4,096 values on one thread; single draws are a loop over an array.
            - A figure is the median of BenchmarkDotNet's 7 iterations of about 10 ms, taken after the JIT has settled. Read
              differences under 10% as noise.
            - Both of our forms are compared with the peers' bulk calls. Each peer has the better of two sources: `System.Random`
              or `Xoshiro256StarStar` for Math.NET, and `PCG64` or `SFC64` for NumSharp.
            - Where a peer has only the standard form of a law, it is not charged for the shift and the scale.

            ## Nanoseconds a value

            The normal, exponential, gamma, beta, von Mises, stable, Poisson and binomial laws count in the means above. Their
            times are in [Performance](performance.md#constant-parameters). A blank cell means that the peer lacks the law.

            | Law | Parameters | Singly | Fill | Math.NET | NumSharp | Singly, times as fast | Fill, times as fast |
            |---|---|--:|--:|--:|--:|--:|--:|
            {string.Join("\n", rows.Where(row => !CoreLaws.Contains(row.Law)))}

            """;
    }

    private static string Figure(double? value) =>
        value?.ToString(value < 1 ? "F2" : value < 100 ? "F1" : "N0", CultureInfo.InvariantCulture) ?? "";

    private static string Setting(object? value) => value is IEnumerable<CustomAttributeTypedArgument> list
        ? $"[{string.Join(", ", list.Select(item => Setting(item.Value)))}]"
        : Convert.ToString(value, CultureInfo.InvariantCulture)!;

    internal sealed class ExportAttribute() : ExporterConfigBaseAttribute(new SweepPage());

    private sealed record Row(Distribution Law, ILookup<Contestant, double?> Times)
    {
        public double? Lead(Contestant form) =>
            Times[Contestant.MathNet].Concat(Times[Contestant.NumSharp]).Min() / Times[form].Min();

        public override string ToString()
        {
            IEnumerable<string> settings = typeof(Laws).GetMethod($"{Law}")!.CustomAttributes
                .Single(attribute => attribute.AttributeType == typeof(SamplerAttribute))
                .NamedArguments.Select(argument => $"{argument.MemberName} = {Setting(argument.TypedValue.Value)}");
            IEnumerable<double?> times = Enum.GetValues<Contestant>().Select(each => Times[each].Min());
            double?[] figures = [.. times, Lead(Contestant.Singly), Lead(Contestant.Fill)];
            return $"| {Law} | {string.Join(", ", settings)} | {string.Join(" | ", figures.Select(Figure))} |";
        }
    }
}
