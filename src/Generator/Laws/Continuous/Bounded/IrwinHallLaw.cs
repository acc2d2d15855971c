using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Continuous.Bounded;

internal sealed class IrwinHallLaw : Law
{
    public override LawPage Page => new(
        "The sum of Count uniforms.",
        "Count = 4",
        "For a constant Count up to 1,024, ziggurats that each stand for up to 16 uniforms; at run time, up to 512 uniforms "
            + "are added. Beyond that, one binomial sums each binary place of the uniforms.",
        "Hall (1927), The distribution of means for samples of size N drawn from a population in which the variate takes "
            + "values between 0 and 1")
    {
        Formula = ["f(x) = Σ[j = 0..floor(x)] (-1)^j·choose(Count, j)·(x - j)^(Count - 1)/(Count - 1)!, for 0 ≤ x ≤ Count"],
        Limits = "A draw takes at most 64 look-ups, 512 uniforms or 52 binomials. "
            + "For a large Count, Normal is close and far quicker.",
        SciPy = "irwinhall(Count, Location, Scale)",
    };

    public override Parameter[] Parameters => [new(Key.Count, Domain.Integers(0)), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given) => UniformSums.Of(given[Key.Count], given).Located(given);

    public override Measure Complete(Arguments given, Measure known)
    {
        Value count = ToReal(given[Key.Count]);
        return (count < 2).IsTrue ? known : new Measure(new Interval(0.0, count))
        {
            LogDensity = x => Call(Intrinsics.IrwinHallLogDensity, count, x),
            Cdf = x => Integrated.FromLogOdds(Call(Intrinsics.IrwinHallLogOdds, count, x)),
        }.Located(given);
    }
}
