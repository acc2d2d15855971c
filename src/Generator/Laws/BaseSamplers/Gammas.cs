using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Tabulation;
using SamplerGen.Generator.Laws.Truncation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>Gamma variates of scale 1, which many laws are built from. A shape may be constant, per call or per draw.</summary>
internal static class Gammas
{
    /// <summary>Below this shape, Liu–Martin–Syring is quicker than a boosted Marsaglia–Tsang.</summary>
    public const double SmallShape = 0.3;

    /// <summary>Below this, exp nears underflow, and the first term of a distribution function's series is all of it.</summary>
    public const double LeastPlainLog = -600;

    /// <summary>Up to this shape, the first term of that series is all of it wherever the probability is so small.</summary>
    public const double GreatestPowerTail = 15;

    /// <summary>Above this shape, the terms of the plain log-density cancel.</summary>
    public const double GreatestPlainShape = 100;

    /// <summary>The law, drawn without a table.</summary>
    public static Variate Of(Value shape) =>
        shape.Is(1) ? Standard.Exponential.DrawnBy(() => Draw(shape)) : OfAnyShape(shape);

    private static Variate OfAnyShape(Value shape) => new Measure(Interval.HalfLine)
    {
        LogDensity = x => Choose(
            shape > GreatestPlainShape,
            () => LogOfPoissonTerm(shape - 1, x),
            () => Logarithms.OfPower(Log(x), shape - 1) - x - Name("logGamma", LogGamma(shape))),
        Cdf = x =>
        {
            // A vast shape is drawn as itself, so none of the mass is beyond it, or beyond the doubles.
            Value at = Select((shape > NearOverflow) & (x >= shape), Infinity, x);
            return new Tails(Call(Intrinsics.GammaBelow, shape, at), Call(Intrinsics.GammaAbove, shape, at));
        },
        Quantile = p => Call(Intrinsics.GammaQuantile, shape, p.Below, p.Above),
        FarBelow = FarTailsOfLog(shape).Below?.Through(Monotone.Exponential),
        Peak = (shape > 1).IsTrue
            ? new Peak(shape - 1, offset => (shape - 1) * Log1pMinus(offset / (shape - 1))) { IsLogConcave = true }
            : null,
    }.DrawnBy(() => Draw(shape)) with
    {
        Within = range => StandardRanges.OfGamma(shape, range),
    };

    /// <summary>The law, drawn the quickest way: from a table if the declaration allows one and the shape is constant.</summary>
    public static Variate Quickest(Value shape, Arguments given) => (shape > 1).IsTrue
        ? Of(shape).Tabulated(given)
        : shape.IsConstant ? Of(shape).DrawnBy(new GeneralizedGammaFamily(shape).Root(1.0, given).Draw) : Of(shape);

    /// <summary>The law of the logarithm, drawn without a table.</summary>
    public static Variate LogOf(Value shape)
    {
        Variate gamma = Of(shape);
        Value logFactorial = Call(Intrinsics.LogGammaRatio, 1.0, shape);
        Value Quantile(Tails p)
        {
            Value far = (Standard.LogOf(p) + logFactorial) / shape;
            return Choose(far < LeastPlainLog, () => far, () => Log(gamma.Measure.Quantile!(p)));
        }

        RangeMethod Within(Interval range)
        {
            RangeMethod plain = gamma.Through(Monotone.Logarithm, Interval.Line).Within!(range);
            return new RangeMethod(plain.Suits & (range.Low > LeastPlainLog), plain.Draw);
        }

        Value LogDensity(Value x)
        {
            Value plain = shape * x - Exp(x) - LogGamma(shape);
            return Logarithms.OrVanishing(Choose(
                shape > GreatestPlainShape, () => Select(x < LeastPlainLog, plain, LogKernel(shape, Exp(x))), () => plain));
        }

        return new Measure(Interval.Line)
        {
            LogDensity = LogDensity,
            Cdf = x =>
                Standard.Either(x < LeastPlainLog, Standard.FromLog(shape * x - logFactorial), gamma.Measure.TailsAt(Exp(x))),
            Quantile = Quantile,
            FarBelow = FarTailsOfLog(shape).Below,
            FarAbove = FarTailsOfLog(shape).Above,

            // Outside this range the density cancels, or reaches past the doubles.
            Peak = Peaks.AreWithin(Tiny, Peaks.GreatestShape, shape) ? PeakOfLog(shape) : null,
        }.DrawnBy(() => DrawLog(shape)) with
        {
            Within = Within,
        };
    }

    /// <summary>The logarithm of x times the density, in a form for a large shape.</summary>
    public static Value LogKernel(Value shape, Value x) => LogOfPoissonTerm(shape, x) + Log(shape);

    /// <summary>The far tails of the logarithm, where they have a closed form.</summary>
    public static (FarTail? Below, FarTail? Above) FarTailsOfLog(Value shape) => (
        Peaks.AreWithin(0, GreatestPowerTail, shape) ? FarTail.Straight(shape, Call(Intrinsics.LogGammaRatio, 1.0, shape)) : null,
        shape.Is(1) ? Standard.Exponential.Measure.FarAbove!.Through(Monotone.Logarithm) : null);

    /// <summary>The peak of the logarithm's density.</summary>
    public static Peak PeakOfLog(Value shape) =>
        new(Log(shape), offset => -shape * (Expm1(offset) - Min(offset, double.MaxValue))) { IsLogConcave = true };

    /// <summary>A shape cut to a size at which G(shape)/shape is already 1 to the last bit, and its square is finite.</summary>
    public static Value Capped(Value shape) => Min(shape, Vast);

    public static Value Draw(Value shape)
    {
        if (shape.Is(1))
        {
            Explain("Gamma of shape 1 is the exponential law, drawn from its ziggurat.");
            return Exponential();
        }

        // One method for all shapes keeps the lanes together.
        if (shape.ReadsElement)
        {
            Explain("Gamma with a shape for each draw is drawn by Marsaglia–Tsang, boosted below 1.");
            return Boosted(shape, MarsagliaTsang);
        }

        return Choose(
            shape < SmallShape,
            () => Because("Liu–Martin–Syring", shape, "below 0.3", LiuMartinSyring(shape).Value),
            () => Because("Marsaglia–Tsang", shape, "0.3 or more", Boosted(shape, MarsagliaTsang)));
    }

    /// <summary>The logarithm of a gamma variate, which is finite where the variate would underflow.</summary>
    public static Value DrawLog(Value shape) => Choose(
        shape < SmallShape,
        () => Because("Liu–Martin–Syring", shape, "below 0.3", LiuMartinSyring(shape).Log),
        () => Log(Draw(shape)));

    /// <summary>
    /// <paramref name="factor"/> times the logarithm of a gamma variate. With a factor of at most the shape this is finite
    /// even where the logarithm would overflow, so variates of any shapes can be compared.
    /// </summary>
    public static Value DrawScaledLog(Value shape, Value factor) =>
        factor * Log(MarsagliaTsang(shape + 1)) - factor / shape * Exponential();

    /// <summary>Extends a method for shapes of 1 or more to all: G(a) = G(a + 1)·U^(1/a) (Stuart, 1962).</summary>
    public static Value Boosted(Value shape, Func<Value, Value> draw)
    {
        Value isSmall = shape < 1, gamma = draw(Name("a", Select(isSmall, shape + 1, shape)));
        return Choose(isSmall, () => gamma * Exp(Name("exponent", -1 / shape) * Exponential()), () => gamma);
    }

    /// <summary>Marsaglia and Tsang (2000), for a shape of 1 or more.</summary>
    public static Value MarsagliaTsang(Value shape)
    {
        // Where each draw has its own c, the root and the quotient do not wait for each other.
        Value d = Name("d", shape - 1.0 / 3), c = Name("c", shape.ReadsElement ? Sqrt(d) * (1.0 / 3 / d) : 1 / (3 * Sqrt(d)));
        return Name("gamma", Rejection(attempt =>
        {
            Value z = Normal(), u = Uniform();
            Value w = Name("w", 1 + c * z), v = Name("v", w * w * w), z2 = Name("zz", z * z);

            // The exponent is 3d times the integral of y³/(1 + y) up to cz, so it is at most z⁴/(108d·min(w, 1)). That is
            // tighter than the paper's squeeze, and settles nearly every attempt where a huge d would make the full test
            // cancel. Both tests fail for w ≤ 0.
            Value bound = Name("bound", 1.0 / 12 * c * c * (z2 * z2));
            attempt.Require(Log(1 - u) < 0.5 * z2 + d * (1 - v + Log(v)), squeeze: (u > bound) & (u * w > bound));
            return d * v;
        }));
    }

    /// <summary>Liu, Martin and Syring (2017), for a shape below 1. It draws t = ln x under two exponential envelopes.</summary>
    public static (Value Value, Value Log) LiuMartinSyring(Value shape)
    {
        // The right envelope comes from a tangent of exp(t). The paper's, at t = 0, grows without bound as the shape nears 1.
        Value isPapers = shape < 0.5;
        Value slope = Select(isPapers, 1.0, 2.0), intercept = Select(isPapers, 1.0, 2 - 2 * Log(2.0));
        Value w = shape / (slope - shape) * Select(isPapers, Exp(-1.0), Exp(2 * Log(2.0) - 2)), r = Name("r", 1 / (1 + w));
        Value[] accepted = Rejection(attempt =>
        {
            Value isLeft = Name("isLeft", Uniform() < r);
            Value t = Name("t", Exponential() * Select(isLeft, -1 / shape, 1 / (slope - shape))), x = Name("x", Exp(t));
            attempt.Require(x < Exponential() + Select(isLeft, 0.0, intercept + slope * t));
            return [x, t];
        });
        return (Name("gamma", accepted[0]), Name("logGamma", accepted[1]));
    }

    /// <summary>ln(x^k·exp(-x)/k!) in Loader's (2000) form, with all that depends on k alone kept apart.</summary>
    private static Value LogOfPoissonTerm(Value k, Value x) =>
        Name("logPeak", LogPoissonMass(k, k, 0.0)) + k * Logarithms.BelowTangent(x, k, x - k);

    private static Value Because(string method, Value shape, string range, Value result)
    {
        Explain(shape.IsConstant
            ? $"Gamma of shape {Numeral(shape)} is drawn by {method}, because the shape is {range}."
            : $"Gamma is drawn by {method} when its shape is {range}.");
        return result;
    }
}
