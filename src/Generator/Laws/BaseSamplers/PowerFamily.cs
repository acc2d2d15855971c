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

    protected abstract Value Draw();

    /// <summary>damping·ln B, which is finite for a damping of at most 1 and at most each tail index.</summary>
    protected abstract Value DrawDampedLog(Value damping);

    /// <summary>The peak of the density of ln B times B^-tilt, for a tilt at which it has one.</summary>
    protected abstract Peak TiltedPeakOfLog(Value tilt);

    /// <summary>The logarithm of the density of ln B times B^-(lower tail index), which tends to 0 with B.</summary>
    protected abstract Value LogOfDecay(Value log);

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
            Cdf = x => Oriented(CdfOfLog(ToLog(x))),
            FarBelow = FarTail.Either(rises, below, above)?.Through(fromLog),
            FarAbove = FarTail.Either(rises, above, below)?.Through(fromLog),
            Quantile = p => FromLog(QuantileOfLog(Oriented(p))),
            Peak = AreConstant(exponent, logUnit, TailIndices.Lower, TailIndices.Upper) ? PeakOfRoot(exponent, logUnit) : null,
        }.DrawnBy(() => Choose(IsOrdinary, Ordinary, Damped)) with { Within = Within is null ? null : RootWithin };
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
