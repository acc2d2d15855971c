namespace SamplerGen.Generator.Laws.Families;

internal sealed class CubicTransmutedGLaw : Law
{
    public override LawPage Page => new(
        "Baseline, reshaped by a cubic in its distribution function. Lambda = Lambda2 = 1 gives Baseline.",
        "Baseline = nameof(Life), Lambda = 0.3, Lambda2 = 0.8",
        "Baseline's quantile function at the least, middle or greatest of three uniforms, "
            + "picked with weights Lambda, Lambda2 and 3 - Lambda - Lambda2.",
        "Granzotto, Louzada and Balakrishnan (2017), Cubic rank transmuted distributions: inferential issues and applications")
    {
        Formula =
        [
            "F(x) = Lambda·g + (Lambda2 - Lambda)·g² + (1 - Lambda2)·g³",
            "g = F_Baseline(x)",
        ],
        ExampleMembers = [ExampleParts.Life],
    };

    public override Parameter[] Parameters =>
    [
        NumberPart.Baseline,
        new(Key.Lambda, Domain.Closed(0, 3)),
        new(Key.Lambda2, Domain.Closed(0, 3)) { Condition = "from 0 to 3 - Lambda" },
    ];

    public override Outcome Describe(Arguments given)
    {
        Value first = given[Key.Lambda], second = given[Key.Lambda2], third = 3 - (first + second);
        given.Require(third >= 0, Key.Lambda2, "at most 3 - Lambda");

        Tails Draw()
        {
            Value u = Uniform(), v = Uniform(), w = Uniform(), rank = Name("rank", 3 * Uniform());
            Value low = Name("low", Min(u, v)), high = Name("high", Max(u, v));
            Value upper = Select(rank < first + second, Clamp(w, low, high), Max(high, w));
            return Tails.Of(Name("level", Select(rank < first, Min(low, w), upper)));
        }

        Value Below(Tails g, Value outer) =>
            g.Below * (g.Above * (outer * g.Above + (outer + second) * g.Below) + g.Below * g.Below);
        return new Distortion(Draw)
        {
            LogDensity = (g, logs) => Densities.LogOfSum(
                first * Square(g.Above) + 2 * second * g.Below * g.Above + third * Square(g.Below),
                Log(first) + 2 * logs.Above,
                Log(2 * second) + logs.Below + logs.Above,
                Log(third) + 2 * logs.Below),
            Cdf = g => new Tails(Below(g, first), Below(g.Mirrored, third)),
        }.OverBaseline(given);
    }
}
