using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Continuous.Symmetric;

internal sealed class LogisticLaw : Law
{
    public override LawPage Page => new(
        "The logarithm of a uniform's odds: a bell with exponential tails.",
        "Location = 1, Scale = 2",
        "A ziggurat under the density.",
        "Balakrishnan (1992), Handbook of the Logistic Distribution")
    {
        Formula = ["f(x) = exp(-x)/(1 + exp(-x))², for every x"],
        SciPy = "logistic(Location, Scale)",
        MathNet = "Logistic(Location, Scale)",
    };

    public override Parameter[] Parameters => Parameter.LocationAndScale;

    public override Outcome Describe(Arguments given) => Standard.Logistic.Tabulated(given).Located(given);

    public override Measure Complete(Arguments given, Measure known)
    {
        static Tails Cdf(Value x)
        {
            Value odds = Name("odds", Exp(-Abs(x)));
            return new Tails(Select(x < 0, odds, 1.0) / (1 + odds), Select(x < 0, 1.0, odds) / (1 + odds));
        }

        return known.With(new Measure(Interval.Line) { Cdf = Cdf }.Located(given));
    }
}
