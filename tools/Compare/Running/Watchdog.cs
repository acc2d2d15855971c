using SamplerGen.Compare.Declarations;

namespace SamplerGen.Compare.Running;

/// <summary>Limits the time of one case. It counts the processor's time, which a busy machine does not stretch.</summary>
internal sealed class Watchdog : IDisposable
{
    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan Hang = TimeSpan.FromMinutes(2);

    private readonly Timer timer;
    private volatile bool isOver;

    public Watchdog(Case each, TimeSpan limit)
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        timer = new(_ => Look(), null, Period, Period);

        void Look()
        {
            TimeSpan spent = Environment.CpuUsage.TotalTime - start;
            isOver = spent > limit;
            if (spent > Hang)
            {
                // There is no safe way to stop a thread inside a sampler.
                Console.WriteLine($"HANGS: {each.Name}\n{each.Declarations}");
                Environment.Exit(1);
            }
        }
    }

    public void ThrowIfOver()
    {
        if (isOver)
        {
            throw new TimeoutException();
        }
    }

    public void Dispose() => timer.Dispose();
}
