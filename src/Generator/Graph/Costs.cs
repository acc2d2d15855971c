namespace SamplerGen.Generator.Graph;

/// <summary>
/// Rough costs of a draw. They depend on the graph alone, so the choices made from them are the same everywhere.
/// </summary>
internal static class Costs
{
    /// <summary>No choice that shapes a stream tells apart two costs above this.</summary>
    public const int Dear = 12;

    private const int Loop = 2;

    private static readonly Intrinsic[] Instructions =
        [Intrinsics.Abs, Intrinsics.Floor, Intrinsics.Min, Intrinsics.Max, Intrinsics.ToReal, Intrinsics.ToInteger];

    /// <summary>The time of a scalar draw, in units of about one random word. A loop of the set-up counts as one pass.</summary>
    public static int Of(IEnumerable<Value> draw) => Walk.Reachable(draw).Sum(node => node switch
    {
        { Scope.Depth: 0 } => 0,
        Invocation call => call.Function.Cost,

        // A user's Abs or Min is taken for what its name says.
        UserCall call => Array.Exists(Instructions, each => each.Name == call.Method.Name) ? 0 : Intrinsic.UsualCost,
        RoutineCall call => call.Routine.Cost,
        FormulaCall call => call.Formula.Cost,
        RejectionLoop or CountedLoop => Loop,
        _ => 0,
    });
}
