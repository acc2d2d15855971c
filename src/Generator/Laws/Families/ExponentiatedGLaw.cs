using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Families;

internal sealed class ExponentiatedGLaw : Law
{
    public override LawPage Page => new(
        "The greatest of Shape draws from Baseline, where Shape may be fractional.",
        "Baseline = nameof(Life), Shape = 3",
        "Baseline's quantile function at U^(1/Shape).",
        "Mudholkar and Srivastava (1993), Exponentiated Weibull family for analyzing bathtub failure-rate data")
    {
        Formula = ["F(x) = F_Baseline(x)^Shape"],
        Limits = "A Shape below 0.028 reaches probabilities below 5e-324, and " + SteepDistortion.Limits,
        SciPy = "exponweib(Shape, c), over a Weibull baseline of shape c",
        ExampleMembers = [ExampleParts.Life],
    };

    public override Parameter[] Parameters => [NumberPart.Baseline, new(Key.Shape, Domain.Positive)];

    public override Outcome Describe(Arguments given)
    {
        Value shape = given[Key.Shape];
        var toLogOdds = new Monotone(
            e => -e / shape - Log(-Expm1(-e / shape)), t => shape * Standard.Softplus(-t),
            t => Log(shape) - Standard.Softplus(t));
        Variate logOdds = Standard.Exponential.Through(toLogOdds with { Falls = true }, Interval.Line);
        TailUnderflow lower = TailUnderflow.OfPower("Shape", shape, shape) with { HasLogOdds = shape >= NearUnderflow };
        return new SteepDistortion(Distortion.Power(shape), logOdds, lower, null).OverBaseline(given, Key.Shape);
    }
}
