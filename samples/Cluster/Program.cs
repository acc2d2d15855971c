using System.CommandLine;
using System.CommandLine.Parsing;
using System.Net;
using System.Net.Sockets;
using Cluster;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Risk;

var listen = new Option<IPEndPoint?>("--listen")
{
    Description = "This silo's address and port, as the others reach it.",
    DefaultValueFactory = _ => new IPEndPoint(IPAddress.Loopback, 11111),
    CustomParser = ParseEndPoint,
};
var join = new Option<IPEndPoint?>("--join")
{
    Description = "The first silo's address and port. This one then works for it, until it is stopped.",
    CustomParser = ParseEndPoint,
};
var silos = new Option<int>("--silos")
{
    Description = "How many silos to wait for, this one included.",
    DefaultValueFactory = _ => 1,
};
silos.Validators.Add(given =>
{
    if (given.Tokens is [var count] && !(int.TryParse(count.Value, out int parsed) && parsed is >= 1 and <= 1000))
    {
        given.AddError("--silos must be a whole number from 1 to 1,000.");
    }
});

var command = new RiskCommand("Runs the risk sample on a cluster of Microsoft Orleans silos.", listen, join, silos);
command.Root.SetAction(async (given, cancellation) =>
{
    IPEndPoint own = given.GetValue(listen)!, first = given.GetValue(join) ?? own;
    using IHost host = BuildSilo(own, first);
    try
    {
        await host.StartAsync(cancellation);
    }
    catch (Exception fault) when (fault is OrleansException or SocketException or IOException)
    {
        await Console.Error.WriteLineAsync($"The silo at {own} did not start: {fault.Message}");
        return 1;
    }

    if (!first.Equals(own))
    {
        await Console.Error.WriteLineAsync($"Working for {first}. Press Ctrl+C to leave.");
        await host.WaitForShutdownAsync(cancellation);
        return 0;
    }

    IGrainFactory grains = host.Services.GetRequiredService<IGrainFactory>();
    int count = given.GetValue(silos);
    await WaitForSilosAsync(grains, count, cancellation);
    await command.ReportAsync(given, (simulation, onYearsDone) => simulation.RunAsync(grains, count, onYearsDone, cancellation));
    await host.StopAsync(cancellation);
    return 0;
});
return await command.Root.Parse(args).InvokeAsync();

// The first silo keeps the list of members. For a cluster that must outlive it, use a database's clustering package here.
static IHost BuildSilo(IPEndPoint own, IPEndPoint first) => new HostBuilder()
    .ConfigureLogging(log => log.SetMinimumLevel(LogLevel.Critical)
        .AddConsole(to => to.LogToStandardErrorThreshold = LogLevel.Trace))
    .UseOrleans(silo => silo.UseDevelopmentClustering(first).ConfigureEndpoints(own.Address, own.Port, gatewayPort: 0))
    .Build();

static async Task WaitForSilosAsync(IGrainFactory grains, int count, CancellationToken cancellation)
{
    for (int known = 0; ; await Task.Delay(500, cancellation))
    {
        int present = (await grains.GetGrain<IManagementGrain>(0).GetHosts(onlyActive: true, cancellation)).Count;
        if (present >= count)
        {
            return;
        }

        if (present != known)
        {
            await Console.Error.WriteLineAsync($"Waiting for silos: {known = present} of {count} are here.");
        }
    }
}

static IPEndPoint? ParseEndPoint(ArgumentResult given)
{
    string text = given.Tokens[0].Value;
    if (!IPEndPoint.TryParse(text, out IPEndPoint? point) || point.Port == 0
        || point.Address.Equals(IPAddress.Any) || point.Address.Equals(IPAddress.IPv6Any))
    {
        given.AddError($"'{text}' must be one machine's IP address and a port, such as 127.0.0.1:11111.");
    }

    return point;
}
