using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Discrete;

internal sealed class HimanshuLaw : Law
{
    public override LawPage Page => new(
        "The number of rounds that fail before one succeeds. A round is Count trials of probability P that must all succeed.",
        "P = 0.7, Count = 4",
        "The geometric law of P^Count: the whole part of an exponential variate.",
        "Agarwal and Pandey (2022), Himanshu distribution and its applications")
    {
        Formula = ["p(k) = P^Count·(1 - P^Count)^k, for k = 0, 1, …"],
        Limits = Geometrics.Limits,
        SciPy = "geom(P**Count, loc=-1)",
    };

    public override Parameter[] Parameters => [new(Key.P, Domain.OpenClosed(0, 1)), new(Key.Count, Domain.Integers(0))];

    public override Outcome Describe(Arguments given) => Geometrics.Of(Pow(given[Key.P], given[Key.Count]));

    public override Measure Complete(Arguments given, Measure known)
    {
        Value logP = given[Key.Count] * Log(given[Key.P]);
        var fails = new Tails(Abs(Expm1(logP)), Pow(given[Key.P], given[Key.Count]));
        return Geometrics.Complete(logP, Name("rate", Abs(Standard.LogOf(fails))));
    }
}
