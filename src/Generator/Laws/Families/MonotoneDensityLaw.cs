using SamplerGen.Generator.Laws.Masses;

namespace SamplerGen.Generator.Laws.Families;

internal sealed class MonotoneDensityLaw : Law
{
    /// <summary>This many halvings of 1 leave an interval that starts at the least normal double.</summary>
    private const int MostHalvings = 1021;

    private const long MostAttempts = 30_000_000;

    /// <summary>How far rounding in the user's function may make a decreasing density seem to rise.</summary>
    private const double Slack = 1 + 1e-9;

    /// <summary>The density's constant is measured twice, to within this, in a stretch that is halved so often at most.</summary>
    private const double Agreement = 1e-10;

    private const int MostNarrowings = 16;

    public override LawPage Page => new(
        "A law of your own, whose density decreases and may be unbounded at 0. Neither Function nor Cdf need be normalised.",
        "Function = nameof(Density), Cdf = nameof(Area)",
        "Inversion of Cdf picks an interval from a power of 2 to the next, and rejection under Function a point in it.",
        "Devroye (1986), Non-Uniform Random Variate Generation, section VII.4.4")
    {
        Formula =
        [
            "f(x) = Function(x)/∫[0..1] Function(t) dt, for 0 < x ≤ 1",
            "F(x) = Cdf(x)/Cdf(1)",
        ],
        Limits = "It calls Cdf once for each halving from 1 down to the value. Mass below 2.2e-308 is moved just above that. "
            + "It throws if it finds that Function rises, or if 30,000,000 points in a row are rejected. "
            + "Its density is scaled by a quadrature of Function, and its upper tail is 1 less the lower.",
        ExampleMembers =
        [
            ExampleParts.Function("Density", "1 / System.Math.Sqrt(x)"), ExampleParts.Function("Area", "System.Math.Sqrt(x)"),
        ],
    };

    public override Parameter[] Parameters =>
    [
        Parameter.Function(Key.Function, "a static method that decreases on (0, 1], and is not negative"),
        Parameter.Function(Key.Cdf, "a static method in proportion to the integral of Function from 0"),
    ];

    public override Outcome Describe(Arguments given)
    {
        UserFunction density = given.FunctionOfReals(Key.Function), area = given.FunctionOfReals(Key.Cdf);
        Value total = Name("total", area.Within(1.0, LeastNormal, double.MaxValue, "a finite number greater than 0"));
        Value AreaTo(Value x) => area.Within(x, 0.0, Slack * total, "a number from 0 to its value at 1");
        var limit = new AttemptLimit(
            MostAttempts, $"{given} rejected {Numeral(MostAttempts)} points in a row: Cdf does not match Function.");

        // The least power of 2 up to which the area exceeds a target.
        Value OctaveOf(Value target) => While(MostHalvings, [1.0], x => AreaTo(0.5 * x[0]) > target, x => [0.5 * x[0]])[0];

        Value Draw()
        {
            Value target = Name("target", total * Uniform());
            Value end = Name("end", OctaveOf(target));
            Value start = Name("start", 0.5 * end), peak = Name("peak", density.Within(start, 0.0, Infinity, "at least 0"));
            return Rejection(
                attempt =>
                {
                    Value x = Name("x", start + start * Uniform());
                    attempt.Require(peak * Uniform() <= density.Within(x, 0.0, Slack * peak, "at least 0, and must not rise"));
                    return x;
                },
                limit);
        }

        // Function over the slope of Cdf is a constant. It is measured below the median, in a stretch whose halves agree.
        Value LogTotal()
        {
            Value start = Name("start", 0.25 * OctaveOf(0.5 * total));
            Value Ratio(Value from, Value width) => width
                * BlockRules.MeanOverInterval(node => DensityAt(from + width * (0.5 + node)))
                / (AreaTo(from + width) - AreaTo(from));

            Value[] end = While(MostNarrowings + 1, [start, 0.0, 1.0, 0], now => !(Abs(now[1] / now[2] - 1) < Agreement), now =>
                [0.5 * now[0], Ratio(start, 0.5 * now[0]), Ratio(start + 0.5 * now[0], 0.5 * now[0]), now[3] + 1]);
            string message = "MonotoneDensity has no density here: Cdf is not in proportion to the integral of Function.";
            return Log(end[1]) + Log(total) + 0.0 * Call(Intrinsics.AtMost, end[3], MostNarrowings, Message(message));
        }

        Value DensityAt(Value x) => density.Within(Clamp(x, LeastNormal, 1.0), 0.0, Infinity, "at least 0");

        // Both sides of a selection are evaluated, so the user's function is kept to its domain here.
        return new Measure(Interval.Unit)
        {
            LogDensity = given.Target.IsComplete ? x => Log(DensityAt(x)) - LogTotal() : null,
            Cdf = x => Tails.Of(Min(AreaTo(Clamp(x, LeastNormal, 1.0)) / total, 1.0)),
        }.DrawnBy(Draw);
    }
}
