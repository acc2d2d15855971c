namespace SamplerGen.Generator.Enclosures;

/// <summary>What a term is over a cell.</summary>
/// <param name="Value">Its value, wherever it has one.</param>
/// <param name="Break">A term that may jump, bend or have a pole in the cell, or -1.</param>
/// <param name="Undefined">A term that has no value anywhere in the cell, and so leaves this one none; or -1.</param>
internal readonly record struct Enclosed(Anchored Value, int Break = -1, int Undefined = -1);

/// <summary>Runs an <see cref="Expression"/> over a cell or at a point, which are given as offsets from an origin.</summary>
internal sealed partial class Evaluator
{
    private readonly Term[] terms;
    private readonly int result;
    private readonly Enclosed[] values;

    /// <summary>The terms that the result needs and that vary. The others are found once.</summary>
    private readonly List<int> varying = [];
    private Anchored argument;
    private bool isPoint = true;

    public Evaluator(IReadOnlyList<Term> terms, int result)
    {
        (this.terms, this.result, values) = ([.. terms], result, new Enclosed[terms.Count]);
        bool[] isNeeded = new bool[terms.Count], varies = new bool[terms.Count];
        isNeeded[result] = true;
        for (int i = result; i >= 0; i--)
        {
            foreach (int operand in isNeeded[i] ? OperandsOf(terms[i]) : [])
            {
                isNeeded[operand] = true;
            }
        }

        for (int i = 0; i <= result; i++)
        {
            varies[i] = terms[i].Step == Step.Argument || OperandsOf(terms[i]).Any(operand => varies[operand]);
            if (isNeeded[i] && varies[i])
            {
                varying.Add(i);
            }
            else if (isNeeded[i])
            {
                values[i] = Compute(i);
            }
        }
    }

    /// <summary>How many terms a run computes.</summary>
    public int Cost => varying.Count;

    /// <summary>What the last run found.</summary>
    public Enclosed this[int term] => values[term];

    public Enclosed Over(double origin, double low, double high) =>
        Run(origin, new Enclosure(new WideInterval(low, high), TaylorModel.Line(low, high)), isPoint: false);

    /// <summary>A test that only rounding leaves open goes the way that its middle does.</summary>
    public Enclosed At(double origin, double offset) => Run(origin, offset, isPoint: true);

    /// <summary>How far the last point was from where a term breaks.</summary>
    public Wide DistanceToBreak(int place)
    {
        Term term = terms[place];
        int guard = term.Step switch { Step.Divide => term.Second, Step.Max => term.Third, _ => term.First };
        Wide middle = values[guard].Value.Range.Middle;
        return (term.Step == Step.Floor ? middle - Math.Floor(middle.Real + 0.5) : middle).Size;
    }

    /// <summary>The branch that the result came from in the last run.</summary>
    public int Branch()
    {
        int place = result;
        while (terms[place] is { Step: Step.Select } choice && values[choice.First].Value is { IsConstant: true } condition)
        {
            place = condition.Anchor != 0 ? choice.Second : choice.Third;
        }

        return place;
    }

    private static IEnumerable<int> OperandsOf(Term term) =>
        new[] { term.First, term.Second, term.Third }.Where(each => each >= 0);

    private static Anchored Bounded(WideInterval range) => new Enclosure(range);

    private static Enclosed Undefined(int place) => new(Anchored.Of(0), Undefined: place);

    private Enclosed Run(double origin, Enclosure offset, bool isPoint)
    {
        (argument, this.isPoint) = (Anchored.Of(origin, offset), isPoint);
        series.TryGetValue(origin, out EndSeries?[]? own);
        foreach (int i in varying)
        {
            values[i] = own?[i] is { } end && !(offset.Range.Size > end.Radius) ? new(end.At(offset)) : Compute(i);
        }

        return values[result];
    }

    [MethodImpl(Wide.Hot)]
    private Enclosed Compute(int place)
    {
        Term term = terms[place];
        if (term.First < 0)
        {
            return term.Step == Step.Undefined ? Undefined(place)
                : new(term.Step == Step.Argument ? argument : Anchored.Of(term.Constant));
        }

        Enclosed first = values[term.First], second = term.Second < 0 || term.Step == Step.Select ? first : values[term.Second];
        if (first.Undefined >= 0 || second.Undefined >= 0)
        {
            return first.Undefined >= 0 ? first : second;
        }

        Enclosed own = term.Step == Step.Select ? Select(first, values[term.Second], values[term.Third])
            : term.Step == Step.Max ? Max(place, first, second, values[term.Third].Value)
            : Apply(place, term.Step, first.Value, second.Value);
        bool inherits =
            term.Step is not (Step.Select or Step.Max) && !own.Value.IsConstant && (first.Break >= 0 || second.Break >= 0);
        Anchored value = own.Value;

        // At an integer, what is not exact must own up to its rounding, as it does at any other point.
        bool isRounded = argument.Rest is { IsZero: true } && value.IsConstant && !Anchored.IsInteger(2 * value.Anchor);
        return new(
            isRounded ? Bounded(WideInterval.Rounded(value.Anchor, value.Anchor)) : value,
            inherits ? (first.Break >= 0 ? first.Break : second.Break) : own.Break,
            own.Undefined);
    }

    private Enclosed Apply(int place, Step step, Anchored x, Anchored y) => step switch
    {
        Step.Negate => new(-x),
        Step.Add => new(x + y),
        Step.Multiply => new(x * y),
        Step.Exp => new(x.Exp()),
        Step.Sin => new(x.Sin(0)),
        Step.Cos => new(x.Sin(1)),
        Step.Atan => new(x.Atan()),
        Step.Floor => Floor(place, x),
        Step.Power => Power(place, x, y),
        Step.Divide => y.Range.IsZero ? Undefined(place) : new(x / y, y.Range.HoldsZero ? place : -1),
        Step.Log =>
            x.Range.IsNegative ? Undefined(place) : new(x.Log(), x.Range is { HoldsZero: true, IsZero: false } ? place : -1),
        Step.Abs => IsNegative(x) is { } isNegative && !(isPoint && x.Range.HoldsZero)
            ? new(isNegative ? -x : x)
            : new(Bounded(x.Range.Abs), place),
        _ => IsNegative(x) is { } isTrue ? new(Anchored.Of(isTrue ? 1 : 0)) : new(Bounded(new(0, 1)), place),
    };

    private bool? IsNegative(Anchored x)
    {
        WideInterval range = x.Range;
        return range.IsNegative ? true : range.Low.Mantissa >= 0 ? false : isPoint ? range.Middle.Mantissa < 0 : null;
    }

    private static Enclosed Select(Enclosed condition, Enclosed whenTrue, Enclosed whenFalse) =>
        condition.Value.IsConstant ? (condition.Value.Anchor != 0 ? whenTrue : whenFalse)
        : whenTrue.Undefined >= 0 ? whenFalse with { Value = Bounded(whenFalse.Value.Range), Break = condition.Break }
        : whenFalse.Undefined >= 0 ? new(Bounded(whenTrue.Value.Range), condition.Break)
        : whenTrue.Value.IsConstant && whenFalse.Value.IsConstant && whenTrue.Value.Anchor == whenFalse.Value.Anchor ? whenTrue
        : new(Bounded(whenTrue.Value.Range.Hull(whenFalse.Value.Range)), condition.Break);

    private Enclosed Max(int place, Enclosed x, Enclosed y, Anchored difference)
    {
        (WideInterval one, WideInterval other) = (x.Value.Range, y.Value.Range);
        return IsNegative(difference) is { } isLess ? (isLess ? y : x)
            : new(Bounded(new(Wide.Max(one.Low, other.Low), Wide.Max(one.High, other.High))), place);
    }

    private Enclosed Floor(int place, Anchored x)
    {
        static Wide Down(Wide end) =>
            end.Exponent > 0 ? end : end.Exponent < 0 ? (end.Mantissa < 0 ? -1 : 0) : Math.Floor(end.Real);

        double nearest = Math.Floor(x.Anchor + 0.5);
        WideInterval range = (x + Anchored.Of(-nearest)).Range;
        (Wide low, Wide high) =
            isPoint && range.IsFinite ? (Down(range.Middle), Down(range.Middle)) : (Down(range.Low), Down(range.High));
        return !(low < high) && low.Exponent == 0
            ? new(Anchored.Of(nearest + low.Real))
            : new(Bounded(new WideInterval(low, high) + WideInterval.Of(nearest)), place);
    }

    private static Enclosed Power(int place, Anchored x, Anchored y)
    {
        WideInterval range = x.Range;
        if (range.IsZero)
        {
            return y.Range.IsNegative ? Undefined(place)
                : y.Range.HoldsZero && !y.Range.IsZero ? new(Bounded(WideInterval.Everything), place)
                : new(Anchored.Of(y.Range.IsZero ? 1 : 0));
        }

        if (y.IsConstant)
        {
            bool isWhole = Anchored.IsInteger(y.Anchor);
            return range.IsNegative && !isWhole ? Undefined(place)
                : new(x.Power(y.Anchor), range.HoldsZero && (!isWhole || y.Anchor < 0) ? place : -1);
        }

        // A negative base has powers only where the exponent is whole, and they are of either sign.
        if (!range.IsNegative)
        {
            return new((y * x.Log()).Exp(), range.HoldsZero ? place : -1);
        }

        Wide size = (y * (-x).Log()).Exp().Range.High;
        return Math.Floor(y.Range.High.Real) < y.Range.Low.Real ? Undefined(place) : new(Bounded(new(-size, size)), place);
    }
}
