using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace SamplerGen.Generator.Diagnostics.Misuse;

/// <summary>Finds draws, in the body of a parallel loop, from a source that all its threads share.</summary>
internal static class ParallelLoops
{
    public static Diagnostic? Check(IOperation source) =>
        source.Ancestors().FirstOrDefault(IsBody) is { } body && IsShared(source, body) && !MayBeLocked(source, body)
            ? MisuseRules.SharedByThreads.At(
                source,
                $"Every thread of this parallel loop advances '{source.Syntax}', so values repeat and differ from run to run; "
                + "give each iteration its own, with new Rng(seed, stream)")
            : null;

    /// <summary>Whether this is a lambda or a local function that <c>Parallel.For</c> or its kin run on many threads.</summary>
    public static bool IsBody(IOperation operation) => operation switch
    {
        IAnonymousFunctionOperation => IsGivenToLoop(operation),
        ILocalFunctionOperation function => function.Ancestors().Last().Descendants().OfType<IMethodReferenceOperation>()
            .Any(use => SymbolEqualityComparer.Default.Equals(use.Method, function.Symbol) && IsGivenToLoop(use)),
        _ => false,
    };

    // Parallel.Invoke runs each of its delegates once, so each may own what it captures.
    private static bool IsGivenToLoop(IOperation function) =>
        function.Parent is IDelegateCreationOperation { Parent: IArgumentOperation argument }
        && argument.Parent is IInvocationOperation { TargetMethod: var method }
        && method.Name != nameof(Parallel.Invoke)
        && method.ContainingType.ToDisplayString() is "System.Threading.Tasks.Parallel" or "System.Linq.ParallelEnumerable";

    private static bool IsShared(IOperation? value, IOperation body) => value switch
    {
        ILocalReferenceOperation use => !body.Declares(use.Local),
        IParameterReferenceOperation use => !body.Declares(use.Parameter),
        IInstanceReferenceOperation use => use.ReferenceKind == InstanceReferenceKind.ContainingTypeInstance,
        IFieldReferenceOperation { Field: { IsStatic: true } field } =>
            !field.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == nameof(ThreadStaticAttribute)),
        IFieldReferenceOperation use => IsShared(use.Instance, body),
        _ => false,
    };

    private static bool MayBeLocked(IOperation source, IOperation body) =>
        source.Ancestors().TakeWhile(outer => outer != body).OfType<ILockOperation>().Any()
        || body.Descendants().OfType<IInvocationOperation>().Any(call => call.TargetMethod.ContainingType.Name
            is "Monitor" or "Lock" or "SpinLock" or "SemaphoreSlim" or "WaitHandle" or "ReaderWriterLockSlim");
}
