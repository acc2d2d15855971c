using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Truncation;

/// <summary>One method of drawing from a range, and the condition under which it is right and quick.</summary>
internal sealed record RangeMethod(Value Suits, Func<Value> Draw)
{
    /// <summary>Whether it suits every range whose ends it can tell apart, so that slower methods need not be printed.</summary>
    public bool IsGeneral { get; init; }

    /// <summary>
    /// For a range that each draw has its own of: a quick test that nearly every range passes, and that puts this method first.
    /// </summary>
    public Value? ComesFirst { get; init; }
}

/// <summary>
/// Conditions a law of numbers on a closed range, by the first method that suits. On constants the others leave no trace,
/// and otherwise the choice is made once a call.
/// </summary>
internal sealed class Truncator
{
    /// <summary>From this mass up, redrawing is as quick as a table.</summary>
    private const double AmpleMass = 0.9;

    /// <summary>From this mass up, redrawing is as quick as a quantile function.</summary>
    private const double FairMass = 0.25;

    /// <summary>From this mass up, redrawing is as quick as a search of the distribution function.</summary>
    private const double ScantMass = 0.02;

    private readonly Variate law;
    private readonly Arguments given;
    private readonly Value min;
    private readonly Value max;
    private readonly Bounds bounds;
    private readonly RangeMass? mass;
    private readonly ClippedPeak? peak;
    private readonly PeakMethods? underPeak;

    /// <summary>The law's own method, once it has been reached, if it may come first.</summary>
    private RangeMethod? usual;

    private Truncator(Variate law, Arguments given, Value min, Value max)
    {
        (this.law, this.given, this.min, this.max, bounds) = (law, given, min, max, Bounds.Of(law.Measure, min, max));
        mass = law.Measure.Cdf is null ? null : new RangeMass(law.Measure, bounds.Reals);
        peak = law.Measure.Peak is null ? null : new ClippedPeak(law.Measure, bounds);
        underPeak = peak is null ? null : new PeakMethods(peak);
    }

    public static Parameter[] Parameters => [new(Key.Min, Domain.Bound, -Infinity), new(Key.Max, Domain.Bound, Infinity)];

    /// <summary>The property that an error is about: one that comes at run time, if either does.</summary>
    private Key Blamed => given.Has(Key.Min) && (max.IsConstant || !min.IsConstant) ? Key.Min : Key.Max;

    private string Range => AreConstant(min, max) ? $"[{Numeral(min)}, {Numeral(max)}]" : "[Min, Max]";

    public static Variate Apply(Variate law, Arguments given)
    {
        Value min = given.Has(Key.Min) ? given[Key.Min] : -Infinity, max = given.Has(Key.Max) ? given[Key.Max] : Infinity;
        if (given.Has(Key.Min) && given.Has(Key.Max))
        {
            given.Require(min <= max, Key.Max, min.IsConstant ? $"at least Min, which is {Numeral(min)}" : "at least Min");
        }

        if (Bounds.Of(law.Measure, min, max).IsEverything)
        {
            return law;
        }

        (min, max) = law.Tighten?.Invoke(new Interval(min, max)) ?? new Interval(min, max);

        // Without a distribution function, only the support shows that the arguments leave one value.
        law = law.Measure is { Cdf: null, SupportAtRunTime: { } support }
            ? law.Knowing(known => known with { Support = support })
            : law;
        return new Truncator(law, given, min, max).Conditioned();
    }

    private Variate Conditioned()
    {
        Value hasRoom = bounds.HasRoom;
        if (hasRoom.IsFalse)
        {
            throw Refusal(isEmpty: true);
        }

        List<RangeMethod> methods = [];
        foreach (RangeMethod method in Methods().OfType<RangeMethod>().Where(method => !method.Suits.IsFalse))
        {
            methods.Add(method);
            if (method.Suits.IsTrue)
            {
                break;
            }
        }

        // It comes last and apart, because another branch among the others would change the values of a Fill.
        RangeMethod? far = methods.Exists(method => method.Suits.IsTrue) ? null : FarOut();
        if (methods.Count == 0 && far is not null)
        {
            (methods, far) = ([far], null);
        }

        if (methods.Count == 0)
        {
            throw Refusal(isEmpty: IsPoint.IsTrue || (mass is null ? peak?.HasMass.IsFalse == true : (mass.Total <= 0).IsTrue));
        }

        Value First(int i) => i == methods.Count ? -1 : Choose(methods[i].Suits, () => i, () => First(i + 1));
        Value chosen = Name("method", First(0));
        Value Draw(int i) =>
            i == methods.Count - 1 ? methods[i].Draw() : bounds.Either(Equal(chosen, i), methods[i].Draw, () => Draw(i + 1));

        Value isServed = methods[methods.Count - 1].Suits.IsTrue ? true : chosen >= 0;
        far = given.Target.IsPart ? null : far;
        Value isDrawn = far is null ? isServed : Choose(isServed, () => true, () => far.Suits);
        Value UnlessUsual(Func<Value> usually, Func<Value> otherwise) =>
            usual?.ComesFirst is { } comesFirst ? Usually(comesFirst, usually, otherwise) : otherwise();

        Require(hasRoom & UnlessUsual(() => true, () => isDrawn), "has no mass, or too little to compute,");

        // A part of the range is drawn as it would be from the whole law.
        Value DrawByAny() => UnlessUsual(() => Confined(usual!.Draw()), () => Draw(0));
        return IsPoint.IsTrue ? Standard.Constant(bounds.Low.Real) : ConditionedMeasure().DrawnBy(DrawByAny) with
        {
            Within = law.Within,
            LastResort = far is null ? null : far with { Suits = !isServed },
            IsCoin = law.IsCoin,
            Categories = law.Categories,
        };
    }

    /// <summary>Whether the range is one point of a law that is not discrete. The result is then that point.</summary>
    private Value IsPoint =>
        law.IsDiscrete || (law.Measure.HasAtoms && mass is null) ? false : Equal(bounds.Low.Real, bounds.High.Real);

    /// <summary>Whether such a point is in the support, given that it is between the support's ends.</summary>
    private Value HoldsPoint => (law.Measure.SupportAtRunTime?.Contains(bounds.Low.Real) ?? true)
        & (mass is not null && (law.Measure.HasGaps || given.DescribedParts.Count > 0) ? !mass.IsInGap : true);

    private IEnumerable<RangeMethod?> Methods()
    {
        // Redrawing sees to a point by itself. A branch for it would change how Fill cuts its blocks, and so its values.
        bool isLeftToRedrawing = mass is null && !IsPoint.IsConstant && Equal(law.Support.Low, law.Support.High).IsFalse;
        Value isAlone = isLeftToRedrawing ? false : IsPoint;
        yield return new RangeMethod(Choose(isAlone, () => HoldsPoint, () => false), () => bounds.Low.Real);
        foreach (RangeMethod? method in IsPoint.IsTrue ? [] : MethodsForAnInterval(isLeftToRedrawing ? IsPoint : false))
        {
            yield return method is null ? null : method with { Suits = !isAlone & method.Suits };
        }
    }

    private IEnumerable<RangeMethod?> MethodsForAnInterval(Value isPoint)
    {
        if (mass is { Total.IsConstant: true })
        {
            yield return Redrawn(given.AllowsTables ? AmpleMass : FairMass);
        }

        yield return given.AllowsTables ? underPeak?.Table() : null;
        yield return law.IsDiscrete ? null : underPeak?.Flat();
        RangeMethod? own = law.Within?.Invoke(bounds.Reals);
        if (own is not null)
        {
            usual = own;
            yield return own with { Draw = () => Confined(own.Draw()) };
            if (own is { IsGeneral: true, Suits.IsConstant: false })
            {
                yield return peak is null ? mass?.LocallyUniform() : underPeak!.Slope();
                yield break;
            }
        }

        yield return mass is { Total.IsConstant: true } ? Redrawn(FairMass) : null;
        yield return given.AllowsTables && peak is not null ? Staircase.Over(peak) : null;
        if (law.IsDiscrete && underPeak?.Hat() is { } hat)
        {
            // Far from the mode there is no need to compute the mass to know that it is small.
            RangeMethod? redrawn = mass is null ? null : Redrawn(FairMass);
            yield return redrawn is null
                ? null
                : redrawn with { Suits = Choose(peak!.IsNearMode, () => redrawn.Suits, () => false) };
            yield return hat;
        }

        if (mass is not null)
        {
            yield return Redrawn(law.Measure.Quantile is null ? ScantMass : FairMass);
            yield return new RangeMethod(mass.IsResolved, Inverted);
        }

        yield return law.IsDiscrete ? null : underPeak?.Hat();
        yield return law.IsDiscrete ? null : underPeak?.Slope();
        yield return mass is null ? Redrawing.Blindly(law, bounds, peak, isPoint, $"{given.Law.Name} in {Range}")
            : !law.IsDiscrete || (own is { IsGeneral: true } && peak is null) ? mass.LocallyUniform()
            : law.Measure.Peak is { IsLogConcave: false } ? underPeak!.Flat()
            : null;
    }

    /// <summary>A law without parts or gaps has tails that fall. One with a general method of its own needs no other.</summary>
    private RangeMethod? FarOut() =>
        law.Within?.Invoke(bounds.Reals) is not { IsGeneral: true }
        && mass is not null && law.Measure is { LogDensity: not null, HasGaps: false } && given.DescribedParts.Count == 0
        && FarRange.Over(law.Measure, bounds.Reals, mass) is { Suits.IsFalse: false } method
            ? method
            : null;

    private RangeMethod Redrawn(double leastMass) => new(mass!.Total >= leastMass, () =>
    {
        Explain("Where the range holds much of the mass, a value outside it is drawn again.");

        // A vast count may have mass at a double that its draws round past. A range of one value needs no draw.
        return bounds.NeedsLastDigits
            ? bounds.Either(
                Equal(bounds.High.Beyond(bounds.Low), 0),
                () => WholeSum(bounds.Low.Real, bounds.Low.Rest),
                () => Redrawing.Draw(law, bounds, new AttemptLimit(100_000, $"{given.Law.Name} rounds past {Range}.")))
            : Redrawing.Draw(law, bounds, null);
    });

    private Value Inverted()
    {
        Explain("Where the range holds little mass, the distribution function is inverted from its nearer tail.");
        return Confined(Quantiles.Of(mass!.Conditioned)!(Tails.Of(Uniform())));
    }

    private Value Confined(Value x) => law.IsDiscrete && x.IsInteger ? x : bounds.Reals.Confine(x);

    /// <summary>
    /// A law that is built on these functions cannot do without them, so it also needs a mass that can be computed.
    /// </summary>
    private Measure ConditionedMeasure()
    {
        Measure whole = law.Measure;
        var truncated = new Measure(bounds.Exact)
        {
            IsDiscrete = whole.IsDiscrete,
            HasAtoms = whole.HasAtoms,
            VouchesForDensity = whole.VouchesForDensity,
            HasGaps = whole.HasGaps,
            Peak = peak?.IsAccurate(ClippedPeak.TableError).IsTrue == true ? peak.Peak : null,
            CancellationAt = whole.CancellationAt is null || mass is null ? null : x => whole.CancellationAt(x) / mass.Total,
        };
        if (mass is null || mass.IsResolved.IsFalse)
        {
            return truncated;
        }

        Measure? precise = given.Target.IsComplete && whole is { IsContinuous: true, LogDensity: not null }
            ? new ConditionedDensity(whole, bounds.Reals).Functions
            : null;
        Measure Checked()
        {
            Require(mass.IsResolved | IsPoint, "has too little mass for its distribution function to be computed");
            return precise ?? mass.Conditioned;
        }

        return truncated with
        {
            LogDensity = whole.LogDensity is null ? null : x => Checked().LogDensity!(x),
            Cdf = x => Checked().Cdf!(x),
            Quantile = law.Measure.Quantile is null ? null : p => Checked().Quantile!(p),
        };
    }

    private void Require(Value condition, string fault)
    {
        List<Precondition> checks = GraphBuilder.Current.Preconditions;
        if (!condition.IsTrue && !checks.Exists(check => check.Condition.Equals(condition)))
        {
            string parameter = Walk.Reachable([min, max, condition]).OfType<Input>().FirstOrDefault()?.Name ?? Blamed.Name;
            checks.Add(new Precondition(condition, parameter, $"{given.Law.Name} {fault} in {Range}."));
        }
    }

    private RefusalException Refusal(bool isEmpty) => isEmpty
        ? given.Refusal(Rules.OutOfRange, Blamed, $"{given.Law.Name} has no mass in {Range}, or none that a double can hold")
        : given.Refusal(Rules.PastLimit, Blamed, $"{given.Law.Name} has too little mass in {Range} to be drawn");
}
