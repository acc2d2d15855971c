using System.CommandLine;
using System.Globalization;
using Spectre.Console;

namespace Risk;

/// <summary>The options, the progress bar and the report that the console and cluster samples share.</summary>
public sealed class RiskCommand
{
    /// <summary>With fewer years than this beyond the value at risk, the standard errors would mislead.</summary>
    private const int FewestTailYears = 50;

    private const long MostYears = 1_000_000_000_000;
    private const string DefaultYears = "20000000", DefaultLevel = "0.995";

    private readonly Option<ulong> seed = new("--seed")
    {
        Description = "The same seed gives the same report.",
        DefaultValueFactory = _ => 1,
    };

    private readonly Option<long> years = new("--years")
    {
        Description = "How many years to simulate.",
        DefaultValueFactory = _ => long.Parse(DefaultYears, CultureInfo.InvariantCulture),
    };

    private readonly Option<double> level = new("--level")
    {
        Description = "The share of years that the value at risk covers.",
        DefaultValueFactory = _ => ReadLevel(DefaultLevel),
        CustomParser = given => ReadLevel(given.Tokens[0].Value),
    };

    public RiskCommand(string description, params Option[] more)
    {
        Root = new RootCommand(description) { seed, years, level };
        Array.ForEach(more, Root.Add);
        Root.Validators.Add(given =>
        {
            // Defaults are not filled in yet. A value that is missing, or is not a number, has an error of its own.
            string? Text(Option option, string otherwise) =>
                given.GetResult(option) is not { Implicit: false } result ? otherwise
                : result.Tokens is [var only] ? only.Value
                : null;

            if (long.TryParse(Text(years, DefaultYears), out long count)
                && Text(level, DefaultLevel) is { } share && Fault(count, ReadLevel(share)) is { } fault)
            {
                given.AddError(fault);
            }
        });
    }

    public RootCommand Root { get; }

    public double LevelOf(ParseResult given) => given.GetValue(level);

    /// <summary>Runs the simulation that the options ask for under a progress bar, and prints its report.</summary>
    public async Task<Summary> ReportAsync(ParseResult given, Func<Simulation, Action<long>, Task<Summary>> run)
    {
        var simulation = new Simulation(given.GetValue(seed), given.GetValue(years));

        // Progress goes to the error stream, so that the output is the report alone.
        Summary summary = await ConsoleOn(given.InvocationConfiguration.Error).Progress()
            .AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
            .StartAsync(context =>
            {
                ProgressTask bar = context.AddTask("Simulating", maxValue: simulation.Years);
                return run(simulation, done => bar.Value = done);
            });
        ConsoleOn(given.InvocationConfiguration.Output).Write(Report(simulation, summary, LevelOf(given)));
        return summary;
    }

    private static double ReadLevel(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double level) ? level : double.NaN;

    private static string? Fault(long years, double level) =>
        level is not (>= 0.5 and <= 0.999999) ? "--level must be a number from 0.5 to 0.999999."
        : Math.Round(FewestTailYears / (1 - level)) is var fewest && (years < fewest || years > MostYears)
            ? FormattableString.Invariant($"At level {level}, --years must be from {fewest:N0} to {MostYears:N0}.")
            : null;

    private static IAnsiConsole ConsoleOn(TextWriter writer)
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(writer) });
        if (!console.Profile.Out.IsTerminal)
        {
            (console.Profile.Width, console.Profile.Capabilities.Ansi) = (100, false);
        }

        return console;
    }

    private static Table Report(Simulation simulation, Summary summary, double level)
    {
        static string Text(Estimate x) => FormattableString.Invariant($"{x.Value:N3} ± {x.StandardError:N3}");

        Table table = new Table().Border(TableBorder.Rounded)
            .Title(FormattableString.Invariant($"Yearly loss in millions, ± 1 standard error, at {100 * level:0.####}%"))
            .Caption(FormattableString.Invariant(
                $"{simulation.Years:N0} years, seed {simulation.Seed}, fingerprint {summary.Fingerprint}"))
            .AddColumn("Line");
        foreach (string heading in (string[])["Mean", "Value at risk", "Expected shortfall"])
        {
            table.AddColumn(heading, column => column.RightAligned());
        }

        foreach ((int line, string name) in Portfolio.Lines.Append("All together").Index())
        {
            LossHistogram losses = summary[line];
            table.AddRow(name, Text(losses.Mean()), Text(losses.ValueAtRisk(level)), Text(losses.ExpectedShortfall(level)));
        }

        return table;
    }
}
