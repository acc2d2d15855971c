using SamplerGen.Generator.Laws.Truncation;

namespace SamplerGen.Generator.Laws;

/// <summary><c>Location</c>, for a law of numbers that does not list it. It is added last, before any truncation.</summary>
internal static class Shifts
{
    /// <summary>A <c>long</c> stays one, so that it needs no test for a fraction.</summary>
    public static Parameter Parameter =>
        new(Key.Location, Domain.Real with { KeepsIntegers = true }, 0.0) { YieldsToParts = true };

    /// <summary>The shifts that keep a discrete law on whole numbers that doubles hold.</summary>
    public static Domain Wholes => Domain.Integers(-(long)SafeWhole, (long)SafeWhole);

    /// <summary>Whether a declaration has a <c>Location</c> that its law leaves to this class.</summary>
    public static bool IsGiven(Arguments given) =>
        given.Has(Key.Location) && given.Law.Parameters.All(own => own.Key != Key.Location);

    /// <summary>That location, or 0.</summary>
    public static Value Of(Arguments given) => IsGiven(given) ? ToReal(given[Key.Location]) : 0.0;

    public static Outcome Apply(Outcome outcome, Arguments given)
    {
        if (!IsGiven(given))
        {
            return outcome;
        }

        string name = given.Law.Name;
        Variate law = outcome as Variate ?? throw given.Refusal(
            Rules.ForeignParameter, Key.Location, $"{name} is a law of vectors, so Location cannot shift it");
        if (law.IsDiscrete)
        {
            given.Require(Wholes.Contains(given[Key.Location]), Key.Location, $"{Wholes.Words}, as this {name} is discrete");
        }

        return law.Shifted(given[Key.Location]);
    }

    /// <summary>The law of location + X. For a discrete law the location is one of the <see cref="Wholes"/>.</summary>
    public static Variate Shifted(this Variate law, Value location) =>
        location.Is(0) ? law
        : law.IsDiscrete ? OfWholes(law, ToInteger(location))
        : OfReals(law, ToReal(location));

    private static Variate OfReals(Variate law, Value location)
    {
        Measure before = law.Measure;
        Variate moved = law.Affine(location, 1.0).Knowing(known => known with { HasGaps = before.HasGaps });
        return !before.HasAtoms ? moved : moved.Knowing(known => known with
        {
            HasAtoms = true,
            Cdf = before.Cdf is null ? null : y => before.TailsAt(GreatestMovedTo(y, location)),
        }) with
        { Within = null };
    }

    /// <summary>The greatest x whose rounded sum with a location is at most y. A plain difference may miss an atom.</summary>
    private static Value GreatestMovedTo(Value y, Value location)
    {
        Value halfStep = 0.5 * (Call(Intrinsics.NextUp, y) - y);
        Value x = y - location + Select(halfStep < Infinity, halfStep, 0.0), next = Call(Intrinsics.NextUp, x);
        Value greatest = Select(next + location <= y, next, Select(x + location <= y, x, Call(Intrinsics.NextDown, x)));

        // A density may be unbounded beside 0, where half a step would then hold much of the mass.
        return Select(Equal(y, location), 0.0, greatest);
    }

    private static Variate OfWholes(Variate law, Value location)
    {
        Measure before = law.Measure;
        Value real = ToReal(location);
        Value Back(Value k) => ToReal(k) - real;
        Interval Moved(Interval range) => new(Add(range.Low, location), Add(range.High, location));
        bool staysInLongs = ((before.Support.Low > -SafeLong) & (before.Support.High < SafeLong)).IsTrue;
        Value Forward(Value k) => k.IsInteger && staysInLongs ? k + location : Add(k, location);

        RangeMethod Within(Interval range)
        {
            RangeMethod inner = law.Within!(new Interval(Back(range.Low), Back(range.High)));
            return inner with { Draw = () => Forward(inner.Draw()) };
        }

        var shift = new Monotone(Forward, Back, null);
        return (before.Through(shift, Moved(before.Support)) with
        {
            IsDiscrete = true,
            HasAtoms = before.HasAtoms,
            HasGaps = before.HasGaps,
            SupportAtRunTime = before.SupportAtRunTime is { } narrowest ? Moved(narrowest) : null,
            LogDensity = before.LogDensity is null ? null : k => before.LogDensity(Back(k)),
            Density = before.Density is null ? null : k => before.Density(Back(k)),
            Peak = before.Peak is { } peak ? peak with { Mode = Add(peak.Mode, location) } : null,
        }).DrawnBy(() => Forward(law.Draw())) with
        {
            Sketch = law.Sketch is null ? null : () => Forward(law.Sketch()),
            Within = law.Within is null ? null : Within,
        };
    }

    /// <summary>An integer saturates, a whole real keeps its last digits, and an infinite end stays constant.</summary>
    private static Value Add(Value k, Value location)
    {
        if (k.IsInteger)
        {
            Value raised = (location >= 0).IsTrue ? k : Max(k, long.MinValue - Min(location, 0));
            return ((location <= 0).IsTrue ? raised : Min(raised, long.MaxValue - Max(location, 0))) + location;
        }

        return TermsOfWholeSum(k) is [var origin, var offset] ? WholeSum(origin, offset + location)
            : k.IsConstant && double.IsInfinity(k.Real) ? k
            : k + location;
    }
}
