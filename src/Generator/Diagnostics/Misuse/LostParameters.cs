using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace SamplerGen.Generator.Diagnostics.Misuse;

/// <summary>
/// Finds by-value source parameters that a method draws from and then drops, so its caller's source stands still.
/// </summary>
internal sealed class LostParameters(Compilation compilation)
{
    // Few compilations have a suspect, and only those pay for this index. It is by name, as binding every file would be slow.
    private readonly Lazy<ILookup<string, SimpleNameSyntax>> mentions = new(() => compilation.SyntaxTrees
        .SelectMany(tree => tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
        .ToLookup(name => name.Identifier.ValueText));

    public void Check(OperationAnalysisContext context)
    {
        IOperation body = context.Operation;
        if (((body as ILocalFunctionOperation)?.Symbol ?? context.ContainingSymbol) is not IMethodSymbol method)
        {
            return;
        }

        foreach (IParameterSymbol parameter in method.Parameters.Where(each => each.RefKind == RefKind.None))
        {
            if (parameter.Type.IsCopiedSource() && CouldTakeRef(method, body)
                && IsOnlyDrawnFrom(parameter, body) && !IsAlwaysGivenAway(method, parameter)
                && parameter.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(context.CancellationToken) is { } declaration)
            {
                context.ReportDiagnostic(Diagnostic.Create(
                    MisuseRules.LostParameter,
                    declaration.GetLocation(),
                    $"'{parameter.Name}' is a copy, so the caller's source does not advance and values repeat; pass it by ref"));
            }
        }
    }

    private static bool CouldTakeRef(IMethodSymbol method, IOperation body) =>
        method is { IsAsync: false, AssociatedSymbol: null }
        && method.MethodKind is not (MethodKind.UserDefinedOperator or MethodKind.Conversion)
        && !body.Descendants().Any(operation => operation.Kind == OperationKind.YieldReturn);

    /// <summary>Any other use may store or return the new state, and so may a closure that captures it.</summary>
    private static bool IsOnlyDrawnFrom(IParameterSymbol parameter, IOperation body)
    {
        IOperation[] uses =
        [
            .. body.Descendants().OfType<IParameterReferenceOperation>()
                .Where(use => SymbolEqualityComparer.Default.Equals(use.Parameter, parameter)),
        ];
        return uses.Length > 0 && uses.All(use =>
            SourceUse.AdvancedBy(use.Parent) == use
                && !use.Ancestors().TakeWhile(outer => outer != body).OfType<IAnonymousFunctionOperation>().Any());
    }

    /// <summary>
    /// Whether the method is called, and only ever with a source made for the call, such as <c>rng.Split()</c>.
    /// </summary>
    private bool IsAlwaysGivenAway(IMethodSymbol method, IParameterSymbol parameter)
    {
        string calledAs = method.MethodKind == MethodKind.Constructor ? method.ContainingType.Name : method.Name;
        bool?[] calls = [.. mentions.Value[calledAs].Select(name => GivesAway(name, method, parameter))];
        return calls.Contains(true) && !calls.Contains(false);
    }

    /// <summary>Null if the name is not in a call that could be of this method.</summary>
    private static bool? GivesAway(SimpleNameSyntax name, IMethodSymbol method, IParameterSymbol parameter)
    {
        SyntaxNode callee = name.Parent is MemberAccessExpressionSyntax or MemberBindingExpressionSyntax or QualifiedNameSyntax
            && name.Parent.Span.End == name.Span.End ? name.Parent : name;
        ArgumentListSyntax? list = callee.Parent switch
        {
            InvocationExpressionSyntax call => call.ArgumentList,
            ObjectCreationExpressionSyntax creation => creation.ArgumentList,
            VariableDeclarationSyntax { Variables: [{ Initializer.Value: ImplicitObjectCreationExpressionSyntax creation }] } =>
                creation.ArgumentList,
            _ => null,
        };
        if (list is null)
        {
            // A method that is passed as a delegate has its signature chosen for it.
            return callee.Parent is ArgumentSyntax { Parent.Parent: var user } && user?.GetFirstToken().Text != "nameof"
                ? true
                : null;
        }

        List<ExpressionSyntax> given = [.. list.Arguments.Select(argument => argument.Expression)];
        if (method.IsExtensionMethod && callee is MemberAccessExpressionSyntax access && given.Count < method.Parameters.Length)
        {
            given.Insert(0, access.Expression);
        }

        ExpressionSyntax? source =
            list.Arguments.FirstOrDefault(argument => argument.NameColon?.Name.Identifier.ValueText == parameter.Name)?.Expression
            ?? given.ElementAtOrDefault(parameter.Ordinal);
        return source is null || given.Count > method.Parameters.Length
            || source.Parent is ArgumentSyntax { RefKindKeyword.Text: "ref" }
            ? null
            : source is BaseObjectCreationExpressionSyntax or InvocationExpressionSyntax;
    }
}
