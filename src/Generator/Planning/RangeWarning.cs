using System.Globalization;
using SamplerGen.Generator.Distributions;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning;

/// <summary>Warns when a law's distribution function shows that results will often be beyond the result type.</summary>
internal static class RangeWarning
{
    /// <summary>The least chance that, to one digit, is more than 1e-9.</summary>
    private const double Threshold = 1.5e-9;

    public static Finding? For(Plan plan, CancellationToken cancellation)
    {
        if (plan.Sampler.Outcome is not Variate { Cdf: not null } law || plan.Result.TypeOf(0) is not { } type || type == NumberType.Boolean)
        {
            return null;
        }

        using var graph = new GraphBuilder(cancellation);
        (double most, double least) = type switch
        {
            NumberType.Double => (double.MaxValue, double.Epsilon),
            NumberType.Single => (float.MaxValue, float.Epsilon / 2.0),
            NumberType.Int64 => (long.MaxValue, 0),
            _ => (int.MaxValue, 0),
        };

        Value beyond = law.TailsAt(most).Above + law.TailsAt(-most - 2).Below;
        if (beyond is { IsConstant: true, Real: >= Threshold })
        {
            return Warn(plan, beyond, least > 0 ? "overflow to infinity" : "saturate", "");
        }

        // An atom at zero is no underflow, so only the side that is open at zero counts.
        Value tiny = law.IsDiscrete ? 0.0 : law.TailsAt(least).Below - law.TailsAt(0.0).Below;
        return tiny is { IsConstant: true, Real: >= Threshold }
            ? Warn(plan, tiny, "underflow to 0", plan.Sampler.Given.Law.Name == "Gamma" ? "; LogGamma draws the logarithm, which stays finite" : "")
            : null;
    }

    private static Finding Warn(Plan plan, Value chance, string fate, string advice) => new(
        Rules.BeyondResultType,
        Site.Result,
        $"With probability {chance.Real.ToString("G2", CultureInfo.InvariantCulture)}, a result of {plan.Sampler.Given} "
        + $"will {fate} as {plan.Form.Result.Type}{advice}");
}
