namespace SamplerGen.Generator.Graph;

/// <summary>
/// A list of numbers in a recipe. A short or constant one is separate values, and any other is an array at run time, so
/// one recipe serves a 2-vector in registers and a 1,000-vector whose length comes with the call.
/// </summary>
internal sealed class Series
{
    private Value? array;
    private double[]? constants;
    private bool? isConstant;

    private Series(Value length, Value[]? items, Value? array) => (Length, Items, this.array) = (length, items, array);

    public Value Length { get; }

    /// <summary>The separate values, or null if the series is an array at run time.</summary>
    public IReadOnlyList<Value>? Items { get; }

    /// <summary>The values, if every one is a constant. Callers share the array, and must not change it.</summary>
    public double[]? Constants => IsConstant ? constants ??= [.. Items!.Select(item => item.Real)] : null;

    public bool IsConstant => isConstant ??= Items is Value[] items && AreConstant(items);

    /// <summary>The series as a span, to pass to a function or to index at run time.</summary>
    public Value Span => array ??= Store([.. Items!]);

    public Value this[Value index] =>
        Items is not null && index.IsConstant
            ? Items[(int)index.Integer]
            : Folding.Make(Operator.Element, Span.Kind.Element!.Value, Span, index);

    public static Series Of(params Value[] items) =>
        new(items.Length, Array.TrueForAll(items, item => item.IsInteger) ? items : [.. items.Select(ToReal)], null);

    /// <summary>Values that keep their own kinds, as the components of a tuple do. Such a series has no span.</summary>
    public static Series OfMixed(Value[] items) => new(items.Length, items, null);

    public static Series OfConstants(IEnumerable<double> constants) => Of([.. constants.Select(constant => (Value)constant)]);

    /// <summary>A series that is a span or a table already.</summary>
    public static Series Over(Value span, Value? length = null) =>
        new(length ?? Folding.Make(Operator.Length, Kind.Integer, span), null, span);

    /// <summary>Evaluates <paramref name="element"/> once for each index, so each element has draws of its own.</summary>
    public static Series Generate(Value length, Func<Value, Value> element) =>
        Scan(length, [], (i, state) => (element(i), state)).Elements;

    public Series Map(Func<Value, Value> transform) => Generate(Length, i => transform(this[i]));

    public Value Sum() => Recipe.Sum(Length, i => this[i]);

    public Value Max() => Fold(Length, -Infinity, (i, most) => most.Is(-Infinity) ? this[i] : Recipe.Max(this[i], most));

    public Value Min() => Fold(Length, Infinity, (i, least) => least.Is(Infinity) ? this[i] : Recipe.Min(this[i], least));

    /// <summary>The first index of the greatest value.</summary>
    public Value IndexOfMax() => IndexOfMax(Length, i => this[i]);

    /// <summary>The same, of values that are evaluated once each and never stored.</summary>
    public static Value IndexOfMax(Value length, Func<Value, Value> element) => Fold(length, [-Infinity, 0], (i, best) =>
    {
        Value value = element(i), isBest = value > best[0];
        return [Select(isBest, value, best[0]), Select(isBest, i, best[1])];
    })[1];

    /// <summary>The same series, with its length replaced by one that a precondition has shown to be equal.</summary>
    public Series WithLength(Value length) => Items is null ? Over(Span, length) : this;

    /// <summary>Names the array, or the values, in the generated code.</summary>
    public Series Named(string name)
    {
        foreach (Value value in Items ?? [Span])
        {
            Name(name, value);
        }

        return this;
    }

    private static Value Store(Value[] items)
    {
        Kind element = items.Length > 0 ? items[0].Kind : Kind.Real;
        return new Value(
            AreConstant(items)
                ? new TableReference(new ArrayTable(element, items))
                : new ArrayLiteral(element.List, items) { BufferLength = items.Length });
    }
}
