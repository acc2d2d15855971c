using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Matrices;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class MultivariateLinnikLaw : Law
{
    public override LawPage Page => new(
        "A symmetric geometric stable vector. Alpha = 2 is the multivariate Laplace law.",
        "Covariance = new[] { 2.0, 0.7, 0.7, 1.0 }, Alpha = 1.5",
        "A normal vector times the root of one Mittag-Leffler variate of index Alpha/2.",
        "Anderson (1992), A multivariate Linnik distribution")
    {
        Formula = ["cf(t) = 1/(1 + (t′·Covariance·t/2)^(Alpha/2))"],
        Limits = "Below an Alpha of about 0.03, more than one draw in 10^9 underflows to 0 or overflows to infinity.",
    };

    public override Parameter[] Parameters => [CovarianceRoot.Parameter(Key.Covariance), new(Key.Alpha, Domain.OpenClosed(0, 2))];

    public override Outcome Describe(Arguments given)
    {
        CovarianceRoot root = CovarianceRoot.Read(given, Key.Covariance);
        Value alpha = Max(given[Key.Alpha], Tiny);
        Series Draw()
        {
            Magnitude mixer = alpha.Is(2)
                ? Magnitude.One
                : Magnitude.OfLog(1 / alpha * GeometricStables.DrawLogMixer(0.5 * alpha, given));
            Value radius = Name("radius", Sqrt(Exponential()));
            return root.DrawNormal().Map(x => mixer.Scale(Times(radius, x)));
        }

        return new RandomVector(root.Dimension, Draw, Interval.Line);
    }
}
