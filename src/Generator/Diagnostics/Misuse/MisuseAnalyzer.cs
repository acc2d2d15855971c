using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace SamplerGen.Generator.Diagnostics.Misuse;

/// <summary>
/// Warns of code that compiles, runs, and silently repeats its random values. Users build with warnings as errors, so
/// wherever the code could be meant, it says nothing.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MisuseAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        MisuseRules.HiddenCopy,
        MisuseRules.LostParameter,
        MisuseRules.CopiedArgument,
        MisuseRules.SharedByThreads,
        MisuseRules.ReseededInLoop);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            var parameters = new LostParameters(start.Compilation);
            start.RegisterOperationAction(
                parameters.Check, OperationKind.MethodBody, OperationKind.ConstructorBody, OperationKind.LocalFunction);
            start.RegisterOperationAction(CheckDraw, OperationKind.Invocation, OperationKind.Argument);
            start.RegisterOperationAction(HiddenCopies.CheckHolder, OperationKind.Invocation, OperationKind.PropertyReference);
            start.RegisterOperationAction(HiddenCopies.CheckArgument, OperationKind.Argument);
            start.RegisterOperationAction(ConstantSeeds.Check, OperationKind.ObjectCreation);
        });
    }

    private static void CheckDraw(OperationAnalysisContext context)
    {
        if (SourceUse.AdvancedBy(context.Operation) is { } source)
        {
            // The compiler itself refuses to pass a copy by ref.
            Diagnostic? copy =
                context.Operation is IInvocationOperation ? HiddenCopies.Check(source, context) : null;
            if ((copy ?? ParallelLoops.Check(source)) is { } warning)
            {
                context.ReportDiagnostic(warning);
            }
        }
    }
}
