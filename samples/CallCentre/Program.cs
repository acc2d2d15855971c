using System.CommandLine;
using CallCentre;
using SamplerGen;
using Spectre.Console;

const double CallsPerSecond = 200 / 3600.0;
const int MostAgents = 10_000;

var seed = new Option<ulong>("--seed") { Description = "The same seed gives the same calls.", DefaultValueFactory = _ => 42 };
var agents = new Option<int>("--agents") { Description = "It is compared with one more.", DefaultValueFactory = _ => 12 };
var law = new Option<string>("--law")
{
    Description = "The length of a call in seconds: an Exponential, Gamma or LogNormal law.",
    DefaultValueFactory = _ => "Exponential(Mean = 180)",
};

var command = new RootCommand("Simulates 200 calls an hour, and finds what one more agent saves.") { seed, agents, law };
command.SetAction(arguments =>
{
    int fewer = arguments.GetValue(agents);
    Sampler<double> typed;
    try
    {
        typed = Laws.Parse(arguments.GetRequiredValue(law));
    }
    catch (Exception fault) when (fault is FormatException or ArgumentException)
    {
        return Refuse($"--law is not valid. {fault.Message}");
    }

    if (typed.Quantile(0) < 0 || fewer is < 1 or > MostAgents)
    {
        return Refuse($"--law must give no length below 0, and --agents must be from 1 to {MostAgents}.");
    }

    Table table = new Table().AddColumns("Mean wait in seconds", "calls.csv", Markup.Escape($"{typed}"));
    Comparison Compare(Sampler<double> length) => Comparison.Run(length, CallsPerSecond, fewer, arguments.GetValue(seed));
    Comparison[] results = [Compare(Laws.Recorded()), Compare(typed)];
    void Row(string title, Func<Comparison, string> cell) => table.AddRow([title, .. results.Select(cell)]);

    Row($"{fewer} agents", result => $"{result.Fewer}");
    Row("  by Erlang C", result => $"{ErlangC.MeanWait(fewer, CallsPerSecond, result.MeanLength):F2}");
    Row($"{fewer + 1} agents", result => $"{result.More}");
    Row("  by Erlang C", result => $"{ErlangC.MeanWait(fewer + 1, CallsPerSecond, result.MeanLength):F2}");
    Row("Saved, on the same calls", result => $"{result.Saving}");
    Row("  its error on separate calls", result => $"± {result.ErrorWithoutCommonNumbers:F2}");
    AnsiConsole.Write(table);
    return 0;
});
return command.Parse(args).Invoke();

static int Refuse(string message)
{
    Console.Error.WriteLine(message);
    return 1;
}
