using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Continuous.Symmetric;

internal sealed class QGaussianLaw : Law
{
    public override LawPage Page => new(
        "Tsallis's law. It is bounded below Q = 1, normal at 1, and Student's t above.",
        "Q = 1.5",
        "A ziggurat under the density for a constant Q. Otherwise the generalised Box–Muller method up to Q = 1, and Student's t "
            + "above.",
        "Thistleton, Marsh, Nelson and Tsallis (2007), Generalized Box–Müller method for generating q-Gaussian random deviates")
    {
        Formula =
        [
            "f(x) = (1 - x²/r²)^(1/(1 - Q))/(r·B(1/2, (2 - Q)/(1 - Q))), for |x| < r, if Q < 1",
            "f(x) = (1 + x²/r²)^(1/(1 - Q))/(r·B(1/2, (3 - Q)/(2·Q - 2))), for every x, if Q > 1",
            "r = sqrt((3 - Q)/|1 - Q|)",
        ],
        Limits = "Above Q = 2.94, more than one value in 10^9 overflows to infinity. Below Q = 1, r is rounded, so within "
            + "about r/(5000·(1 - Q)) of an end the error of the density and of the tail passes 1e-12.",
    };

    public override Parameter[] Parameters => [new(Key.Q, Domain.Open(-Infinity, 3)), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given)
    {
        Value q = given[Key.Q],
            isHeavy = q > 1;
        Variate Heavy() => Students.Of(Degrees(q), given);
        Variate law =
            q.Is(1) ? Standard.Normal
            : isHeavy.IsTrue ? Heavy()
            : isHeavy.IsFalse ? Bounded(q, given)
            : Switch(isHeavy, Heavy(), Bounded(q, given));
        return law.Located(given);
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        Value q = given[Key.Q];
        Measure Heavy() => Students.Functions(Degrees(q));
        Measure Light() =>
            TwoPieces.Symmetric(Betas.HalfKernelFunctions(Power(q)).Between(0.0, Sqrt(1 + 2 * Power(q))));

        return q.Is(1) ? known : known.With(new Measure(Interval.Line)
        {
            LogDensity = x => Choose(q > 1, () => Heavy().LogDensityAt(x), () => Light().LogDensityAt(x)),
            Cdf = x => Standard.Either(q > 1, () => Heavy().TailsAt(x), () => Light().TailsAt(x)),
            Quantile = p => Choose(q > 1, () => Heavy().Quantile!(p), () => Light().Quantile!(p)),
        }.Located(given));
    }

    private static Value Degrees(Value q) => Name("degrees", (3 - q) / Max(q - 1, Tiny));

    /// <summary>So small a gap gives the normal to the last bit, and spares a branch for Q = 1.</summary>
    private static Value Power(Value q) => 1 / Max(1 - q, Tiny);

    private static Variate Bounded(Value q, Arguments given)
    {
        Value power = Power(q),
            squaredReach = 1 + 2 * power;
        Variate law = TwoPieces.Symmetric(Betas.HalfKernel(power))
            .DrawnBy(() => Name("radius", Sqrt(-Expm1(-2 / squaredReach * Exponential()))) * CosPi(Uniform()));
        return law.Tabulated(given).Affine(0.0, Name("reach", Sqrt(squaredReach)));
    }

    private static Variate Switch(Value isHeavy, Variate heavy, Variate bounded)
    {
        Value reach = Select(isHeavy, Infinity, bounded.Support.High);
        return new Measure(new Interval(-reach, reach))
        {
            Cdf = x => Standard.Either(isHeavy, heavy.Measure.TailsAt(x), bounded.Measure.TailsAt(x)),
            Quantile = p => Choose(isHeavy, () => heavy.Measure.Quantile!(p), () => bounded.Measure.Quantile!(p)),
        }.DrawnBy(() => Choose(isHeavy, heavy.Draw, bounded.Draw));
    }
}
