using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Core;

namespace SamplerGen.Generator.Laws.Families;

/// <summary>The sum of a random number of draws.</summary>
internal sealed class RandomSum(Arguments given)
{
    /// <summary>The shape of a sum of gamma variates is cut to this, so that it is finite.</summary>
    private const double GreatestShape = 1e308;

    /// <summary>What both laws' pages say of how they are drawn.</summary>
    public const string Algorithm = "One draw if Of is an untruncated Normal, Exponential, Gamma, Poisson or Bernoulli, "
        + "whose sums have laws of their own. Otherwise it adds N draws.";

    public const string Limits = "Adding costs N draws, and throws if N is over 1,000,000,000. "
        + "Whole numbers are added as doubles, so their sum is exact up to 2^53.";

    private readonly NumberPart of = new(given, Key.Of);
    private readonly Variate number = Terms.Number(given, 0);

    public static Parameter[] Parameters =>
        [NumberPart.Of, Parameter.Sampler(Key.Number, "a discrete sampler whose values are at least 0")];

    public NumberPart Of => of;

    public bool IsDiscrete => of.Variate.IsDiscrete;

    /// <summary>Whether Of leaves the way that it is drawn to the compiler.</summary>
    public bool MayBeOneDraw =>
        of.Given is { Method: SamplerMethod.Default or SamplerMethod.TableFree, Accuracy: Accuracy.FloatingPoint };

    public Interval Numbers => number.Support;

    public Interval Sums => new(0.0 - Reach(-ToReal(of.Variate.Support.Low)), Reach(ToReal(of.Variate.Support.High)));

    public (Value Sum, Value Count) Draw()
    {
        Value n = Name("n", number.Draw());
        if (AtOnce(n) is { } sum)
        {
            Explain($"A sum of {of.Given.Law.Name} variates has a law of its own, so it is one draw.");
            return (sum, n);
        }

        // An infinite term would make NaN of a sum that has overflowed the other way.
        Interval range = of.Variate.Support;
        Value mayCancel = (range.Low < -SafeGreatest) & (range.High > SafeGreatest);
        Value most = Name("most", Select(mayCancel, double.MaxValue, Infinity));
        Value Term() => mayCancel.IsFalse ? of.Variate.Draw() : Clamp(of.Variate.Draw(), -most, most);

        Explain("It adds the draws up; Fill makes them in bulk.");
        return (Name("sum", FoldInLoop(Terms.Bounded(n, number, given), 0.0, soFar => soFar + Term())), n);
    }

    /// <summary>The greatest sum of terms that are at most <paramref name="most"/>. Rounding could pass a real bound.</summary>
    private Value Reach(Value most) => Select(
        most <= 0, Select(Numbers.Low > 0, most, 0.0), IsDiscrete ? Max(most * Numbers.High, 0.0) : Infinity);

    /// <summary>With vast parameters, the smaller unit keeps both terms finite wherever their sum is.</summary>
    private static Value OfNormals(Value count, Value mean, Value deviation)
    {
        Value root = Sqrt(count), z = Normal();
        return Choose(
            Max(Abs(mean), deviation) > Vast,
            () => 64 * root * (root * (mean / 64) + deviation / 64 * z),
            () => Plus(Times(count, mean), deviation * (root * z)));
    }

    private Value? AtOnce(Value n)
    {
        // A count beyond the doubles is infinite, and would make NaN of a zero parameter.
        Arguments part = of.Given;
        Value count = n.IsInteger ? ToReal(n) : Min(n, double.MaxValue);
        Value Scale() => part.Has(Key.Rate) ? 1 / part[Key.Rate]
            : part.Law is GammaLaw ? part[Key.Scale]
            : ExponentialLaw.ScaleOf(part);
        Value Gamma(Value shape) =>
            Scale() * Select(count > 0, Gammas.Draw(Name("shape", Min(Max(count, 1.0) * shape, GreatestShape))), 0.0);

        return !MayBeOneDraw ? null
            : of.Is<ExponentialLaw>() ? Gamma(1.0)
            : of.Is<GammaLaw>() ? Gamma(part[Key.Shape])
            : of.Is<NormalLaw>() ? OfNormals(count, part[Key.Mean], part[Key.StdDev])
            : of.Is<PoissonLaw>() ? Counts.DrawPoisson(count * part[Key.Mean], given.Target)
            : of.Is<BernoulliLaw>() ? Counts.DrawBinomial(ToInteger(n), part[Key.P], given.Target)
            : (Value?)null;
    }
}
