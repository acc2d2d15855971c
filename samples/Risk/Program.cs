using System.CommandLine;
using Risk;

var plot = new Option<FileInfo>("--plot")
{
    Description = "Where to save the PNG of the loss curves.",
    DefaultValueFactory = _ => new FileInfo("risk.png"),
};
plot.Validators.Add(given =>
{
    if (given.Tokens is [var path] && (path.Value.Length == 0 || !Directory.Exists(new FileInfo(path.Value).DirectoryName)))
    {
        given.AddError($"--plot is '{path.Value}', but must be a file in a folder that exists.");
    }
});

var command = new RiskCommand("Reports the value at risk and expected shortfall of an insurer's yearly losses.", plot);
command.Root.SetAction(async (given, cancellation) =>
{
    Summary summary = await command.ReportAsync(given, (simulation, progress) => simulation.RunAsync(progress, cancellation));
    FileInfo file = given.GetRequiredValue(plot);
    try
    {
        await File.WriteAllBytesAsync(file.FullName, LossPlot.Draw(summary, command.LevelOf(given)), cancellation);
    }
    catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
    {
        await Console.Error.WriteLineAsync($"The plot was not saved: {fault.Message}");
        return 1;
    }

    await Console.Error.WriteLineAsync($"Saved {file.FullName}");
    return 0;
});
return await command.Root.Parse(args).InvokeAsync();
