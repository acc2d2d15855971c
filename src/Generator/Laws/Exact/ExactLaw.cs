using SamplerGen.Generator.Tables;

namespace SamplerGen.Generator.Laws.Exact;

/// <summary>One of the runtime's error-bounded samplers, and how a declaration prepares it.</summary>
/// <param name="Prepared">The expression that prepares it. With constant parameters it is evaluated once, in a table.</param>
/// <param name="Algorithm">A sentence for the remarks.</param>
internal sealed record ExactLaw(Value Prepared, string Algorithm)
{
    /// <summary>The places that its values are good to, or null if they are integers and so exact.</summary>
    public Value? Precision { get; init; }

    /// <summary>Whether its values are integers that may be beyond a long.</summary>
    public bool IsUnbounded { get; init; }

    public bool IsCoin { get; init; }

    public Value? Categories { get; init; }

    /// <summary>The doubles that a value may round to, if an end of the support is left out.</summary>
    public Interval? RoundsInto { get; init; }

    /// <summary>The size of what the runtime derives from its constant arrays.</summary>
    public long DerivedBytes { get; init; }

    /// <summary>What is known of the law without its own description.</summary>
    public Variate Outline =>
        new Measure(RoundsInto ?? Interval.Line) { IsDiscrete = Precision is null }.DrawnBy(Draw) with
        {
            IsCoin = IsCoin,
            Categories = Categories,
        };

    public static Value ToDouble(Value fraction) => Call(Intrinsics.FractionToDouble, fraction);

    /// <summary>A value as a long, or as a double if the law is continuous.</summary>
    public Value Draw() => Precision is null ? Sample(asFraction: false) : DrawReal(isSingle: false);

    /// <summary>A value as a <c>Ratio</c>, or as a long, which converts to one.</summary>
    public Value DrawFraction() => Sample(asFraction: Precision is not null || IsUnbounded);

    /// <summary>A value that is rounded at most once on its way to a double or a float.</summary>
    public Value DrawReal(bool isSingle)
    {
        if (Precision is null && !IsUnbounded)
        {
            return Sample(asFraction: false);
        }

        Value fraction = Name("exact", DrawFraction());
        Value x = isSingle ? Call(Intrinsics.FractionToSingle, fraction) : ToDouble(fraction);
        return RoundsInto is { } doubles && !isSingle ? Min(x, doubles.High) : x;
    }

    private Value Sample(bool asFraction)
    {
        Explain(Algorithm);
        Explain(Precision switch
        {
            null => "Only random bits and integers decide a value, so the law is exact.",
            { IsConstant: true } places => $"A value is within 2^-{Numeral(places)} of a true one, before any rounding.",
            _ => "A value is within 2^-Precision of a true one, before any rounding.",
        });
        Explain("It is not constant-time.");

        Intrinsic draw = asFraction ? Intrinsics.DrawFraction : Intrinsics.DrawWhole;
        return Walk.Reachable([Prepared]).Exists(node => node is Input)
            ? Call(draw, Name("law", Prepared))
            : Call(draw, new ExactTable(Prepared, asFraction, DerivedBytes));
    }
}
