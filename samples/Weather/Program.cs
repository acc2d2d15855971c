using System.CommandLine;
using Spectre.Console;
using Weather;

var seed = new Option<ulong>("--seed") { Description = "The same seed gives the same weather.", DefaultValueFactory = _ => 42 };
var days = new Option<long>("--days", "--size")
{
    Description = "How many days to simulate.",
    DefaultValueFactory = _ => 365_000,
};
days.Validators.Add(result =>
{
    if (result.Tokens is [var token] && long.TryParse(token.Value, out long count) && count < 1)
    {
        result.AddError($"--days is {count}, but must be at least 1.");
    }
});

var command = new RootCommand("Simulates daily weather, and compares it with theory.") { seed, days };
command.SetAction(arguments =>
{
    var summary = new Summary();
    foreach (Day day in Climate.Simulate(arguments.GetValue(seed), arguments.GetValue(days)))
    {
        summary.Add(day);
    }

    AnsiConsole.WriteLine($"{arguments.GetValue(days):N0} days from seed {arguments.GetValue(seed)}");
    AnsiConsole.Write(summary.Statistics());
    AnsiConsole.Write(summary.Histogram());
});
return command.Parse(args).Invoke();
