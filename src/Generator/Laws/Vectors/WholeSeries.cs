namespace SamplerGen.Generator.Laws.Vectors;

/// <summary>Passes a whole series out of a branch or round a loop: as separate values if it is short, or as its array.</summary>
/// <param name="Length">The length of every series that passes.</param>
internal readonly record struct WholeSeries(Value Length)
{
    private bool IsShort => (Length <= UnrollLimit).IsTrue;

    public Value[] Pack(Series series) => IsShort ? [.. series.Items!] : [series.Span];

    public Series Unpack(IEnumerable<Value> values) => IsShort ? Series.Of([.. values]) : Series.Over(values.Single(), Length);

    /// <summary>Evaluates one of two series.</summary>
    public Series Choose(Value condition, Func<Series> whenTrue, Func<Series> whenFalse)
    {
        WholeSeries whole = this;
        return condition.IsConstant
            ? (condition.IsTrue ? whenTrue() : whenFalse())
            : Unpack(Recipe.Choose(condition, () => whole.Pack(whenTrue()), () => whole.Pack(whenFalse())));
    }
}
