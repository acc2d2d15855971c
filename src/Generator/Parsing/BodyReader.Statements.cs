using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SamplerGen.Generator.Enclosures;

namespace SamplerGen.Generator.Parsing;

// Both branches of a statement are run, and what they leave different is joined by a selection.
internal sealed partial class BodyReader
{
    private readonly Dictionary<ISymbol, IOperation?> bodies = new(SymbolEqualityComparer.Default);

    /// <summary>The value of a call; null if the method has no body to read.</summary>
    private int? Call(IMethodSymbol method, int[] arguments, SyntaxNode? mention)
    {
        method = method.OriginalDefinition.PartialImplementationPart ?? method.OriginalDefinition;
        if (path.Contains(method, SymbolEqualityComparer.Default))
        {
            throw Refuse(mention!, "is recursive");
        }

        if ((bodies.TryGetValue(method, out IOperation? body) ? body : bodies[method] = body = BodyOf(method)) is null)
        {
            return null;
        }

        Frame caller = frame;
        frame = new Frame(new(caller.Values, SymbolEqualityComparer.Default), terms.False, null);
        foreach (IParameterSymbol parameter in method.Parameters)
        {
            frame.Values[parameter] = arguments[parameter.Ordinal];
        }

        path.Add(method);
        Run(body!);
        path.RemoveAt(path.Count - 1);
        int result = frame.Result ?? throw Refuse(body!.Syntax, "returns nothing");
        frame = caller;
        return result;
    }

    /// <summary>What this generator writes is left out, since only the analyzer would see it.</summary>
    private IOperation? BodyOf(IMethodSymbol method) =>
        Attributes.On(method).Any() ? null : SyntaxOf(method) switch
        {
            MethodDeclarationSyntax declaration => (SyntaxNode?)declaration.Body ?? declaration.ExpressionBody,
            LocalFunctionStatementSyntax local => (SyntaxNode?)local.Body ?? local.ExpressionBody,
            AccessorDeclarationSyntax getter => (SyntaxNode?)getter.Body ?? getter.ExpressionBody,
            var other => other as ArrowExpressionClauseSyntax,
        } is { } body ? OperationOf(body) : null;

    private void Run(IOperation statement)
    {
        if (frame.HasReturned == terms.True)
        {
            return;
        }

        if (++depth > MostDepth)
        {
            throw Refuse(statement.Syntax, $"takes it past {MostDepth} levels");
        }

        switch (statement)
        {
            case IBlockOperation block:
                block.Operations.ToList().ForEach(Run);
                break;
            case IVariableDeclarationGroupOperation group:
                foreach (IVariableDeclaratorOperation local in group.Declarations.SelectMany(each => each.Declarators))
                {
                    frame.Values[local.Symbol] = local.Symbol.IsRef ? throw Refuse(local.Syntax, "is a reference")
                        : local.GetVariableInitializer() is { } initializer ? Lower(initializer.Value)
                        : terms.Make(Step.Undefined);
                }

                break;
            case IExpressionStatementOperation { Operation: IAssignmentOperation assignment }:
                Assign(assignment);
                break;
            case IReturnOperation { ReturnedValue: { } value }:
                Return(Lower(value));
                break;
            case IThrowOperation:
                Return(Lower(statement));
                break;
            case IConditionalOperation { WhenFalse: var otherwise } choice:
                Fork(Lower(choice.Condition), () => Run(choice.WhenTrue), otherwise is null ? null : () => Run(otherwise));
                break;
            case ISwitchOperation choice:
                Cases(Lower(choice.Value), [.. choice.Cases.OrderBy(each => each.Clauses.Any(IsDefault))]);
                break;
            case ILocalFunctionOperation or IEmptyOperation:
                break;
            default:
                throw Refuse(statement.Syntax,
                    statement is ILoopOperation ? "is a loop" : "is not a declaration, an assignment, a condition or a return");
        }

        depth--;
    }

    private static bool IsDefault(ICaseClauseOperation clause) => clause.CaseKind == CaseKind.Default;

    private void Return(int value) =>
        frame = frame with { Result = terms.Select(frame.HasReturned, frame.Result ?? value, value), HasReturned = terms.True };

    private void Assign(IAssignmentOperation assignment)
    {
        ISymbol? target = assignment.Target switch
        {
            ILocalReferenceOperation local => local.Local,
            IParameterReferenceOperation parameter => parameter.Parameter,
            _ => null,
        };
        if (target is null || !SymbolEqualityComparer.Default.Equals(target.ContainingSymbol, path[path.Count - 1]))
        {
            throw Refuse(assignment.Syntax, "changes something other than a variable of its own method");
        }

        frame.Values[target] = assignment switch
        {
            ISimpleAssignmentOperation => Lower(assignment.Value),
            ICompoundAssignmentOperation { OperatorMethod: null } compound
                when !IsInteger(compound.Type) || IsInteger(compound.Value.Type) =>
                Binary(compound.OperatorKind, compound.Type, Lower(compound.Target), Lower(compound.Value)),
            _ => null,
        } ?? throw Refuse(assignment.Syntax, "is not arithmetic");
    }

    private void Cases(int x, ISwitchCaseOperation[] cases)
    {
        int Test(ICaseClauseOperation clause) => clause switch
        {
            ISingleValueCaseClauseOperation single => terms.Equal(x, Lower(single.Value)),
            IPatternCaseClauseOperation pattern => Guarded(x, pattern.Pattern, pattern.Guard),
            _ => terms.True,
        };

        if (cases is [var first, ..])
        {
            int test = first.Clauses.Select(Test).Aggregate((one, other) => terms.Select(one, terms.True, other));
            IEnumerable<IOperation> body =
                first.Body.TakeWhile(each => each is not IBranchOperation { BranchKind: BranchKind.Break });
            Fork(test, () => body.ToList().ForEach(Run), () => Cases(x, [.. cases.Skip(1)]));
        }
    }

    private void Fork(int condition, Action whenTrue, Action? whenFalse)
    {
        Frame before = frame;
        Frame After(Action? branch)
        {
            frame = before with { Values = new(before.Values, SymbolEqualityComparer.Default) };
            branch?.Invoke();
            return frame;
        }

        Frame yes = After(whenTrue), no = After(whenFalse);
        int? Join(int? one, int? other) =>
            one is null || other is null ? one ?? other : terms.Select(condition, one.Value, other.Value);
        int? Live(Frame branch, ISymbol variable) => branch.HasReturned == terms.True ? null : branch.Find(variable);

        frame = new Frame(
            new(SymbolEqualityComparer.Default), Join(yes.HasReturned, no.HasReturned)!.Value, Join(yes.Result, no.Result));
        foreach (ISymbol variable in before.Values.Keys)
        {
            frame.Values[variable] = Join(Live(yes, variable), Live(no, variable)) ?? before.Values[variable];
        }
    }

    /// <summary>The terms for a method's variables, for whether it has returned, and for what it returned if so.</summary>
    private sealed record Frame(Dictionary<ISymbol, int> Values, int HasReturned, int? Result)
    {
        public int? Find(ISymbol variable) => Values.TryGetValue(variable, out int term) ? term : null;
    }
}
