using SamplerGen.Generator.Laws.Masses;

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
        Limits = "A draw of k calls Function k times, and so does a function of the law at k. "
            + "A walk that goes on past 100,000,000 throws InvalidOperationException.",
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
            return Checked(last);
        }

        return new Measure(new Interval(1.0, Infinity)) { IsDiscrete = true }.DrawnBy(Draw);
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        UserFunction goOn = given.Function(Key.Function);
        Walker WalkWhile(Func<Walker, Value> goesOn)
        {
            Walker end = While(MostSteps + 1, new Walker(0, 0.0, 1.0, 0.0), goesOn, now => now.After(goOn));

            // The check is part of the result, so that it is made.
            return end with { Steps = Checked(end.Steps), Scale = end.Scale + 0.0 * Checked(end.Steps) };
        }

        // An infinite point arrives as the greatest double, and is not walked to.
        Value LogMass(Value k)
        {
            Value last = Select(k < double.MaxValue, Max(ToInteger(k), 1), 1);
            Walker end = WalkWhile(now => (now.Steps + 1 < last) & (now.Scale > -Infinity));
            return end.Scale + Log(end.Scaled) + Log1p(-goOn.ProbabilityAt(end.Steps + 1));
        }

        Tails Cdf(Value k)
        {
            Walker end = WalkWhile(now => (now.Steps < k) & (k < double.MaxValue) & (now.Scale > -LogReach));
            return new Tails(Select(end.Above < 0.5, 1 - end.Above, end.Below), end.Above);
        }

        Value Quantile(Tails p) => WalkWhile(now => Select(p.Below < p.Above, now.Below < p.Below, now.Above > p.Above)).Steps;

        return (known with { LogDensity = LogMass, Cdf = Cdf, Quantile = Quantile }).Stepped();
    }

    private static Value Checked(Value steps) => Call(
        Intrinsics.AtMost,
        steps,
        MostSteps,
        Message($"GeneralizedGeometric went on past {Numeral(MostSteps)}: its Function stays too close to 1."));

    /// <summary>The chances of having stopped within some steps, and of going on. That is exp(Scale)·Scaled.</summary>
    private readonly record struct Walker(Value Steps, Value Below, Value Scaled, Value Scale) : ILoopState<Walker>
    {
        public Value Above => Exp(Scale) * Scaled;

        public Value[] Slots => [Steps, Below, Scaled, Scale];

        public Walker From(Value[] slots) => new(slots[0], slots[1], slots[2], slots[3]);

        public Walker After(UserFunction goOn)
        {
            (Value chance, Value scaled, Value scale) = (goOn.ProbabilityAt(Steps + 1), Scaled, Scale);
            Value[] next = Choose(
                scaled * chance > Tiny, () => [scaled * chance, scale], () => [1.0, scale + Log(scaled) + Log(chance)]);
            return new Walker(Steps + 1, Select(scale < 0, Below, Below + scaled * (1 - chance)), next[0], next[1]);
        }
    }
}
