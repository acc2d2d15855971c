using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace SamplerGen.Generator.Diagnostics.Misuse;

/// <summary>Finds an <c>Rng</c> that every pass of a loop starts again from the same seed.</summary>
internal static class ConstantSeeds
{
    public static void Check(OperationAnalysisContext context)
    {
        if (context.Operation is IObjectCreationOperation { Arguments.Length: > 0 } creation && creation.Type.IsRng()
            && creation.Arguments.All(argument => argument.Value.ConstantValue.HasValue)
            && LoopAround(creation) is { } loop && !IsRestart(creation, loop) && !Jumps(loop))
        {
            context.ReportDiagnostic(MisuseRules.ReseededInLoop.At(
                creation,
                "Every pass of the loop starts from this seed, so the values repeat; "
                + "build the Rng before the loop, or give each pass its own stream"));
        }
    }

    private static IOperation? LoopAround(IOperation inner)
    {
        foreach (IOperation outer in inner.Ancestors())
        {
            if (outer is IAnonymousFunctionOperation or ILocalFunctionOperation)
            {
                return ParallelLoops.IsBody(outer) ? outer : null;
            }

            if (outer is ILoopOperation loop && !RunsOnce(inner, loop))
            {
                return loop;
            }

            inner = outer;
        }

        return null;
    }

    private static bool RunsOnce(IOperation part, ILoopOperation loop) =>
        (loop is IForLoopOperation counted && counted.Before.Contains(part))
        || (loop is IForEachLoopOperation each && each.Collection == part)
        || (part == loop.Body && Leaves(part));

    private static bool Leaves(IOperation? statement) => statement is IBlockOperation block
        ? Leaves(block.Operations.LastOrDefault())
        : statement is { Kind: OperationKind.Return or OperationKind.Throw } or IBranchOperation { BranchKind: BranchKind.Break };

    /// <summary>
    /// Whether it happens only on some condition, to leave the loop or to reset a longer-lived variable, as a replay does.
    /// </summary>
    private static bool IsRestart(IOperation creation, IOperation loop)
    {
        IOperation[] path = [.. creation.Ancestors().TakeWhile(outer => outer != loop)];
        bool outlives = path.OfType<IAssignmentOperation>().FirstOrDefault()?.Target is { } target
            && (target is not ILocalReferenceOperation use || !loop.Declares(use.Local));
        return path.Any(outer => outer is IConditionalOperation or ISwitchOperation or ICoalesceAssignmentOperation)
            && (outlives || (loop is ILoopOperation && path.Any(Leaves)));
    }

    // Jumping a different number of times is another way to give each pass its own stream.
    private static bool Jumps(IOperation loop) =>
        loop.Descendants().OfType<IInvocationOperation>()
            .Any(call => call.TargetMethod.Name == "Jump" && call.Instance?.Type.IsRng() == true);
}
