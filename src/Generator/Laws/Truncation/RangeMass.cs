using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Truncation;

/// <summary>What a law's distribution function says of a closed range in its support.</summary>
internal sealed class RangeMass
{
    /// <summary>How far a share of a margin's mass may be from a uniform law's.</summary>
    private const double UniformTolerance = 1e-4;

    /// <summary>The narrowest margin, as a share of the range's distance from 0.</summary>
    private const double FirstMargin = 1e-12;

    /// <summary>The least share of a tail that the difference of two tails gives to about six digits.</summary>
    private const double Resolution = 1e-9;

    /// <summary>A uniform's share of a smaller mass could be subnormal.</summary>
    private const double LeastMass = 1e-290;

    /// <summary>A margin grows by this factor, at most so many times.</summary>
    private const int Widening = 16, MostWidenings = 300;

    private readonly Measure law;
    private readonly Interval range;
    private readonly Func<Value, Value[]> tails;
    private readonly Tails before;
    private readonly Tails through;

    public RangeMass(Measure law, Interval range)
    {
        (this.law, this.range) = (law, range);
        bool readsBoth = !range.Low.IsConstant && !range.High.IsConstant;
        tails = Formula.Shared("tails", readsBoth, x => law.TailsAt(x) switch { var at => [at.Below, at.Above] });

        // Mass that underflows to 0 is counted just above 0, but it is not in a range that starts there.
        Value followsZero = law.IsDiscrete || law.HasAtoms
            ? false
            : Equal(range.Low, double.Epsilon) & Equal(law.Support.Low, 0.0);
        before = TailsUnless(
            range.Low.Equals(ToReal(law.Support.Low)) | (range.Low <= law.Support.Low),
            new Tails(0.0, 1.0),
            () => law.IsDiscrete ? Quantiles.WholeBefore(range.Low)
                : Select(followsZero, range.Low, Call(Intrinsics.NextDown, range.Low)));

        // The atom that a scale of 0 puts at the lower end of the support shows only just above it.
        through = TailsUnless(
            range.High.Equals(ToReal(law.Support.High)) | (range.High >= law.Support.High),
            new Tails(1.0, 0.0),
            () => law.IsDiscrete ? range.High : Max(range.High, Call(Intrinsics.NextUp, law.Support.Low)));

        // A share that is too slight to matter stays in, so that such a Min keeps its released values.
        before = Standard.Either(followsZero & (before.Below < Resolution * through.Below), new Tails(0.0, 1.0), before);
        Total = Name("mass", Between(before, through));
    }

    public Value Total { get; }

    /// <summary>Whether the mass has neither underflowed nor cancelled.</summary>
    public Value IsResolved => (Total > Resolution * Tail) & (Total > LeastMass);

    /// <summary>Whether the whole tail that the range lies in has too little mass for inversion.</summary>
    public Value Underflows => Min(before.Above, through.Below) <= LeastMass;

    public Value IsInUpperTail => before.Above < through.Below;

    /// <summary>
    /// Whether a range of one point has no mass near it. A margin grows until it holds some. Beside a density, the margin
    /// before that held a share of it.
    /// </summary>
    public Value IsInGap => Choose(Tail > LeastMass, () => !(Widened().MassBefore > 0), () => false);

    /// <summary>The distribution and quantile functions of the conditioned law. They need a resolved mass.</summary>
    public Measure Conditioned => new(range)
    {
        IsDiscrete = law.IsDiscrete,
        HasAtoms = law.HasAtoms,
        LogDensity = law.LogDensity is not { } logDensity ? null : x => logDensity(x) - Log(Total),
        Cdf = x =>
        {
            Tails at = x.Node is Variable ? TailsAt(x) : law.TailsAt(x);
            return new Tails(Share(Between(before, at)), Share(Between(at, through)));
        },
        Quantile = law.Quantile is not { } quantile ? null : p =>
            range.Confine(quantile(new Tails(Plus(before.Below, p.Below * Total), Plus(through.Above, p.Above * Total)))),
    };

    /// <summary>The size of the probabilities whose difference the mass is.</summary>
    private Value Tail => law.CancellationAt is not { } blur
        ? Min(before.Above, through.Below)
        : Max(blur(range.Low), Max(blur(range.High), Min(before.Above, through.Below)));

    /// <summary>
    /// For a range so narrow that its mass cancels. It is widened until that stops, and if the law is uniform even then,
    /// which it is not at a gap or a jump, it is uniform on the range.
    /// </summary>
    public RangeMethod LocallyUniform()
    {
        Value width = range.High - range.Low;
        Value IsUniform()
        {
            (Value margin, Value held, _) = Widened();
            return Abs(Around(0.25 * margin, 0.5 * margin) / held - 0.375) < UniformTolerance;
        }

        return new RangeMethod(Choose((Tail > LeastMass) & (width < Infinity), IsUniform, () => false), () =>
        {
            Explain("Where the range is too narrow for the density to change, it is drawn uniformly.");
            return range.Confine(range.Low + (law.IsDiscrete ? Floor((width + 1) * Uniform()) : width * Uniform()));
        });
    }

    /// <summary>The mass between two points, from whichever of their tails are less.</summary>
    public static Value Between(Tails low, Tails high) =>
        low.Below.Is(0) ? high.Below
        : high.Above.Is(0) ? low.Above
        : Select(low.Above < high.Below, low.Above - high.Above, high.Below - low.Below);

    private Value Around(Value below, Value above) => Between(TailsAt(range.Low - below), TailsAt(range.Low + above));

    private Tails TailsAt(Value x) => tails(x) switch { var at => new Tails(at[0], at[1]) };

    /// <summary>The first margin round the range whose mass does not cancel.</summary>
    private Margin Widened()
    {
        // No margin comes before the first. Its stand-in has a mass of 1, and a sign that does not end the loop.
        Value start = Max(Max(range.High - range.Low, FirstMargin * Abs(range.Low)), double.Epsilon);
        return While(
            MostWidenings,
            new Margin(start, -1.0, 0.0),
            last => last.Mass < 10 * Resolution * Tail,
            last => new Margin(Widening * last.Width, Around(Widening * last.Width, Widening * last.Width), Abs(last.Mass)));
    }

    private Value Share(Value part) => Interval.Unit.Confine(part / Total);

    private Tails TailsUnless(Value isAtEnd, Tails atEnd, Func<Value> point)
    {
        Tails inside = isAtEnd.IsTrue ? atEnd : TailsAt(point());
        return new Tails(Select(isAtEnd, atEnd.Below, inside.Below), Select(isAtEnd, atEnd.Above, inside.Above));
    }

    /// <summary>A distance round the range, the mass within it, and the mass within the margin before.</summary>
    private readonly record struct Margin(Value Width, Value Mass, Value MassBefore) : ILoopState<Margin>
    {
        public Value[] Slots => [Width, Mass, MassBefore];

        public Margin From(Value[] slots) => new(slots[0], slots[1], slots[2]);
    }
}
