using SamplerGen.Generator.Graph;
using SamplerGen.Generator.Graph.Tests;
using SamplerGen.Generator.Scheduling;
using static SamplerGen.Generator.Graph.Recipe;

namespace SamplerGen.Generator.Tests.Stages;

/// <summary>The passes of a Fill, before anything is printed. Their order and the numbers here fix users' values.</summary>
public sealed class ScheduleTests : GraphTest
{
    [Fact]
    public void ArithmeticBetweenDrawsIsOnePass() =>
        Assert.Equal("Uniform Normal Lanewise", Steps(Exp(X * Uniform()) + Normal()));

    [Fact]
    public void WhatHasNoVectorFormRunsBetweenPasses() =>
        Assert.Equal("Uniform Lanewise Scalar Lanewise", Steps(Sqrt(LogGamma(Uniform() + 1))));

    [Fact]
    public void OnlyAFirstRejectionMayShrinkItsBlock() =>
        Assert.Equal("Shrinking(Uniform) Rounds(Uniform) Lanewise", Steps(Half() + Half()));

    [Fact]
    public void AChoiceOnArgumentsIsMadeOnceForABlock() =>
        Assert.Equal("Branch(Normal | Spread)", Steps(Choose(P, Normal, () => X)));

    [Fact]
    public void AMixturesBranchesAreDrawnInBulkInTheSameMemory()
    {
        Value mixed = Pick(Select(Coin(0.5), 0, 1), [() => Log(Uniform()), Normal]);

        Assert.Equal("Bits Lanewise Pools(Uniform Lanewise | Normal)", Steps(mixed));
        Assert.Equal(6, Plan(mixed).Slots);
    }

    [Fact]
    public void ARareBranchIsTakenOnlyIfSomeDrawNeedsIt() =>
        Assert.Equal("Uniform Speculative", Steps(Uniform() is var u ? Choose(u < 0.99, () => 2 * u, Exponential) : u));

    [Fact]
    public void TheTermsOfSumsAreDrawnInBulk() =>
        Assert.Equal("Bits Sums(Normal)", Steps(FoldInLoop(RandomBits(), 0.0, sum => sum + Normal())));

    [Fact]
    public void ASharedBranchHasTheStepsAndTheBlocksOfOneWrittenOut()
    {
        Value Mixed(SharedArm? shared)
        {
            var arm = new Arm(() => [Log(Log(Log(Half())))], shared);
            return Pick(Select(Coin(0.5), 0, 1), [arm, arm])[0];
        }

        (Value apart, Value together) = (Mixed(null), Mixed(new SharedArm("Part")));
        Assert.Equal((Steps(apart), Sizes(apart), Plan(apart).Slots), (Steps(together), Sizes(together), Plan(together).Slots));
        Assert.Single(Plan(together).Body.Steps.OfType<PoolStep>().Single().Pools.Select(pool => pool.Region).Distinct());
    }

    [Theory]
    [InlineData(4, 512, 128)]
    [InlineData(5, 512, 48)]
    [InlineData(6, 256, 48)]
    [InlineData(12, 256, 48)]
    [InlineData(13, 256, 24)]
    [InlineData(15, 256, 24)]
    [InlineData(16, 128, 24)]
    [InlineData(31, 128, 24)]
    [InlineData(32, 64, 24)]
    public void BlocksShrinkAsADrawNeedsMoreOfThemWhateverTheResultType(int draws, int length, int shortest)
    {
        Value sum = Uniforms(draws);
        Assert.All(Enum.GetValues<Delivery>(), delivery => Assert.Equal((length, shortest), Sizes(sum, delivery)));
    }

    [Fact]
    public void ADrawWithNothingToGainOrTooMuchToHoldHasNoSchedule() =>
        Assert.All([X, Uniforms(161)], draw => Assert.Null(Schedule.For([draw], Delivery.Direct)));

    private static Value Uniforms(int count) => Enumerable.Range(0, count).Select(_ => Uniform()).Aggregate((x, y) => x + y);

    private static Value Half() => Rejection(attempt =>
    {
        Value u = Uniform();
        attempt.Require(u < 0.5);
        return u;
    });

    private static Schedule Plan(Value draw, Delivery delivery = Delivery.Direct) => Schedule.For([draw], delivery)!;

    private static (int, int) Sizes(Value draw, Delivery delivery = Delivery.Direct) =>
        (Plan(draw, delivery).BlockLength, Plan(draw, delivery).ShortestSpan);

    private static string Steps(Value draw) => Show(Plan(draw).Body);

    private static string Show(params IEnumerable<Region> regions) => string.Join(" | ", regions.Select(region =>
        string.Join(" ", region.Steps.Select(step => step switch
        {
            DrawStep draw => draw.Call.Function.Name,
            RejectionRounds rounds => $"{(rounds.MayShrink ? "Shrinking" : "Rounds")}({Show(rounds.Attempts)})",
            BranchStep choice => $"Branch({Show(choice.Branches)})",
            PoolStep pools => $"Pools({Show(pools.Pools.Select(pool => pool.Region))})",
            SumStep sums => $"Sums({Show(sums.Terms)})",
            _ => step.GetType().Name[..^4],
        }))));
}
