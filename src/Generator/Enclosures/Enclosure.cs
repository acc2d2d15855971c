namespace SamplerGen.Generator.Enclosures;

/// <summary>
/// What a function is over a cell: its range, and where the cell is narrow enough a <see cref="TaylorModel"/>, which narrows that
/// range. At a point it is only the range, whose width is then the rounding.
/// </summary>
internal sealed class Enclosure
{
    public static readonly Enclosure Zero = new(default);

    [MethodImpl(Wide.Hot)]
    public Enclosure(in WideInterval range, TaylorModel? model = null)
    {
        Range = range;
        if (model is { IsSound: true })
        {
            // A model that says less than the range does would only waste time.
            Range = range.Within(model.Range);
            Model = model.Scaled(model.Error) > Range.High - Range.Low ? null : model;
        }
    }

    public WideInterval Range { get; }

    public TaylorModel? Model { get; }

    public bool IsZero => Range.IsZero;

    /// <summary>Its model, or else one of its range alone.</summary>
    public TaylorModel? AnyModel => Model ?? TaylorModel.Bounded(Range);

    public static implicit operator Enclosure(double constant) => constant == 0 ? Zero : new(WideInterval.Of(constant));

    public static Enclosure operator -(Enclosure x) => x.IsZero ? x : new(-x.Range, x.Model is { } model ? -model : null);

    [MethodImpl(Wide.Hot)]
    public static Enclosure operator +(Enclosure x, Enclosure y) => x.IsZero ? y : y.IsZero ? x
        : new(x.Range + y.Range, (x.Model ?? y.Model) is not null && x.AnyModel is { } a && y.AnyModel is { } b ? a + b : null);

    [MethodImpl(Wide.Hot)]
    public static Enclosure operator *(Enclosure x, Enclosure y) => x.IsZero || y.IsZero ? Zero : new(
        x == y ? x.Range.Square : x.Range * y.Range,
        (x.Model ?? y.Model) is not null && x.AnyModel is { } a && y.AnyModel is { } b ? a * b : null);

    public Enclosure Reciprocal() => new(Range.Reciprocal, Model?.Power(-1));

    public Enclosure Power(double exponent) => new(Range.Power(exponent), Model?.Power(exponent));

    public Enclosure Exp() => new(Range.Exp, Model?.Exp());

    public Enclosure Expm1() => new(Range.Expm1, Model?.Expm1());

    public Enclosure Log() => new(Range.Log, Model?.Log());

    public Enclosure Log1p() => new(Range.Log1p, Model?.Log1p());

    public Enclosure Sin() => new(Range.Sin, Model?.Sin(0));

    public Enclosure Cos() => new(Range.Cos, Model?.Sin(1));

    public Enclosure Atan() => new(Range.Atan, Model?.Atan());
}
