using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Tables;

namespace SamplerGen.Generator.Laws.Tabulation;

/// <summary>A law's quantile function, as <c>[Quantile]</c> and <c>SamplerMethod.Quantile</c> compute it.</summary>
internal static class QuantileTables
{
    /// <summary>The relative error of a table, and that of one whose law needs a quadrature.</summary>
    private const double Tolerance = 1e-12, QuadratureTolerance = 1e-9;

    /// <summary>The quantile at a probability in [0, 1], which is P(X &gt; x) if <paramref name="isUpper"/>.</summary>
    public static Value Quantile(Measure law, Value p, bool isUpper) => FromTable(law, p, isUpper) ?? Full(law, p, isUpper);

    private static Value? FromTable(Measure law, Value p, bool isUpper)
    {
        if (p.IsConstant || !law.IsContinuous)
        {
            return null;
        }

        // Laws that differ in scale share a table. A location could cancel its digits, so a constant one gets its own.
        Unplaced? origin = law.Origin is { } known && known.Gives(law) ? known : null;
        QuantileTable? table = origin?.Location.Is(0) == true ? null : GraphBuilder.Current.Aside(() => TableOf(law));
        return table is not null ? LookUp(law, table, p, isUpper)
            : origin is not null && FromTable(origin.Standard, p, isUpper) is { } standard
                ? Choose(origin.KeepsDigits, () => origin.Forward(standard), () => Full(law, p, isUpper))
            : (Value?)null;
    }

    /// <summary>The law's own function, and the ends of its support at 0 and 1.</summary>
    private static Value Full(Measure law, Value p, bool isUpper)
    {
        Tails inside = Tails.Of(Select((p > 0) & (p < 1), p, 0.5)).MirroredIf(isUpper);
        Value x = law.IsContinuous ? Quantiles.Within(law, inside, law.Support) : Quantiles.Of(law)!(inside);
        Interval ends = law.SupportAtRunTime ?? law.Support;

        // An integer keeps its last digits, unless an end may be infinite.
        Value End(Value end) => x.IsInteger && (end.IsInteger || (Abs(end) < SafeLong).IsTrue) ? ToInteger(end) : ToReal(end);

        (Value first, Value last) = isUpper ? (ends.High, ends.Low) : (ends.Low, ends.High);
        return Select(p > 0, Select(p < 1, x, End(last)), End(first));
    }

    /// <summary>Null unless the law is constant, and has no formula that is as cheap as a table and rises as surely.</summary>
    private static QuantileTable? TableOf(Measure law)
    {
        (Value low, Value high) = law.SupportAtRunTime ?? law.Support;
        if (!(low < high).IsTrue)
        {
            return null;
        }

        var x = new Value(new Input(Kind.Real, "x"));
        Value? own = law.Quantile?.Invoke(Tails.Of(x));
        if (own is { } formula && IsPlainlyMonotone(formula))
        {
            return null;
        }

        // A quantile function with a loop in it is a search that starts from nothing.
        bool usesNewton =
            own is null || (law.Cdf is not null && Fingerprints.NodesOf([own.Value]).Exists(node => node is CountedLoop));
        List<Value> formulas = [low, high, own ?? false];
        if (usesNewton)
        {
            Tails tails = law.TailsAt(x);
            formulas.AddRange([tails.Below, tails.Above, law.LogDensity is null ? false : law.LogDensityAt(x)]);
        }

        if (Fingerprints.NodesOf(formulas).Exists(Observed.HasManyKinks)
            || Fingerprints.Of(formulas, x) is not { } fingerprint || !Folds(law, low.Real, high.Real))
        {
            return null;
        }

        bool needsQuadrature = Fingerprints.NodesOf(formulas).Exists(node => node is Invocation { Function.IsQuadrature: true });
        Inversion invert = usesNewton ? WarmInversion.ByNewton(law) : WarmInversion.Cold(law);
        var source = new QuantileSource(invert, low.Real, high.Real, needsQuadrature ? QuadratureTolerance : Tolerance);
        return new QuantileTable(source, fingerprint);
    }

    /// <summary>Whether it is a chain of correctly rounded operations, each of which has one operand that varies.</summary>
    private static bool IsPlainlyMonotone(Value formula) => Walk.Reachable([formula]).TrueForAll(node =>
        node is Input
        || (node.Inputs.Count(input => !input.IsConstant) == 1
            && (node is Operation { Operator: <= Operator.Negate }
                || (node is Invocation call && (call.Function == Intrinsics.Min || call.Function == Intrinsics.Max)))));

    private static bool Folds(Measure law, double low, double high) =>
        (law.Quantile?.Invoke(Tails.Of(0.25)) ?? law.Cdf!(Bracket.Split(low, high)).Below).IsConstant;

    private static Value LookUp(Measure law, QuantileTable table, Value p, bool isUpper)
    {
        Explain("The quantile comes from a table of polynomials that the compiler fitted and checked, and beyond that table "
            + "from the law's own functions.");
        Tails tails = Tails.Of(p).MirroredIf(isUpper);
        Value x = Name("fitted", Call(Intrinsics.TableQuantile, table, tails.Below, tails.Above));
        Value End() => Select(tails.Below > 0, table.Source.High, table.Source.Low);
        Value Unfitted() => Name("unfitted", Choose((p > 0) & (p < 1), () => Beyond(law, table, tails), End));
        return Name("quantile", Usually(Equal(x, x), () => x, Unfitted));
    }

    /// <summary>
    /// The full function, where the table has no polynomial. Its rounding could make it fall from one double to the next, so
    /// the result is the line across a narrow cell, unless the function itself shows that the cell has a kink.
    /// </summary>
    private static Value Beyond(Measure law, QuantileTable table, Tails p)
    {
        Value Bound(string name, bool isHigh) => Name(name, Call(Intrinsics.TableBound, table, p.Below, p.Above, isHigh));
        var bounds = new Interval(Bound("least", false), Bound("greatest", true));
        Value isUpper = p.Above < p.Below, tail = Name("tail", Min(p.Below, p.Above));
        Value start = Name("start", Call(Intrinsics.CellEnd, tail, false));
        Value end = Name("end", Call(Intrinsics.CellEnd, tail, true));
        Value At(Value lesser) => bounds.Confine(Quantiles.Within(law, Tails.Of(lesser).MirroredIf(isUpper), bounds));

        // Three tails queue up and become their quantiles, so that the function is printed once.
        Value[] found = While(3, [start, end, tail], _ => true, queue => [queue[1], queue[2], At(queue[0])]);
        Value atStart = Name("atStart", found[0]), atEnd = Name("atEnd", found[1]), exact = Name("exact", found[2]);
        Value line = Name("line", atStart + (tail - start) / (end - start) * (atEnd - atStart));
        Value isStraight = Abs(line - exact) < 0.5 * table.Source.Tolerance * Abs(exact);
        return Clamp(Select(isStraight, line, exact), Min(atStart, atEnd), Max(atStart, atEnd));
    }
}
