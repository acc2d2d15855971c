namespace SamplerGen.Generator.Laws.Families;

internal sealed class StoppedSumLaw : Law
{
    public override LawPage Page => new(
        "The sum of a random number of draws. An empty sum is 0. A Poisson Number gives a compound Poisson law.",
        "Of = nameof(Life), Number = nameof(Tries)",
        RandomSum.Algorithm,
        "Johnson, Kemp and Kotz (2005), Univariate Discrete Distributions")
    {
        Formula =
        [
            "X = Y[1] + … + Y[N]",
            "N is a draw from Number, and each Y[j] is an independent draw from Of",
        ],
        Limits = RandomSum.Limits,
        ExampleMembers = [ExampleParts.Life, ExampleParts.Tries],
    };

    public override Parameter[] Parameters => RandomSum.Parameters;

    public override Outcome Describe(Arguments given)
    {
        var sum = new RandomSum(given);
        return new Measure(sum.Sums) { IsDiscrete = sum.IsDiscrete, HasAtoms = true }.DrawnBy(() => sum.Draw().Sum);
    }
}
