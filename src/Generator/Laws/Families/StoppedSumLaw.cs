namespace SamplerGen.Generator.Laws.Families;

internal sealed class StoppedSumLaw : Law
{
    public override LawPage Page => new(
        "The sum of a fixed or a random number of draws. An empty sum is 0. A Poisson Number gives a compound Poisson law.",
        "Of = nameof(Life), Number = nameof(Tries)",
        RandomSum.Algorithm + " With Count, it is also one draw if Of is a Uniform, an untruncated Binomial, Geometric or "
            + "NegativeBinomial, or a constant discrete law whose sum has up to 4,096 values. In all those cases, a sum of Count "
            + "terms has the three functions.",
        "Johnson, Kemp and Kotz (2005), Univariate Discrete Distributions")
    {
        Formula =
        [
            "X = Y[1] + … + Y[N]",
            "N is Count or a draw from Number, and each Y[j] is an independent draw from Of",
        ],
        Limits = RandomSum.Limits,
        ExampleMembers = [ExampleParts.Life, ExampleParts.Tries],
    };

    public override Parameter[] Parameters => [.. RandomSum.Parameters, Terms.Count(0)];

    public override Outcome Describe(Arguments given)
    {
        var sum = new RandomSum(given);
        Value Added() => sum.Draw().Sum;
        if (given.Has(Key.Count) && new FixedSums(sum.Of, given).Find() is { } known)
        {
            return sum.MayBeOneDraw ? known : known.Measure.DrawnBy(Added);
        }

        bool hasAtoms = !given.Has(Key.Count) || !(given[Key.Count] > 0).IsTrue || !sum.Of.Variate.Measure.IsContinuous;
        return new Measure(sum.Sums) { IsDiscrete = sum.IsDiscrete, HasAtoms = hasAtoms }.DrawnBy(Added);
    }
}
