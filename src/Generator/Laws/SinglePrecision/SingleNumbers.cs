using SamplerGen.Generator.Tables.SinglePrecision;

namespace SamplerGen.Generator.Laws.SinglePrecision;

/// <summary>Turns 32 random bits into a float from a law that is not discrete.</summary>
internal static class SingleNumbers
{
    /// <summary>A uniform is a whole number below 2^24, which a float holds, times this.</summary>
    public const float UniformStep = 1f / (1 << 24);

    /// <summary>Between these sizes, a uniform's own formula neither underflows nor overflows.</summary>
    private const double LeastPlain = 1e-20, GreatestPlain = 1e37;

    public static Float32 Steps(Word32 bits) => (bits >> 8).SignedFloat;

    /// <summary>A law whose location and scale alone may come at run time.</summary>
    public static Float32 Placed(Measure law, Arguments given, Word32 bits)
    {
        Value location = 0.0, scale = 1.0;
        while (!ConstantLaws.IsConstant(law))
        {
            Unplaced origin = law.Origin is { } known && known.Gives(law) ? known : throw SingleDraws.VaryingShape(given);
            (law, location, scale) = (origin.Standard, Plus(location, Times(scale, origin.Location)), scale * origin.Scale);
        }

        (Float32 x, bool mayOverflow) = Constant(law, given, bits);
        return location.Is(0) && scale.Is(1) ? x : Place(x, mayOverflow, law.Support, location, scale, given);
    }

    /// <summary>The location plus the scale times a draw, inside the support that those give it.</summary>
    public static Float32 Place(Float32 x, bool mayOverflow, Interval support, Value location, Value scale, Arguments given)
    {
        Explain("The location and the scale are applied in float arithmetic.");
        Float32 factor = SingleMaths.Argument(scale, given, "The scale").Named("scale");

        // Zero times an infinite draw must not be NaN.
        x = mayOverflow ? Float32.Either(factor > 0, x.Named("standard"), 0) : x.Named("standard");

        // An end's constant terms are rounded inwards, so that it is a sum of floats, which a shader can repeat.
        Value End(Value end, double outward)
        {
            Value Inward(Value term) =>
                (Abs(term) <= float.MaxValue).IsTrue ? outward * Maths.SingleAtMost(outward * term.Real) : term;
            return Abs(end).Is(Infinity) ? end : Plus(Inward(location), Inward(Times(scale, end)));
        }

        Float32 placed = SingleMaths.Argument(location, given, "The location").Named("location") + factor * x;
        return SingleMaths.Flush(SingleMaths.Confine(placed, new Interval(End(support.Low, -1), End(support.High, 1))));
    }

    /// <summary>A constant law, and whether it may give an infinity.</summary>
    public static (Float32 Value, bool MayOverflow) Constant(Measure law, Arguments given, Word32 bits)
    {
        object? table = ConstantLaws.Build<object>(law, given, nameof(Constant), plain =>
        {
            PlainLaw marked = plain.Marked(ConstantLaws.Landmarks(law));
            return (law.IsContinuous && !marked.IsBroken ? GridFit.Of(marked) : null) ?? (object?)PieceLookUp.Of(marked);
        });
        if (table is not GridFit fit)
        {
            PieceLookUp pieces = table as PieceLookUp ?? throw SingleDraws.TooIrregular(given);
            Explain($"A search with no branch finds one of {Numeral(pieces.Pieces.Count)} pieces of the quantile function.");
            return (pieces.At(bits).Value, pieces.Pieces.Any(each => each.IsConstant && each.Unit > 1));
        }

        Explain("The quantile function is a table of cubics, which takes no search and no branch.");
        Word32 tail = OctaveGrid.Tail(bits);
        Float32 x = SingleMaths.Polynomial(fit.Grid.Argument(tail), fit.Cubics.Row(fit.Grid.Cell(tail))).Named("fitted");
        return (SingleMaths.Confine(SingleMaths.Rescale(x, fit.Unit), law.Support), false);
    }

    /// <summary>A uniform from <paramref name="low"/> to <paramref name="high"/>, which comes out only if it is closed.</summary>
    public static Float32 Uniform(Value low, Value high, bool isClosed, Arguments given, Word32 bits)
    {
        if (!AreConstant(low, high))
        {
            // Halves are finite where the width itself overflows.
            Float32 start = SingleMaths.Argument(low, given, "The lower end"),
                end = SingleMaths.Argument(high, given, "The upper end");
            Value isWide = end - start > float.MaxValue;
            Float32 share = Float32.Either(isWide, 0.5f, 1).Named("share"), width = (share * end - share * start).Named("width");
            Float32 drawn = Float32.Either(isWide, 2, 1).Named("unit") * (share * start + width * (UniformStep * Steps(bits)));
            return SingleMaths.Flush(SingleMaths.Confine(drawn, new Interval(low, high), isClosed));
        }

        (double a, double b) = (low.Real, high.Real);
        var support = new Interval(a, isClosed || a == b ? b : Math.Min(Maths.NextDown(b), b == 0 ? -Float32.LeastNormal : b));
        double lost = Math.Abs((float)a - a);
        if (b - a is not (> LeastPlain and < GreatestPlain) || lost > UniformStep * (b - a)
            || Math.Abs(a) is > 0 and < LeastPlain)
        {
            Measure law = a == b ? BaseSamplers.Standard.Constant(low).Measure : UnitFunctions.Uniform.Between(a, b);
            return Constant(law with { Support = support }, given, bits).Value;
        }

        // It rises with its bits, so its ends tell whether it can leave the support.
        Float32 At(Word32 word) => (float)a + (float)(UniformStep * (b - a)) * Steps(word);
        Value least = (At(0).Widened < a).IsTrue ? a : -Infinity;
        Value greatest = (At(uint.MaxValue).Widened > support.High).IsTrue ? support.High : Infinity;
        return SingleMaths.Confine(At(bits), new Interval(least, greatest));
    }
}
