namespace SamplerGen.Generator.Laws.Families;

internal sealed class WeightedLaw : Law
{
    private const long MostAttempts = 30_000_000;

    public override LawPage Page => new(
        "A draw Y from Of that is kept with probability Function(Y), and otherwise drawn again.",
        "Of = nameof(Wait), Function = nameof(Noticed)",
        "Rejection.",
        "Rao (1985), Weighted distributions arising out of methods of ascertainment")
    {
        Formula =
        [
            "f(x) = Function(x)·f_Of(x)/c, and likewise for a mass",
            "c is the mean of Function(Y)",
        ],
        Limits = "A value costs as many draws as 1 over the mean of Function. After 30,000,000 are rejected in a row, it throws.",
        ExampleMembers = [ExampleParts.Wait, ExampleParts.Function("Noticed", "x / (1 + x)")],
    };

    public override Parameter[] Parameters =>
        [NumberPart.Of, Parameter.Function(Key.Function, "a static method that maps a value of Of to [0, 1]")];

    public override Outcome Describe(Arguments given)
    {
        var part = new NumberPart(given, Key.Of);
        (Variate of, UserFunction weight) = (part.Variate, part.Function());
        var limit = new AttemptLimit(
            MostAttempts, $"{given} rejected {Numeral(MostAttempts)} draws in a row: its function is almost always 0.");

        Value Attempt(Attempt attempt)
        {
            Value x = Name("candidate", of.Draw());
            attempt.Require(Uniform() < Name("weight", weight.ProbabilityAt(x)));
            return x;
        }

        return new Measure(of.Support) { IsDiscrete = of.IsDiscrete, HasAtoms = of.Measure.HasAtoms }
            .DrawnBy(() => Rejection(Attempt, limit));
    }
}
