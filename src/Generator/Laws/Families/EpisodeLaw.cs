namespace SamplerGen.Generator.Laws.Families;

internal sealed class EpisodeLaw : Law
{
    public override LawPage Page => new(
        "The sum of a random number of draws, paired with that number.",
        "Of = nameof(Wait), Number = nameof(Tries)",
        RandomSum.Algorithm,
        "Amponsah, Kozubowski and Panorska (2021), A general stochastic model for bivariate episodes driven by a gamma sequence")
    {
        Formula =
        [
            "X = (Y[1] + … + Y[N], N)",
            "N is a draw from Number, and each Y[j] is an independent draw from Of",
        ],
        Limits = RandomSum.Limits,
        ExampleMembers = [ExampleParts.Wait, ExampleParts.Tries],
    };

    public override Parameter[] Parameters => RandomSum.Parameters;

    public override Outcome Describe(Arguments given)
    {
        var sum = new RandomSum(given);
        Series Draw()
        {
            (Value total, Value count) = sum.Draw();
            return Series.Of(total, count);
        }

        var support = new Interval(Min(sum.Sums.Low, sum.Numbers.Low), Max(sum.Sums.High, sum.Numbers.High));
        return new RandomVector(2, Draw, support) { IsWhole = sum.IsDiscrete, IsWholeAt = i => i == 1 };
    }
}
