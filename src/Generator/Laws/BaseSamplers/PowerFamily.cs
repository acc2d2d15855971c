using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Tabulation;
using SamplerGen.Generator.Laws.Truncation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>
/// A positive variate B, described well enough for any root of it to be drawn, tabulated and inverted, also where B itself
/// is beyond the doubles. The generalised gamma laws and the generalised beta laws of the second kind are all such roots.
/// </summary>
internal abstract class PowerFamily
{
    /// <summary>Up to this size of its logarithm, the unit is a plain factor.</summary>
    private const double PlainLogUnit = 100;

    /// <summary>A mode whose logarithm is greater in size leaves a table too little room.</summary>
    private const double GreatestLogMode = 200;

    /// <summary>A tail index times the squared exponent, below which the law spans too many magnitudes for a table.</summary>
    private const double LeastCompactness = 0.125;

    /// <summary>How many times a tabulated value may be squared.</summary>
    private const int MostSquarings = 3;

    /// <summary>A product that is this near to 1 may be that of a number and its rounded reciprocal.</summary>
    private const double OneRounding = 1.2e-16;

    /// <summary>The powers of x at which the mass below x falls near 0, and the mass above it falls far out.</summary>
    protected abstract (Value Lower, Value Upper) TailIndices { get; }

    /// <summary>Whether <see cref="Draw"/> is safe from underflow and overflow.</summary>
    protected abstract Value IsOrdinary { get; }

    /// <summary>Whether <see cref="Draw"/> and one more operation cost no more than a draw from a table.</summary>
    protected virtual bool IsCheap => false;

    /// <summary>The far tails of ln B, where they are known.</summary>
    protected abstract (FarTail? Below, FarTail? Above) FarTailsOfLog { get; }

    /// <summary>A way to draw B from a range that is too far out to invert, if it has one.</summary>
    protected virtual Func<Interval, RangeMethod>? Within => null;

    /// <summary>Whether the shapes are so large that the plain log-density cancels.</summary>
    protected abstract Value IsNarrow { get; }

    /// <summary>The law of (B/unit)^(1/exponent), drawn from a table if that is allowed and pays.</summary>
    /// <param name="exponent">Any number with a finite reciprocal.</param>
    /// <param name="given">The declaration, which says whether tables are allowed.</param>
    /// <param name="logUnit">The logarithm of the unit, if that is not 1.</param>
    public Variate Root(Value exponent, Arguments given, Value? logUnit = null)
    {
        Value shift = logUnit ?? 0.0;
        Variate law = Root(exponent, shift);
        if (!given.AllowsTables || (IsCheap && shift.Is(0) && SimpleRoot(exponent) is not null))
        {
            return law;
        }

        // A density that is unbounded at 0, or has too heavy a tail, is that of the square of a better one.
        for (int squarings = 0; squarings <= MostSquarings && exponent.IsConstant; squarings++)
        {
            if (PeakTables.TryTabulate(Root(exponent * (1 << squarings), shift).Measure) is { } root)
            {
                int power = 1 << squarings;
                law = law.DrawnBy(() => Fold(squarings, root.Draw(), (_, x) => Square(x)));
                return power == 1 ? law : law.Explained($"It is the power {power} of a variate that suits a table.");
            }
        }

        return law;
    }

    /// <summary>
    /// The functions of (B/unit)^(1/exponent). They go by B itself wherever it is a plain number, which is quicker than by its
    /// logarithm, and keeps more digits.
    /// </summary>
    public Measure Functions(Value exponent, Magnitude? unit = null)
    {
        Magnitude factor = unit ?? Magnitude.One;
        Value FromLog(Value log) => Exp((log - factor.Logarithm) * Name("inverse", 1 / exponent));
        Value FromPlain(Value b) => SimpleRoot(exponent) is { } root
            ? Choose(IsPlain(factor), () => root(1 / factor.Plain) * root(b), () => FromLog(Log(b)))
            : FromLog(Log(b));

        return new Measure(Interval.HalfLine)
        {
            LogDensity = x => LogDensityOfRoot(x, exponent, factor),
            Cdf = x => Cdf(Raised(x, exponent, factor)).MirroredIf(exponent < 0),
            Quantile = p => Quantile(p.MirroredIf(exponent < 0), FromPlain, FromLog),
        };
    }

    /// <summary>Reads a parameter that is to be the exponent of a root, and so may have either sign but may not be 0.</summary>
    public static Value ReadExponent(Arguments given, NumberKey name)
    {
        given.Require(Abs(given[name]) >= LeastNormal, name, "other than 0");
        return given[name];
    }

    /// <summary>A parameter for <see cref="ReadExponent"/>.</summary>
    public static Parameter Exponent(NumberKey name) => new(name, Domain.Real) { Condition = "a finite number other than 0" };

    /// <summary>The factor that turns damping·ln B into ln B/exponent. It is finite, so that no product is NaN.</summary>
    public static Value Undamping(Value damping, Value exponent) =>
        Name("factor", Clamp(1 / (damping * exponent), double.MinValue, double.MaxValue));

    /// <summary>The root as a square, a square root or a reciprocal, if it is one.</summary>
    public static Func<Value, Value>? SimpleRoot(Value exponent) => !exponent.IsConstant ? null : exponent.Real switch
    {
        1 => x => x,
        2 => Sqrt,
        0.5 => Square,
        -1 => x => 1 / x,
        -2 => x => 1 / Sqrt(x),
        -0.5 => x => Square(1 / x),
        _ => null,
    };

    /// <summary>The distribution function of ln B.</summary>
    public abstract Tails CdfOfLog(Value log);

    /// <summary>The quantile function of ln B.</summary>
    public abstract Value QuantileOfLog(Tails p);

    /// <summary>Whether a number is far from underflow and overflow.</summary>
    protected static Value IsPlain(Value x) => (x > Exp(Gammas.LeastPlainLog)) & (x < Exp(-Gammas.LeastPlainLog));

    /// <summary>The distribution function of B.</summary>
    protected abstract Tails Cdf(Magnitude value);

    /// <summary>A function of the quantile of B, which is given once for B and once for ln B.</summary>
    protected abstract Value Quantile(Tails p, Func<Value, Value> ofPlain, Func<Value, Value> ofLog);

    /// <summary>The density of ln B, as B^Power times a factor that is bounded.</summary>
    protected abstract (Value Power, Value LogOfFactor) Kernel(Magnitude value);

    /// <summary>The logarithm of that density at a plain B, in a form that does not cancel if the law is narrow.</summary>
    protected abstract Value NarrowLogKernel(Value value);

    protected abstract Value Draw();

    /// <summary>damping·ln B, which is finite for a damping of at most 1 and at most each tail index.</summary>
    protected abstract Value DrawDampedLog(Value damping);

    /// <summary>The peak of the density of ln B times B^-tilt, for a tilt at which it has one.</summary>
    protected abstract Peak TiltedPeakOfLog(Value tilt);

    /// <summary>The logarithm of the density of ln B times B^-(lower tail index), which tends to 0 with B.</summary>
    protected abstract Value LogOfDecay(Value log);

    private static Value IsPlain(Magnitude x) => Abs(x.Logarithm) < -Gammas.LeastPlainLog;

    /// <summary>unit·x^exponent.</summary>
    private Magnitude Raised(Value x, Value exponent, Magnitude unit)
    {
        Value log = Plus(unit.Logarithm, exponent * Log(x));
        Func<Value>? simple = !exponent.IsConstant ? null : exponent.Real switch
        {
            1 => () => unit.Plain * x,
            2 => () => unit.Plain * x * x,
            0.5 => () => unit.Plain * Sqrt(x),
            -1 => () => unit.Plain / x,
            _ => null,
        };
        Value plain = simple is null
            ? Choose(IsNarrow & unit.Logarithm.Is(0), () => Pow(x, exponent), () => Exp(log))
            : Choose(IsPlain(unit), simple, () => Exp(log));
        return new Magnitude(Name("raised", plain), log, IsOrdinary: false);
    }

    private Value LogDensityOfRoot(Value x, Value exponent, Magnitude unit)
    {
        // All the powers of x are gathered into one, which then decides the density at 0.
        Magnitude raised = Raised(x, exponent, unit);
        (Value power, Value logOfFactor) = Kernel(raised);
        Value ofX = power * exponent - 1;
        Value plain = Logarithms.OfPower(Log(x), Select(Abs(ofX) < OneRounding, 0.0, ofX))
            + Plus(Times(power, unit.Logarithm), logOfFactor);
        Value log = Choose(
            IsNarrow, () => Select(IsPlain(raised.Plain), NarrowLogKernel(raised.Plain) - Log(x), plain), () => plain);
        return Logarithms.OrVanishing(Plus(log, Log(Abs(exponent))));
    }

    private Variate Root(Value exponent, Value logUnit)
    {
        Value inverse = Name("inverse", 1 / exponent), rises = exponent > 0;
        Tails Oriented(Tails p) => Standard.Either(rises, p, p.Mirrored);
        Value FromLog(Value log) => Exp((log - logUnit) * inverse);

        Value ToLog(Value x) => Plus(logUnit, exponent * Log(x));
        Value Ordinary() => SimpleRoot(exponent) is { } root && Peaks.AreWithin(-PlainLogUnit, PlainLogUnit, logUnit)
            ? root(Exp(-logUnit) * Draw())
            : FromLog(Log(Draw()));

        Value Damped()
        {
            Value damping = Name("damping", Min(Min(TailIndices.Lower, TailIndices.Upper), 1.0));
            return Exp((DrawDampedLog(damping) - Times(damping, logUnit)) * Undamping(damping, exponent));
        }

        RangeMethod RootWithin(Interval range)
        {
            Value first = Exp(ToLog(range.Low)), second = Exp(ToLog(range.High));
            RangeMethod inner = Within!(new Interval(Select(rises, first, second), Select(rises, second, first)));
            return inner with { Draw = () => FromLog(Log(inner.Draw())) };
        }

        (FarTail? below, FarTail? above) = FarTailsOfLog;
        var fromLog = new Monotone(FromLog, ToLog, x => Log(Abs(exponent) / x));
        return new Measure(Interval.HalfLine)
        {
            LogDensity = x => LogDensityOfRoot(x, exponent, Magnitude.OfLog(logUnit)),
            Cdf = x => Oriented(CdfOfLog(ToLog(x))),
            FarBelow = FarTail.Either(rises, below, above)?.Through(fromLog),
            FarAbove = FarTail.Either(rises, above, below)?.Through(fromLog),
            Quantile = p => FromLog(QuantileOfLog(Oriented(p))),
            Peak = AreConstant(exponent, logUnit, TailIndices.Lower, TailIndices.Upper) ? PeakOfRoot(exponent, logUnit) : null,
        }.DrawnBy(() => Choose(IsOrdinary, Ordinary, Damped)) with
        {
            Within = Within is null ? null : RootWithin,
        };
    }

    private Peak? PeakOfRoot(Value exponent, Value logUnit)
    {
        (Value lower, Value upper) = TailIndices;
        Value tilt = 1 / exponent, size = Abs(exponent);
        bool hasLightTail = (Select(exponent > 0, upper, lower) * size >= Peaks.LeastTailIndex).IsTrue;
        bool isCompact = (Min(lower, upper) * size * size >= LeastCompactness).IsTrue
            && Peaks.AreWithin(0, Peaks.GreatestShape, lower, size);
        bool isLogConcave = upper.Is(Infinity) && (exponent >= 1).IsTrue;
        if (!hasLightTail || !isCompact || !IsRepresentable(logUnit * tilt) || !(tilt <= lower & -tilt < upper).IsTrue)
        {
            return null;
        }

        if (Equal(tilt, lower).IsTrue)
        {
            return new Peak(0.0, x => LogOfDecay(Plus(logUnit, exponent * Log(x)))) { IsLogConcave = isLogConcave };
        }

        Peak ofLog = TiltedPeakOfLog(tilt);
        Value logMode = (ofLog.Mode - logUnit) * tilt, mode = Exp(logMode);
        return IsRepresentable(logMode)
            ? new Peak(mode, offset => ofLog.LogAt(exponent * Log1p(offset / mode))) { IsLogConcave = isLogConcave }
            : null;
    }

    private static bool IsRepresentable(Value log) => Peaks.AreWithin(-GreatestLogMode, GreatestLogMode, log);
}
