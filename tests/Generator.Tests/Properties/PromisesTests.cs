namespace SamplerGen.Generator.Tests.Properties;

/// <summary>Tests of the tests: <see cref="Promises"/> has the power that it states, and reports what it cannot judge.</summary>
public sealed class PromisesTests
{
    private const int Seeds = 400;

    /// <summary>
    /// A normal that is moved by 0.2534 has its median where the distribution function should be 0.6. With a power of 0.98,
    /// more than 28 misses have a probability under 1e-8.
    /// </summary>
    [Theory]
    [InlineData("0.0", 0, 0)]
    [InlineData("0.2534", Seeds - 28, Seeds)]
    [InlineData("-0.2534", Seeds - 28, Seeds)]
    public void AnErrorOfATenthIsCaught(string mean, int least, int most)
    {
        Subject drawn = Subject.Declared($"Normal, Mean = {mean}"), claimed = Subject.Declared("Normal, Mean = 0");
        Caller caller = Caller.Compile(new Caller(drawn, typeof(double), Fills: true))[0];

        int caught = Enumerable.Range(0, Seeds)
            .Count(seed => new Promises(drawn, claimed.Outcome) { Seed = 2 * (ulong)seed }.Works(caller) is not null);
        Assert.InRange(caught, least, most);
    }

    [Fact]
    public void DrawsThatCannotBeJudgedAreCounted()
    {
        Subject subject = Subject.Declared("Cauchy, Location = 1.7e308, Scale = 1e308");
        Caller caller = Caller.Compile(new Caller(subject, typeof(double), Fills: false))[0];
        var excuses = new Excuses();

        Assert.Null(new Promises(subject, subject.Outcome) { Excuses = excuses }.Works(caller));
        Assert.Equal(1, excuses.Count);
    }
}
