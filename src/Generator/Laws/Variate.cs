using SamplerGen.Generator.Laws.Truncation;

namespace SamplerGen.Generator.Laws;

/// <summary>
/// A law of numbers with the ways to draw from it. Another law starts from its own <see cref="Laws.Measure"/>, or comes from
/// a transform, so that it never inherits a way that is wrong for it.
/// </summary>
internal sealed record Variate : Outcome
{
    /// <summary>Less than the rounding of a probability near 1.</summary>
    private const double NegligibleMass = 1e-16;

    public Variate(Measure measure, Func<Value> draw) => (Measure, Draw) = (measure, draw);

    public Measure Measure { get; private init; }

    /// <summary>Each call is a fresh draw.</summary>
    public Func<Value> Draw { get; private init; }

    /// <summary>A rough draw that is cheap enough for the compiler's trial of a range, where the true one is not.</summary>
    public Func<Value>? Sketch { get; init; }

    /// <summary>The law's own way to draw from a part of its support.</summary>
    public Func<Interval, RangeMethod>? Within { get; init; }

    /// <summary>For a law that lists its values, moves a range's ends in to the nearest of them, if it holds any.</summary>
    public Func<Interval, Interval>? Tighten { get; init; }

    /// <summary>What a whole call draws by, in place of <see cref="Draw"/>, where the arguments are beyond that.</summary>
    public RangeMethod? LastResort { get; init; }

    /// <summary>The law of |X|, if X is symmetric about 0. It knows the mass near 0 to the last digits.</summary>
    public Variate? Folded { get; init; }

    /// <summary>Whether it may be returned as <c>bool</c>.</summary>
    public bool IsCoin { get; init; }

    public override Interval Support => Measure.Support;

    public override bool IsDiscrete => Measure.IsDiscrete;

    /// <summary>The same law, drawn in another way.</summary>
    public Variate DrawnBy(Func<Value> draw) => this with { Draw = draw };

    /// <summary>The same law, of which other things are known.</summary>
    public Variate Knowing(Func<Measure, Measure> revise) => this with { Measure = revise(Measure) };

    public Variate WithPeak(Peak? peak) => Knowing(known => known with { Peak = peak });

    public Variate WithAtomsIf(bool hasAtoms) => Knowing(known => known with { HasAtoms = known.HasAtoms || hasAtoms });

    /// <summary>The same law, with a sentence for the remarks that is added only if it is drawn this way.</summary>
    public Variate Explained(string sentence) => DrawnBy(() =>
    {
        Explain(sentence);
        return Draw();
    });

    /// <summary>Applies the parameters in <see cref="Parameter.LocationAndScale"/>.</summary>
    public Variate Located(Arguments given) => Affine(given[Key.Location], given[Key.Scale]);

    /// <summary>The law of location + scale·X, for a finite scale of at least 0.</summary>
    public Variate Affine(Value location, Value scale)
    {
        if (location.Is(0) && scale.Is(1))
        {
            return this;
        }

        var map = new Placement(location, scale);

        // A finite end leaves out the mass of an X that overflows, as the distribution function does.
        Value Reach(Value y)
        {
            Value x = map.Inverse(y), overflows = Measure.Cdf is null ? false : (scale < 1) & Equal(x, Infinity) & (y < Infinity);
            return overflows.IsFalse
                ? x
                : Select(overflows & (Measure.TailsAt(double.MaxValue).Above > NegligibleMass), double.MaxValue, x);
        }

        return Carried(Measure.Placed(map), map.AsMonotone() with { Inverse = Reach }) with
        {
            Folded = location.Is(0) ? Folded?.Affine(0.0, scale) : null,
        };
    }

    /// <summary>The law of a monotone function of X. X is continuous if the function falls.</summary>
    public Variate Through(Monotone map, Interval image) => Carried(Measure.Through(map, image), map);

    private Variate Carried(Measure image, Monotone map)
    {
        RangeMethod WithinImage(Interval range)
        {
            // An end is NaN where a scale of 0 maps everything to it.
            (Value low, Value high) = map.Preimage(range, image.Support, Support);
            RangeMethod inner = Within!(new Interval(Max(low, Support.Low), Min(high, Support.High)));
            return inner with { Draw = () => map.Forward(inner.Draw()) };
        }

        return new Variate(image, () => map.Forward(Draw()))
        {
            Sketch = Sketch is null ? null : () => map.Forward(Sketch()),
            Within = Within is null || IsDiscrete ? null : WithinImage,
        };
    }
}
