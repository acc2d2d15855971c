namespace SamplerGen.Generator.Laws.Families;

/// <summary>Looks at the code that a part would become, in a graph that is then dropped.</summary>
internal static class DryRun
{
    /// <summary>Whether it is all draws and arithmetic that Fill does in vectors, with no search or loop.</summary>
    public static bool IsLanewise(Func<Value> draw) => PerDraw(Trial(draw)).All(
        node => node is Operation or Invocation { Function.IsLanewise: true }
            || ((node as Output)?.Owner ?? node) is Choice { Selector.IsPerDraw: false });

    /// <summary>Whether it costs no more than two random words, or one look-up in a table.</summary>
    public static bool IsCheap(Func<Value> draw)
    {
        Value value = Trial(draw);
        return Costs.Of([value]) <= 2
            && PerDraw(value).All(node => node is not Invocation { Function: { IsRandom: true, IsLanewise: false } });
    }

    /// <summary>Whether it has a loop other than a rejection method's.</summary>
    public static bool HasLoop(Func<Value> draw) => PerDraw(Trial(draw)).Any(node => node is CountedLoop);

    /// <summary>
    /// The law's own quantile function, unless that has a loop. A distribution function may call no other, because
    /// searches of it would then nest, and take a time that is exponential in the depth.
    /// </summary>
    public static Func<Tails, Value>? DirectQuantile(Variate law) =>
        law.Measure.Quantile is { } own && !HasLoop(() => own(Tails.Of(Uniform()))) ? own : null;

    /// <summary>Whether a value is a constant, or else depends on a run-time argument that an exception can name.</summary>
    public static bool RestsOnArguments(Value value) =>
        value.IsConstant || Walk.Reachable([value]).Exists(node => node is Input);

    public static Value Trial(Func<Value> draw) => GraphBuilder.Current.Aside(draw);

    private static IEnumerable<Node> PerDraw(Value value) => Walk.Everything([value]).Where(node => node.Scope.Depth > 0);
}
