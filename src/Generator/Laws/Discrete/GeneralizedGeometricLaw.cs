namespace SamplerGen.Generator.Laws.Discrete;

internal sealed class GeneralizedGeometricLaw : Law
{
    private const long MostSteps = 100_000_000;

    public override LawPage Page => new(
        "Where a walk over 1, 2, … stops, if it goes on from k with probability Function(k).",
        "Function = nameof(GoOn)",
        "Inversion: it multiplies the chances of going on until the product falls below one uniform.",
        "Francis-Staite and White (2022), Analysis of sojourn time distributions for semi-Markov models")
    {
        Formula = ["p(k) = (1 - Function(k))·Π[j = 1..k - 1] Function(j), for k = 1, 2, …"],
        Limits = "A draw of k calls Function k times. A walk that goes on past 100,000,000 throws InvalidOperationException.",
        ExampleMembers = ["private static double GoOn(long k) => 1 - k / (k + 20.0);"],
    };

    public override Parameter[] Parameters =>
        [Parameter.Function(Key.Function, "a static method that gives a probability for each k from 1")];

    public override Outcome Describe(Arguments given)
    {
        UserFunction goOn = given.Function(Key.Function);
        Value Draw()
        {
            Explain("It walks from 1, so a draw of k calls the function k times.");
            Value u = Uniform();
            (Value last, _) = While(
                MostSteps + 1,
                (0, 1.0),
                (_, survival) => survival > u,
                (k, survival) => (k + 1, survival * goOn.ProbabilityAt(k + 1)));
            string message = $"GeneralizedGeometric went on past {Numeral(MostSteps)}: its Function stays too close to 1.";
            return Call(Intrinsics.AtMost, last, MostSteps, Message(message));
        }

        return new Measure(new Interval(1.0, Infinity)) { IsDiscrete = true }.DrawnBy(Draw);
    }
}
