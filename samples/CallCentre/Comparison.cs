using MathNet.Numerics.Statistics;
using SamplerGen;

namespace CallCentre;

/// <summary>A mean over independent runs, and its standard error.</summary>
public readonly record struct Estimate(double Mean, double Error)
{
    public static Estimate Of(IEnumerable<double> runs)
    {
        var all = new RunningStatistics(runs);
        return new Estimate(all.Mean, all.StandardDeviation / Math.Sqrt(all.Count));
    }

    public override string ToString() => $"{Mean:F2} ± {Error:F2}";
}

/// <summary>The mean wait with some agents and with one more, when both staffings take the very same calls.</summary>
public sealed record Comparison(Estimate Fewer, Estimate More, Estimate Saving, double MeanLength)
{
    private const int Runs = 40, CallsInARun = 20_000;

    /// <summary>The first calls find the centre empty, so they are not counted.</summary>
    private const int WarmUp = 1000;

    /// <summary>The standard error that the saving would have if each staffing had calls of its own.</summary>
    public double ErrorWithoutCommonNumbers => double.Hypot(Fewer.Error, More.Error);

    public static Comparison Run(Sampler<double> length, double callsPerSecond, int agents, ulong seed)
    {
        double[] gaps = new double[CallsInARun], lengths = new double[CallsInARun];
        var runs = new (double Fewer, double More, double Length)[Runs];
        for (int run = 0; run < Runs; run++)
        {
            var rng = new Rng(seed, (ulong)run);
            Laws.FillGaps(ref rng, callsPerSecond, gaps);
            length.Fill(ref rng, lengths);
            runs[run] = (MeanWait(gaps, lengths, agents), MeanWait(gaps, lengths, agents + 1), lengths.Average());
        }

        return new Comparison(
            Estimate.Of(runs.Select(run => run.Fewer)),
            Estimate.Of(runs.Select(run => run.More)),
            Estimate.Of(runs.Select(run => run.Fewer - run.More)),
            runs.Average(run => run.Length));
    }

    /// <summary>Each call, in turn, goes to the agent who is free first.</summary>
    private static double MeanWait(double[] gaps, double[] lengths, int agents)
    {
        var freeAt = new PriorityQueue<double, double>(Enumerable.Repeat((0.0, 0.0), agents));
        double now = 0, waited = 0;
        for (int call = 0; call < gaps.Length; call++)
        {
            now += gaps[call];
            double start = Math.Max(now, freeAt.Dequeue()), end = start + lengths[call];
            freeAt.Enqueue(end, end);
            waited += call < WarmUp ? 0 : start - now;
        }

        return waited / (gaps.Length - WarmUp);
    }
}
