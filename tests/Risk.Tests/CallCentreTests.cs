using CallCentre;
using MathNet.Numerics.Distributions;

namespace Risk.Tests;

public sealed class CallCentreTests
{
    private const double Rate = 1 / 22.5, Length = 180;

    /// <summary>Each comparison allows 7 standard errors of 40 runs, so a false alarm is rarer than 1e-6.</summary>
    [Fact]
    public void ExponentialCallsWaitAsErlangSays()
    {
        var result = Comparison.Run(Laws.Parse("Exponential(Mean = 180)"), Rate, agents: 10, seed: 1);

        Assert.Equal(MeanWait(10), ErlangC.MeanWait(10, Rate, Length), 1e-10);
        Assert.Equal(MeanWait(10), result.Fewer.Mean, 7 * result.Fewer.Error);
        Assert.Equal(MeanWait(11), result.More.Mean, 7 * result.More.Error);
    }

    /// <summary>The records' mean is 176.7. Interpolating halves the weight of the longest call, and so lowers it.</summary>
    [Fact]
    public void CommonNumbersSharpenTheSavingOnRecordedCalls()
    {
        var result = Comparison.Run(Laws.Recorded(), Rate, agents: 10, seed: 1);

        Assert.InRange(result.MeanLength, 174, 177);
        Assert.InRange(result.Saving.Error, 0, 0.8 * result.ErrorWithoutCommonNumbers);
    }

    /// <summary>Erlang's C formula, from the Poisson law of the offered load.</summary>
    private static double MeanWait(int agents)
    {
        const double Load = Rate * Length;
        double busy = Poisson.PMF(Load, agents);
        return busy / (busy + (1 - Load / agents) * Poisson.CDF(Load, agents - 1)) * Length / (agents - Load);
    }
}
