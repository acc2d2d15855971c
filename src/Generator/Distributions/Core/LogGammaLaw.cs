namespace SamplerGen.Generator.Distributions;

internal sealed class LogGammaLaw : Law
{
    /// <summary>Below this, exp underflows, and the first term of the gamma's series is all of it.</summary>
    private const double LeastPlainLog = -600;

    public override LawPage Page => new(
        "The natural logarithm of a gamma variate of scale 1. It is finite where the variate itself underflows.",
        "Shape = 0.5",
        "A ziggurat under the density for a constant shape. Otherwise Liu–Martin–Syring below shape 0.3, and the logarithm of Gamma above.",
        "Liu, Martin and Syring (2017), Efficient simulation from a gamma distribution with small shape parameter")
    {
        Limits = "Values are near -1/Shape, so they overflow to -Infinity when Shape is below about 1e-306.",
        SciPy = "loggamma(Shape)",
    };

    public override Parameter[] Parameters => [new("Shape", Domain.Positive)];

    public override Outcome Describe(Arguments given)
    {
        Value shape = given["Shape"], logFactorial = LogGamma(shape + 1);
        Variate gamma = Gammas.Of(shape);
        Tails Cdf(Value x)
        {
            Tails plain = gamma.TailsAt(Exp(x));
            Value logBelow = shape * x - logFactorial, isFar = x < LeastPlainLog;
            return new Tails(Select(isFar, Exp(logBelow), plain.Below), Select(isFar, -Expm1(logBelow), plain.Above));
        }

        Value Quantile(Tails p)
        {
            Value far = (Standard.LogOf(p) + logFactorial) / shape;
            return Choose(far < LeastPlainLog, () => far, () => Log(gamma.Quantile!(p)));
        }

        var law = new Variate(() => Gammas.DrawLog(shape), Interval.Line)
        {
            Cdf = Cdf,
            Quantile = Quantile,
            Peak = new Peak(Log(shape), offset => -shape * (Expm1(offset) - offset)) { IsLogConcave = true },
        };

        // Outside this range the density cancels, or reaches past the doubles.
        return ((shape > 1e-100) & (shape < 1e6)).IsTrue ? law.Tabulated(given) : law;
    }
}
