using SamplerGen.Generator.Laws.Core;
using SamplerGen.Generator.Tables.SinglePrecision;

namespace SamplerGen.Generator.Laws.SinglePrecision;

/// <summary><c>Accuracy.SinglePrecision</c>. A law keeps its parameters, checks and functions, and gets another draw.</summary>
internal static class SingleDraws
{
    public static readonly NumberKey Accuracy = new();

    public static Described Of(Described sampler)
    {
        Arguments given = sampler.Given;
        if (given.Method != SamplerMethod.Default)
        {
            string message = $"Method is {given.Method}, but Accuracy.SinglePrecision has its own way to draw, and takes none";
            throw given.Refusal(Rules.UnsuitableMethod, Key.Method, message);
        }

        GraphBuilder.Current.IsApproximate = true;
        if (sampler.Outcome is not Variate law)
        {
            return sampler with { Outcome = OfVectors((RandomVector)sampler.Outcome, given) };
        }

        if (law.Measure is { Cdf: null, Quantile: null })
        {
            throw Refusal(given, $"this {given.Law.Name} has no quantile function that the compiler knows");
        }

        // Only a continuous law's measure records how it was placed. Any other is drawn unshifted, and then shifted.
        Value location = Shifts.Of(given);
        if (!location.IsConstant && !law.Measure.IsContinuous && law == sampler.Untruncated)
        {
            Described unshifted = Of(sampler with { Outcome = sampler.Unshifted });
            Value Shifted(Kind result)
            {
                var before = (Variate)unshifted.Outcome;
                bool isFloat = result == Kind.Single || !law.IsDiscrete;
                Value x = unshifted.SingleDraw!(isFloat ? Kind.Single : Kind.Real);
                return isFloat ? SingleNumbers.Place(Float32.Nearest(x), false, before.Support, location, 1.0, given).Widened
                    : x.IsInteger ? x + ToInteger(given[Key.Location])
                    : before.DrawnBy(() => x).Shifted(given[Key.Location]).Draw();
            }

            return sampler with { Outcome = law.DrawnBy(() => Shifted(Kind.Real)), SingleDraw = Shifted };
        }

        Value End(NumberKey end) => Plus(given[end], location);
        Value Draw(Kind result)
        {
            Word32 bits = Word32.RandomPair().High;
            Value x = law.IsDiscrete ? SingleCounts.Draw(law, given, bits, result)
                : given.Law is UniformLaw ? SingleNumbers.Uniform(End(Key.Min), End(Key.Max), false, given, bits).Widened
                : SingleNumbers.Placed(law.Measure, given, bits).Widened;
            Explain("Each value is made from 32 random bits, in single precision. Its distribution function is off by at most "
                + "2^-21, beyond the rounding of the result to a float. Each unbounded tail is followed out to a probability of "
                + "2^-31, within 0.1% of the value. Values below float's normal range become 0, and those above it infinity.");
            return x;
        }

        return sampler with { Outcome = law.DrawnBy(() => Draw(Kind.Real)) with { LastResort = null }, SingleDraw = Draw };
    }

    public static RefusalException Refusal(Arguments given, string reason) =>
        given.Refusal(Rules.NoSinglePrecision, Accuracy, $"Accuracy is SinglePrecision, but {reason}");

    public static RefusalException VaryingShape(Arguments given) => Refusal(
        given, $"the shape of this {given.Law.Name} is not constant. Only a location and a scale may come at run time");

    public static RefusalException TooIrregular(Arguments given) => Refusal(
        given, $"a table of this {given.Law.Name} would need more than {FreePieces.MostPieces} pieces to meet its error bounds");

    private static RandomVector OfVectors(RandomVector law, Arguments given)
    {
        Func<Series> draw = SingleShapes.For(law, given) ?? throw Refusal(
            given, "of the laws of vectors it serves only MultivariateNormal, OnSphere, InBall, InBox and InCone");
        Explain("Each vector is made in single precision, from uniforms or normals of 32 random bits each. The distribution "
            + "function of each of those is off by at most 2^-21, beyond its rounding to a float, and a normal's tails are "
            + "followed out to a probability of 2^-31, within 0.1% of the value.");
        return law with { Draw = draw };
    }
}
