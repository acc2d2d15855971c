using SamplerGen.Generator.Planning;
using SamplerGen.Generator.Tables;

namespace SamplerGen.Generator.Printing;

/// <summary>What to ask of the JIT. None of it changes a value.</summary>
internal static class Inlining
{
    /// <summary>The most ziggurats in one method whose rare paths the JIT will inline.</summary>
    private const int MostZiggurats = 4;

    /// <summary>The size of the longest function of a law that is worth inlining.</summary>
    private const int MostNodes = 40;

    /// <summary>Whether a call, and a generator kept in memory, would be much of a draw's time.</summary>
    public static bool Suits(Plan plan) => plan.Preconditions.Count <= 2
        && plan.Result.Components.Items is { } items
        && Walk.Reachable(items).TrueForAll(node => node.BufferLength is null)
        && (plan.Form.Function is null ? Costs.Of(items) <= Intrinsic.UsualCost : Walk.Reachable(items).Count <= MostNodes);

    /// <summary>Whether a density is short, and would leave a ziggurat's rare path with no call in it.</summary>
    public static bool Suits(DensityTable table) =>
        Walk.Reachable([table.Formula]).OfType<Invocation>().Where(call => call.Function.Cost > 0)
            .ToArray() is { Length: <= 2 } calls
        && calls.All(call => call.Function.IsCallFree);

    /// <summary>Whether a single draw gains from a local copy of the generator.</summary>
    public static bool KeepsSourceInRegisters(Plan plan, IReadOnlyList<Value> draw) =>
        !Suits(plan) && Walk.Reachable(draw).Count(node => node.IsRandom) > 1 && !NeedsCompactDraws(draw);

    public static bool NeedsCompactDraws(IEnumerable<Value> values) =>
        Walk.Reachable(values).Count(node => node is Invocation { Function.IsZiggurat: true }) > MostZiggurats;

    /// <summary>
    /// A draw that is not inlined needs the generator in memory. A user's function may throw, or use the thread's.
    /// </summary>
    public static bool CallsOut(IEnumerable<Value> draw) => Walk.Reachable(draw).Exists(node =>
        node is UserCall or RoutineCall or Invocation { Function: { IsRandom: true, IsLanewise: false } });
}
