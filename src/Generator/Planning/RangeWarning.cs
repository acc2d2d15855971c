using System.Globalization;
using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning;

/// <summary>Warns when results will often be beyond the result type. Where the chance is not known, it is silent.</summary>
internal static class RangeWarning
{
    /// <summary>The least chance that, to one digit, is more than 1e-9.</summary>
    private const double Threshold = 1.5e-9;

    /// <summary>
    /// The sizes from which a Half rounds to infinity and to 0, and the share of zeros that is worth a warning.
    /// </summary>
    private const double HalfOverflow = 65520, HalfUnderflow = 1.0 / (1 << 25), HalfThreshold = 1e-3;

    // A trial is for what happens often, and is as good as certain to see a chance of a quarter.
    private const int TrialRuns = 200;
    private const int TrialHits = 12;
    private const int TrialDrawsInARun = 25;

    public static Finding? For(Plan plan, CancellationToken cancellation)
    {
        if (plan.Form.Function is not null || plan.Sampler.Outcome is not Variate law
            || plan.Result.TypeOf(0) is not { } type || type == NumberType.Boolean)
        {
            return null;
        }

        using var graph = new GraphBuilder(cancellation);
        (double most, double least) = type switch
        {
            NumberType.Double => (double.MaxValue, double.Epsilon),
            NumberType.Single => (float.MaxValue, float.Epsilon / 2.0),
            NumberType.Int64 => (long.MaxValue, 0),
            NumberType.Half => (HalfOverflow, HalfUnderflow),
            NumberType.Byte => (byte.MaxValue, 0),
            NumberType.Int16 => (short.MaxValue, 0),
            _ => (int.MaxValue, 0),
        };
        double lowest = type == NumberType.Byte ? 0 : -most - 1;

        Arguments given = plan.Sampler.Given;
        Finding Warn(string often, string fate, string advice = "") => new(
            Rules.BeyondResultType, Site.Result, $"{often}, a result of {given} will {fate} as {plan.Form.Result.Type}{advice}");

        string excess = least > 0 ? "overflow to infinity" : "saturate";
        if (law.Measure.Cdf is not null)
        {
            // Any law with mass about 0 puts more than one value in a billion nearer to it than a Half can be.
            double underflows = type == NumberType.Half ? HalfThreshold : Threshold;
            string advice = given.Law.Name == "Gamma" ? "; LogGamma draws the logarithm, which stays finite" : "";
            return Often(law.Measure.TailsAt(most).Above + law.Measure.TailsAt(lowest - 1).Below) is { } beyond
                ? Warn(beyond, excess)
                : !law.IsDiscrete && Often(NearZero(law, least), underflows) is { } tiny ? Warn(tiny, "underflow to 0", advice)
                : null;
        }

        Func<Value> draw = law.Sketch ?? law.Draw;
        Value IsBeyond(Value x) => (x > most) | (x < lowest);
        return (IsBeyond(law.Support.Low) | IsBeyond(law.Support.High)).IsFalse ? null
            : !given.Has(Key.Min) && !given.Has(Key.Max) && Often(given.Law.ChanceBeyond(given, most)) is { } far
            ? Warn(far, excess)
            : Trial.Hits(() => IsBeyond(draw()), TrialRuns, TrialHits, TrialDrawsInARun) == true ? Warn("Often", excess)
            : null;
    }

    /// <summary>An atom at zero is no underflow. A side that does underflow has mass among the next few doubles too.</summary>
    private static Value NearZero(Variate law, double least)
    {
        Value Between(double low, double high) => law.Measure.TailsAt(high).Below - law.Measure.TailsAt(low).Below;

        double next = Math.Max(2 * least, 1e-290);
        return Select(Between(double.Epsilon, next) > 1e-14, Between(0, least), 0.0)
            + Select(Between(-next, -double.Epsilon) > 1e-14, Between(-least, law.Measure.HasAtoms ? -double.Epsilon : 0), 0.0);
    }

    private static string? Often(Value chance, double threshold = Threshold) => chance.IsConstant && chance.Real >= threshold
        ? $"With probability {chance.Real.ToString("G2", CultureInfo.InvariantCulture)}"
        : null;
}
