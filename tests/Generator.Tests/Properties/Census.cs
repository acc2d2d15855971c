using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Xunit.Abstractions;

namespace SamplerGen.Generator.Tests.Properties;

/// <summary>Runs each row of a property test once, for its own test and for the one that adds up the excuses.</summary>
internal sealed class Census<TRow>(Action<TRow, Excuses> check)
    where TRow : notnull
{
    private readonly ConcurrentDictionary<TRow, Lazy<(Excuses Excuses, Exception? Failure)>> runs = [];

    public void AssertPasses(TRow row, ITestOutputHelper output)
    {
        (Excuses excuses, Exception? failure) = Run(row);
        output.WriteLine($"{excuses}");
        if (failure is not null)
        {
            ExceptionDispatchInfo.Throw(failure);
        }

        Assert.True(excuses.Count < excuses.Cases, $"No case is checked in full. {excuses}");
    }

    public void AssertFewAreExcused(IEnumerable<TRow> rows, double greatestShare, ITestOutputHelper output)
    {
        var all = Excuses.Sum(rows.Select(row => Run(row).Excuses));
        output.WriteLine($"{all}");
        Assert.True(all.Count <= greatestShare * all.Cases, $"At most {greatestShare:P1} may be excused, but {all}");
    }

    private (Excuses Excuses, Exception? Failure) Run(TRow row) => runs.GetOrAdd(row, _ => new(() =>
    {
        var excuses = new Excuses();
        return (excuses, Record.Exception(() => check(row, excuses)));
    })).Value;
}
