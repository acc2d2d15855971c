using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Discrete;

internal sealed class LogarithmicLaw : Law
{
    public override LawPage Page => new(
        "Fisher's logarithmic series, a count from 1. At P = 0 it is 1.",
        "P = 0.8",
        "An alias table with an exact tail for a constant P up to about 0.997. "
            + "Otherwise a geometric count whose chance of success is (1 - P)^U.",
        "Kemp (1981), Efficient generation of logarithmically distributed pseudo-random variables")
    {
        Formula = ["p(k) = -P^k/(k·ln(1 - P)), for k = 1, 2, …"],
        Limits = Geometrics.Limits,
        SciPy = "logser(P)",
    };

    public override Parameter[] Parameters => [new(Key.P, Domain.ClosedOpen(0, 1))];

    public override Outcome Describe(Arguments given)
    {
        Value p = Max(given[Key.P], LeastNormal), logOfRest = Log1p(-p);
        return new Measure(new Interval(1.0, Infinity))
        {
            IsDiscrete = true,
            Cdf = k => TailsAt(k, p, logOfRest),
            Peak = new Peak(1.0, offset => offset * Log(p) - Log1p(offset)),
        }.DrawnBy(() => Geometrics.DrawLogarithmic(logOfRest)).Tabulated(given);
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        Value p = Max(given[Key.P], LeastNormal), logFirst = Log(p / -Log1p(-p));
        Measure law = known with { LogDensity = k => logFirst + (k - 1.0) * Log(p) - Log(k) };
        return Listing.Around(1.0, law.CertainIf(Equal(given[Key.P], 0), 1.0));
    }

    /// <summary>The series beyond k is the beta integral B(P; k + 1, b) at b = 0; a tiny b has the same digits.</summary>
    private static Tails TailsAt(Value k, Value p, Value logOfRest)
    {
        const double Tiny = 1e-20;
        return Tails.Of(Call(Intrinsics.BetaBelow, k + 1.0, Tiny, p, 1 - p) / Tiny / -logOfRest).Mirrored;
    }
}
